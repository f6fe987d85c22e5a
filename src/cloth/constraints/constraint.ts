import type { Points } from './records.ts';

/** How hard a constraint pulls. Classic PBD varies `share` and XPBD varies `softness`; rigid is 1 and 0. */
export interface Stiffness {
  /** The classic k: the share of a correction that is applied. */
  readonly share: number;
  /** XPBD's compliance over the squared substep, α / h². */
  readonly softness: number;
}

export const RIGID: Stiffness = { share: 1, softness: 0 };

/** Takes down constraints' values and gradients, one scalar equation after another. */
export interface Rows {
  /** Starts the equation C = 0, whose value is now `value`. */
  addRow(value: number): void;
  /** Adds ∂C/∂p for one particle to the latest row. */
  addGradient(particle: number, x: number, y: number, z: number): void;
}

/**
 * Projects each constraint of a kind in turn, in place:
 *
 *     Δλ = k (−C − λ α/h²) / (Σ w |∇C|² + α/h²),   Δp = Δλ w ∇C
 *
 * XPBD's λ is summed over a substep, so it starts from 0 in the first iteration, and need not be kept after the last.
 */
export type Sweep = (isFirst: boolean, isLast: boolean) => void;

/** All the equalities of one kind, in packed arrays. */
export interface Constraints {
  readonly stiffness: Stiffness;
  /** The particles that they act on, each listed once for every constraint that it is in. */
  readonly particles: Int32Array;
  readonly equations: number;
  /**
   * Makes the sweep that moves `points`, whose masses may not change afterwards. `particles` is normally its own list.
   * Jacobi passes another, which gives each constraint private copies.
   */
  sweepOver(points: Points, particles: Int32Array): Sweep;
  /** Writes one row for each equation. */
  linearise(positions: Float32Array, rows: Rows): void;
}

/** Added to a divisor that is 0 only when its dividend is, or when nothing can move. Cheaper than a branch. */
export const TINY = 1e-30;

/** Where pins hold every particle that has any leverage, rounding can still leave Σ w |∇C|² this far over 0. */
export const IMMOBILE = 1e-12;
