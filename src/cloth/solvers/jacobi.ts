import type { Problem, Solver } from './solver.ts';

/**
 * Computes all the corrections of one kind from the same positions, and averages them for each particle, so that their
 * order does not matter. A plain average would lose momentum and soften XPBD's springs. So a particle in n constraints
 * is split into n copies of mass m / n, each constraint moves its own copy, and it is the copies that are averaged.
 */
export class Jacobi implements Solver {
  private readonly corrections: Float64Array;
  private readonly splits: { copies: Float64Array; inverseMasses: Float64Array }[];

  constructor(private readonly problem: Problem) {
    const { count, inverseMasses } = problem.particles;
    this.corrections = new Float64Array(3 * count);
    this.splits = problem.constraints.map(({ particles }) => {
      const uses = new Float64Array(count);
      for (const particle of particles) uses[particle]++;
      const copies = uses.map((used) => Math.max(1, used));
      return { copies, inverseMasses: inverseMasses.map((weight, particle) => weight * copies[particle]) };
    });
  }

  solve(iterations: number): void {
    const { corrections } = this;
    const { constraints, particles } = this.problem;
    const { positions } = particles;
    for (let iteration = 0; iteration < iterations; iteration++) {
      for (let kind = 0; kind < constraints.length; kind++) {
        const { copies, inverseMasses } = this.splits[kind];
        corrections.fill(0);
        constraints[kind].project(positions, corrections, inverseMasses);
        for (let i = 0; i < positions.length; i++) positions[i] += corrections[i] / copies[(i / 3) | 0];
      }
    }
  }
}
