import { LANES } from '../heap.ts';
import { type Constraints, type Rows, type Stiffness, type Sweep, TINY } from './constraint.ts';
import { linkRecords, type Points } from './records.ts';

/** Distance constraints: C = |a − b| − rest, with ∇C = ± the unit vector from b to a. */
export class Links implements Constraints {
  readonly equations: number;

  constructor(
    /** Two for each link. */
    readonly particles: Int32Array,
    private readonly restLengths: ArrayLike<number>,
    readonly stiffness: Stiffness,
  ) {
    this.equations = restLengths.length;
  }

  sweepOver(points: Points, particles: Int32Array): Sweep {
    const { at, count } = linkRecords(points, particles, this.restLengths);
    const { share, softness } = this.stiffness;
    const multipliers = points.heap.floats(LANES * count).byteOffset;
    return (isFirst, isLast) =>
      points.heap.kernels.projectLinks(at, count, multipliers, isFirst, isLast, share, softness);
  }

  linearise(positions: Float32Array, rows: Rows): void {
    const { particles, restLengths } = this;
    for (let link = 0; link < restLengths.length; link++) {
      const a = particles[2 * link];
      const b = particles[2 * link + 1];
      const x = positions[LANES * a] - positions[LANES * b];
      const y = positions[LANES * a + 1] - positions[LANES * b + 1];
      const z = positions[LANES * a + 2] - positions[LANES * b + 2];
      const length = Math.sqrt(x * x + y * y + z * z) + TINY;
      rows.addRow(length - restLengths[link]);
      rows.addGradient(a, x / length, y / length, z / length);
      rows.addGradient(b, -x / length, -y / length, -z / length);
    }
  }
}
