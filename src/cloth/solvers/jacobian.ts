import type { Constraints, Rows } from '../constraints/constraint.ts';
import { LANES } from '../heap.ts';

/** The values C and the sparse gradients J of a set of constraints, row after row. */
export class Jacobian implements Rows {
  readonly values: Float64Array;
  /** Where each row's entries end. */
  private readonly ends: Int32Array;
  private readonly particles: Int32Array;
  private readonly gradients: Float64Array;
  private rowCount = 0;
  private entryCount = 0;

  constructor(private readonly constraints: readonly Constraints[]) {
    const rows = constraints.reduce((sum, { equations }) => sum + equations, 0);
    // A constraint has three rows at most.
    const entries = constraints.reduce((sum, { particles }) => sum + 3 * particles.length, 0);
    this.values = new Float64Array(rows);
    this.ends = new Int32Array(rows);
    this.particles = new Int32Array(entries);
    this.gradients = new Float64Array(3 * entries);
  }

  linearise(positions: Float32Array): void {
    this.rowCount = this.entryCount = 0;
    for (const kind of this.constraints) kind.linearise(positions, this);
  }

  addRow(value: number): void {
    this.values[this.rowCount] = value;
    this.ends[this.rowCount++] = this.entryCount;
  }

  addGradient(particle: number, x: number, y: number, z: number): void {
    const entry = this.entryCount++;
    this.particles[entry] = particle;
    this.gradients[3 * entry] = x;
    this.gradients[3 * entry + 1] = y;
    this.gradients[3 * entry + 2] = z;
    this.ends[this.rowCount - 1] = this.entryCount;
  }

  /** The diagonal of J W Jᵀ. */
  mobilities(inverseMasses: Float32Array, out: Float64Array): void {
    const { ends, particles, gradients } = this;
    for (let row = 0, i = 0; row < ends.length; row++) {
      let sum = 0;
      for (; i < 3 * ends[row]; i++) sum += inverseMasses[particles[(i / 3) | 0]] * gradients[i] * gradients[i];
      out[row] = sum;
    }
  }

  /** moves = W Jᵀ λ. */
  toMoves(multipliers: Float64Array, inverseMasses: Float32Array, moves: Float64Array): void {
    const { ends, particles, gradients } = this;
    moves.fill(0);
    for (let row = 0, entry = 0; row < ends.length; row++) {
      for (; entry < ends[row]; entry++) {
        const at = LANES * particles[entry];
        const amount = multipliers[row] * inverseMasses[particles[entry]];
        moves[at] += amount * gradients[3 * entry];
        moves[at + 1] += amount * gradients[3 * entry + 1];
        moves[at + 2] += amount * gradients[3 * entry + 2];
      }
    }
  }

  /** changes = J moves. */
  toChanges(moves: Float64Array, changes: Float64Array): void {
    const { ends, particles, gradients } = this;
    for (let row = 0, entry = 0; row < ends.length; row++) {
      let sum = 0;
      for (; entry < ends[row]; entry++) {
        const at = LANES * particles[entry];
        const i = 3 * entry;
        sum += gradients[i] * moves[at] + gradients[i + 1] * moves[at + 1] + gradients[i + 2] * moves[at + 2];
      }
      changes[row] = sum;
    }
  }
}
