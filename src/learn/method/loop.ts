// Position Based Dynamics in miniature. The lesson quotes this folder, so it is written to be read, and allocates freely.
import { minus, plus, times, type Vector } from './vectors.ts';

export interface Particle {
  /** Where the step began. */
  x: Vector;
  /** Where it is to end. */
  p: Vector;
  v: Vector;
  /** The inverse mass. 0 pins the particle. */
  w: number;
}

export const particle = (
  x: Vector,
  mass: number,
  v: Vector = [0, 0],
): Particle => ({ x, p: x, v, w: 1 / mass });

export type Gradients = readonly (readonly [Particle, Vector])[];

/** A constraint's value, and its gradient at each of its particles. */
export interface Measure {
  readonly C: number;
  readonly gradients: Gradients;
}

export type Projection = (measure: Measure) => void;

export interface Constraint {
  readonly name: string;
  /** The unit of C, if it is not metres. */
  readonly unit?: 'm²';
  readonly measure: () => Measure;
  readonly project: Projection;
}

export interface System {
  readonly particles: readonly Particle[];
  readonly gravity: Vector;
  /** The time step, in seconds. */
  readonly h: number;
  readonly iterations: number;
  /** Called once a step, after the prediction, so that it can find the contacts. */
  findConstraints(): Constraint[];
}

/** One time step. Each yield lets a figure pause there. */
export function* step(system: System) {
  const { particles, gravity, h, iterations } = system;
  yield 'predict';
  for (const it of particles) {
    if (it.w > 0) it.v = plus(it.v, times(h, gravity));
    it.p = plus(it.x, times(h, it.v));
  }

  const constraints = system.findConstraints();
  for (let n = 0; n < iterations; n++) {
    for (const constraint of constraints) {
      yield constraint;
      constraint.project(constraint.measure());
    }
  }

  yield 'derive';
  for (const it of particles) {
    it.v = times(1 / h, minus(it.p, it.x));
    it.x = it.p;
  }
}
