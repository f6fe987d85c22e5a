import type { Constraints, Sweep } from '../constraints/constraint.ts';
import { LANES } from '../heap.ts';
import type { Particles } from '../particles.ts';
import type { Problem, Solver } from './solver.ts';

/**
 * Computes all the corrections of one kind from the same positions, and averages them for each particle, so that their
 * order does not matter. A plain average would lose momentum and soften XPBD's springs. So a particle in n constraints
 * is split into n copies of mass m / n, each constraint moves its own copy, and it is the copies that are averaged.
 */
export class Jacobi implements Solver {
  private readonly splits: Split[];

  constructor(private readonly problem: Problem) {
    this.splits = problem.constraints.map((kind) => new Split(kind, problem.particles));
  }

  solve(iterations: number): void {
    for (let iteration = 0; iteration < iterations; iteration++) {
      for (let kind = 0; kind < this.splits.length; kind++)
        this.splits[kind].project(iteration === 0, iteration === iterations - 1);
      this.problem.contacts.project();
    }
  }
}

/** The copies of the particles for one kind of constraint. */
class Split {
  private readonly sweep: Sweep;
  private readonly positions: Float32Array;
  /** Of each particle. */
  private readonly copyCounts: Float64Array;
  private readonly moves: Float64Array;

  constructor(
    private readonly constraints: Constraints,
    private readonly whole: Particles,
  ) {
    const originals = constraints.particles;
    const counts = (this.copyCounts = new Float64Array(whole.count));
    for (const particle of originals) counts[particle]++;
    const { heap } = whole;
    const positions = (this.positions = heap.floats(LANES * originals.length));
    const inverseMasses = new Float32Array(originals).map(
      (particle) => counts[particle] * whole.inverseMasses[particle],
    );
    const copies = originals.map((_, copy) => copy);
    this.sweep = constraints.sweepOver({ heap, positions, inverseMasses }, copies);
    this.moves = new Float64Array(LANES * whole.count);
  }

  project(isFirst: boolean, isLast: boolean): void {
    const { positions, copyCounts, moves } = this;
    const originals = this.constraints.particles;
    const shared = this.whole.positions;
    for (let copy = 0; copy < originals.length; copy++) {
      for (let axis = 0; axis < 3; axis++) positions[LANES * copy + axis] = shared[LANES * originals[copy] + axis];
    }
    this.sweep(isFirst, isLast);
    moves.fill(0);
    for (let copy = 0; copy < originals.length; copy++) {
      const at = LANES * originals[copy];
      const share = 1 / copyCounts[originals[copy]];
      for (let axis = 0; axis < 3; axis++)
        moves[at + axis] += share * (positions[LANES * copy + axis] - shared[at + axis]);
    }
    for (let i = 0; i < moves.length; i++) shared[i] += moves[i];
  }
}
