import { type Constraints, type Rows, type Stiffness, TINY } from './constraint.ts';

/** Distance constraints: C = |a − b| − rest, with ∇C = ± the unit vector from b to a. */
export class Links implements Constraints {
  readonly multipliers: Float64Array;

  constructor(
    /** Two for each link. */
    readonly particles: Int32Array,
    readonly restLengths: Float64Array,
    readonly stiffness: Stiffness,
  ) {
    this.multipliers = new Float64Array(restLengths.length);
  }

  project(positions: Float64Array, corrected: Float64Array, inverseMasses: Float64Array): void {
    const { particles, restLengths, multipliers } = this;
    const { share, softness } = this.stiffness;
    for (let link = 0; link < restLengths.length; link++) {
      const weightA = inverseMasses[particles[2 * link]];
      const weightB = inverseMasses[particles[2 * link + 1]];
      const a = 3 * particles[2 * link];
      const b = 3 * particles[2 * link + 1];
      const x = positions[a] - positions[b];
      const y = positions[a + 1] - positions[b + 1];
      const z = positions[a + 2] - positions[b + 2];
      const length = Math.sqrt(x * x + y * y + z * z);
      const error = length - restLengths[link] + softness * multipliers[link];
      const perMetre = (-share * error) / ((weightA + weightB + softness) * length + TINY);
      multipliers[link] += perMetre * length;
      const moveA = perMetre * weightA;
      const moveB = perMetre * weightB;
      corrected[a] += moveA * x;
      corrected[a + 1] += moveA * y;
      corrected[a + 2] += moveA * z;
      corrected[b] -= moveB * x;
      corrected[b + 1] -= moveB * y;
      corrected[b + 2] -= moveB * z;
    }
  }

  linearise(positions: Float64Array, rows: Rows): void {
    const { particles, restLengths } = this;
    for (let link = 0; link < restLengths.length; link++) {
      const a = particles[2 * link];
      const b = particles[2 * link + 1];
      const x = positions[3 * a] - positions[3 * b];
      const y = positions[3 * a + 1] - positions[3 * b + 1];
      const z = positions[3 * a + 2] - positions[3 * b + 2];
      const length = Math.sqrt(x * x + y * y + z * z) + TINY;
      rows.addRow(length - restLengths[link]);
      rows.addGradient(a, x / length, y / length, z / length);
      rows.addGradient(b, -x / length, -y / length, -z / length);
    }
  }
}
