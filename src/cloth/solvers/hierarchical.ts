import { CoarseLevel } from './coarse-level.ts';
import { GaussSeidel } from './gauss-seidel.ts';
import type { Problem, Solver } from './solver.ts';

/**
 * A sweep carries a correction only a link or two, so a fine sheet needs many. This also solves lattices of every 2nd,
 * 4th, 8th... particle, and hands each one's moves down to the next. Gauss-Seidel does the rest.
 *
 * One pass goes from the coarsest to the finest, once. A V-cycle comes back up between iterations, so that the coarse
 * lattices also mend what the fine sweeps and the contacts have done.
 */
export class Hierarchical implements Solver {
  /** The finest first. */
  private readonly levels: CoarseLevel[] = [];
  private readonly fine: GaussSeidel;

  constructor(private readonly problem: Problem) {
    const { heap, positions } = problem.particles;
    // In one pass nothing moves on the way to the coarsest level, so all can start from the same copy.
    const shared = problem.cycle === 'pass' ? heap.floats(positions) : undefined;
    const loads = new Float64Array(problem.particles.count).fill(1);
    for (let stride = 2; 2 * stride < problem.fabric.resolution; stride *= 2) {
      this.levels.push(new CoarseLevel(problem, stride, loads, shared ?? heap.floats(positions)));
    }
    this.fine = new GaussSeidel(problem);
  }

  solve(iterations: number): void {
    if (this.problem.cycle === 'pass') {
      this.visit(0, 0, iterations);
      this.fine.solve(iterations);
      return;
    }
    for (let iteration = 0; iteration < iterations; iteration++) {
      this.visit(0, 1, 1);
      this.fine.iterate(iteration, iterations);
    }
  }

  /** Sweeps a level `before` and `after` the coarser ones. Each has a quarter of the links, and gets twice the sweeps. */
  private visit(depth: number, before: number, after: number): void {
    if (depth === this.levels.length) return;
    const level = this.levels[depth];
    if (depth === 0 || before > 0) level.begin();
    level.limitStretch(before);
    this.visit(depth + 1, 2 * before, 2 * after);
    level.limitStretch(after);
    level.handDown();
  }
}
