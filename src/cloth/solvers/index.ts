import type { ClothSettings } from '../settings.ts';
import { GaussSeidel } from './gauss-seidel.ts';
import { Hierarchical } from './hierarchical.ts';
import { Jacobi } from './jacobi.ts';
import { Newton } from './newton.ts';
import type { Problem, Solver } from './solver.ts';

export type { Problem, Solver };

export const SOLVERS: Record<ClothSettings['solver'], new (problem: Problem) => Solver> = {
  'gauss-seidel': GaussSeidel,
  jacobi: Jacobi,
  hierarchical: Hierarchical,
  newton: Newton,
};
