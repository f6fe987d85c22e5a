import type { Problem, Solver } from './solver.ts';

/** Applies each correction at once, so that the next constraint already sees it. */
export class GaussSeidel implements Solver {
  constructor(private readonly problem: Problem) {}

  solve(iterations: number): void {
    const { constraints, particles } = this.problem;
    for (let iteration = 0; iteration < iterations; iteration++) {
      for (let kind = 0; kind < constraints.length; kind++) {
        constraints[kind].project(particles.positions, particles.inverseMasses, constraints[kind].particles);
      }
    }
  }
}
