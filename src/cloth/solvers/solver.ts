import type { Constraints } from '../constraints/constraint.ts';
import type { Fabric } from '../fabric.ts';
import type { Particles } from '../particles.ts';
import type { ClothSettings } from '../settings.ts';

/** What a solver is given to satisfy. It is made afresh whenever a pin, a tear or a setting changes it. */
export interface Problem {
  readonly fabric: Fabric;
  readonly particles: Particles;
  readonly constraints: readonly Constraints[];
  /** To be projected after each iteration. */
  readonly contacts: { project(): void };
  readonly cycle: ClothSettings['cycle'];
  /** How many times its rest length a long link may grow, so that it leaves a soft fabric its own stretch. */
  readonly give: number;
}

/** Moves the predicted positions toward the constraints. */
export interface Solver {
  solve(iterations: number): void;
}
