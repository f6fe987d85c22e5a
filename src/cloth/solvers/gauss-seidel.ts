import type { Sweep } from '../constraints/constraint.ts';
import type { Problem, Solver } from './solver.ts';

/** Applies each correction at once, so that the next constraint already sees it. */
export class GaussSeidel implements Solver {
  private readonly sweeps: Sweep[];

  constructor(private readonly problem: Problem) {
    this.sweeps = problem.constraints.map((kind) => kind.sweepOver(problem.particles, kind.particles));
  }

  solve(iterations: number): void {
    for (let iteration = 0; iteration < iterations; iteration++) this.iterate(iteration, iterations);
  }

  iterate(iteration: number, iterations: number): void {
    for (let kind = 0; kind < this.sweeps.length; kind++)
      this.sweeps[kind](iteration === 0, iteration === iterations - 1);
    this.problem.contacts.project();
  }
}
