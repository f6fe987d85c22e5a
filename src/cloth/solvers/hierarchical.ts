import { CoarseLevel } from './coarse-level.ts';
import { GaussSeidel } from './gauss-seidel.ts';
import type { Problem, Solver } from './solver.ts';

/**
 * A sweep carries a correction only a link or two, so a fine sheet needs many. This solves lattices of every 2nd, 4th,
 * 8th... particle first, coarsest first, and hands each one's moves down to the next. Gauss-Seidel does the rest.
 */
export class Hierarchical implements Solver {
  readonly reachesPins: boolean;
  private readonly levels: CoarseLevel[] = [];
  private readonly fine: GaussSeidel;
  private readonly unsolved: Float64Array;

  constructor(private readonly problem: Problem) {
    const loads = new Float64Array(problem.particles.count).fill(1);
    for (let stride = 2; 2 * stride < problem.fabric.resolution; stride *= 2) {
      this.levels.unshift(new CoarseLevel(problem, stride, loads));
    }
    // Only the corners are part of every lattice. A coarse one does not see a pin that lies between its particles.
    const { resolution, columns, rows, tornCount } = problem.fabric;
    const isCorner = (pin: number) => columns[pin] % (resolution - 1) === 0 && rows[pin] % (resolution - 1) === 0;
    this.reachesPins = this.levels.length > 0 && tornCount === 0 && problem.particles.pins.every(isCorner);
    this.fine = new GaussSeidel(problem);
    this.unsolved = new Float64Array(problem.particles.positions.length);
  }

  solve(iterations: number): void {
    const { levels, unsolved } = this;
    unsolved.set(this.problem.particles.positions);
    for (let level = 0; level < levels.length; level++) {
      // A lattice has a quarter of the links of the next, so twice the sweeps still cost half as much.
      const sweeps = iterations << (levels.length - 1 - level);
      for (let sweep = 0; sweep < sweeps; sweep++) levels[level].limitStretch();
      levels[level].handDown(unsolved);
    }
    this.fine.solve(iterations);
  }
}
