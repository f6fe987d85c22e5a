import { IMMOBILE } from '../constraints/constraint.ts';
import { Jacobian } from './jacobian.ts';
import type { Problem, Solver } from './solver.ts';

/**
 * Added to the diagonal, as a share of it. Redundant constraints make J W Jᵀ singular; as this tends to 0, the solution
 * tends to the least-squares one. Larger converges in fewer passes, but leaves more of the error.
 */
const REGULARISER = 1e-4;
/**
 * It also grows by this for each cell's width of root-mean-square error, as in Levenberg-Marquardt. Constraints that
 * contradict each other would otherwise be met by huge moves along whatever is nearly free.
 */
const CAUTION = 20;
const MOST_PASSES = 60;
/** Conjugate gradients stop when the squared residual has fallen to this share. */
const TOLERANCE = 1e-8;
const MOST_HALVINGS = 4;

/**
 * Linearises all the equalities at once and solves for all their multipliers together:
 *
 *     (J W Jᵀ + α/h²) Δλ = −k (C + λ α/h²),   Δp = W Jᵀ Δλ
 */
export class Newton implements Solver {
  private readonly jacobian: Jacobian;
  // One for each row.
  private readonly shares: Float64Array;
  private readonly softnesses: Float64Array;
  private readonly multipliers: Float64Array;
  private readonly changes: Float64Array;
  private readonly diagonal: Float64Array;
  private readonly residual: Float64Array;
  private readonly direction: Float64Array;
  private readonly product: Float64Array;
  // A vector for each particle.
  private readonly moves: Float64Array;

  constructor(private readonly problem: Problem) {
    const rows = problem.constraints.flatMap(({ equations, stiffness }) =>
      Array.from({ length: equations }, () => stiffness),
    );
    this.jacobian = new Jacobian(problem.constraints);
    this.shares = Float64Array.from(rows, ({ share }) => share);
    this.softnesses = Float64Array.from(rows, ({ softness }) => softness);
    this.multipliers = new Float64Array(rows.length);
    this.changes = new Float64Array(rows.length);
    this.diagonal = new Float64Array(rows.length);
    this.residual = new Float64Array(rows.length);
    this.direction = new Float64Array(rows.length);
    this.product = new Float64Array(rows.length);
    this.moves = new Float64Array(problem.particles.positions.length);
  }

  solve(iterations: number): void {
    const { jacobian, diagonal, softnesses } = this;
    const { positions, inverseMasses } = this.problem.particles;
    this.multipliers.fill(0);
    for (let iteration = 0; iteration < iterations; iteration++) {
      jacobian.linearise(positions);
      jacobian.mobilities(inverseMasses, diagonal);
      // A row whose particles are all pinned takes no part.
      for (let row = 0; row < diagonal.length; row++) {
        diagonal[row] = diagonal[row] > IMMOBILE ? diagonal[row] + softnesses[row] : Infinity;
      }
      this.findChanges();
      jacobian.toMoves(this.changes, inverseMasses, this.moves);
      this.searchLine();
      this.problem.contacts.project();
    }
  }

  /** Conjugate gradients, scaled by the diagonal. The matrix is never formed. */
  private findChanges(): void {
    const { jacobian, shares, softnesses, multipliers, changes, diagonal, residual, direction, product, moves } = this;
    const { fabric, particles } = this.problem;
    const meanError = Math.sqrt(this.error() / (particles.mass * residual.length));
    const regulariser = REGULARISER + (CAUTION * meanError) / fabric.columnGap;
    let size = 0;
    changes.fill(0);
    for (let row = 0; row < residual.length; row++) {
      residual[row] = -shares[row] * (jacobian.values[row] + softnesses[row] * multipliers[row]);
      direction[row] = residual[row] / diagonal[row];
      size += residual[row] * direction[row];
    }
    const smallEnough = TOLERANCE * size + 1e-40;
    for (let pass = 0; pass < MOST_PASSES && size > smallEnough; pass++) {
      jacobian.toMoves(direction, particles.inverseMasses, moves);
      jacobian.toChanges(moves, product);
      let curvature = 0;
      for (let row = 0; row < residual.length; row++) {
        if (direction[row] !== 0) product[row] += (softnesses[row] + regulariser * diagonal[row]) * direction[row];
        curvature += direction[row] * product[row];
      }
      let nextSize = 0;
      for (let row = 0; row < residual.length; row++) {
        changes[row] += (size / curvature) * direction[row];
        residual[row] -= (size / curvature) * product[row];
        nextSize += (residual[row] * residual[row]) / diagonal[row];
      }
      for (let row = 0; row < residual.length; row++) {
        direction[row] = residual[row] / diagonal[row] + (nextSize / size) * direction[row];
      }
      size = nextSize;
    }
  }

  /** The linear model fails where a sheet is taut or crumpled, so a step that makes things worse is halved. */
  private searchLine(): void {
    const before = this.error();
    let share = 1;
    this.advance(share);
    for (let halving = 0; halving < MOST_HALVINGS && this.error() > before; halving++) {
      share /= 2;
      this.advance(-share);
    }
  }

  private advance(share: number): void {
    const { moves, multipliers, changes } = this;
    const { positions } = this.problem.particles;
    for (let i = 0; i < positions.length; i++) positions[i] += share * moves[i];
    for (let row = 0; row < changes.length; row++) multipliers[row] += share * changes[row];
    this.jacobian.linearise(positions);
  }

  private error(): number {
    const { jacobian, softnesses, multipliers, diagonal } = this;
    let sum = 0;
    for (let row = 0; row < diagonal.length; row++) {
      const error = jacobian.values[row] + softnesses[row] * multipliers[row];
      sum += (error * error) / diagonal[row];
    }
    return sum;
  }
}
