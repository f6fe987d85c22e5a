import type { Constraints } from '../constraints/constraint.ts';
import type { Fabric } from '../fabric.ts';
import type { Particles } from '../particles.ts';

/** What a solver is given to satisfy. It is made afresh whenever a pin, a tear or a setting changes it. */
export interface Problem {
  readonly fabric: Fabric;
  readonly particles: Particles;
  readonly constraints: readonly Constraints[];
  /** How many times its rest length a long link may grow, so that it leaves a soft fabric its own stretch. */
  readonly give: number;
}

/** Moves the predicted positions toward the constraints. */
export interface Solver {
  /** Whether it carries the pull of every pin across the whole sheet, so that long-range attachments would add nothing. */
  readonly reachesPins?: boolean;
  solve(iterations: number): void;
}
