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

/** All the equalities of one kind, in packed arrays. */
export interface Constraints {
  readonly stiffness: Stiffness;
  /** The particles that they act on, each listed once for every constraint that it is in. */
  readonly particles: Int32Array;
  /** XPBD's λ for each equation, summed over the substep so far. */
  readonly multipliers: Float64Array;
  /**
   * Projects each in turn, in place:
   *
   *     Δλ = k (−C − λ α/h²) / (Σ w |∇C|² + α/h²),   Δp = Δλ w ∇C
   *
   * `particles` is normally its own list. Jacobi passes another, which gives each constraint private copies.
   */
  project(positions: Float64Array, inverseMasses: Float64Array, particles: Int32Array): void;
  /** Writes one row for each multiplier. */
  linearise(positions: Float64Array, rows: Rows): void;
}

/** Added to a divisor that is 0 only when its dividend is, or when nothing can move. Cheaper than a branch. */
export const TINY = 1e-30;
