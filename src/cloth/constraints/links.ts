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

  project(positions: Float64Array, inverseMasses: Float64Array, particles: Int32Array): void {
    const { restLengths, multipliers } = this;
    const { share, softness } = this.stiffness;
    for (let link = 0; link < restLengths.length; link++) {
      const a = particles[2 * link];
      const b = particles[2 * link + 1];
      const weightA = inverseMasses[a];
      const weightB = inverseMasses[b];
      const aX = positions[3 * a];
      const aY = positions[3 * a + 1];
      const aZ = positions[3 * a + 2];
      const bX = positions[3 * b];
      const bY = positions[3 * b + 1];
      const bZ = positions[3 * b + 2];
      const x = aX - bX;
      const y = aY - bY;
      const z = aZ - bZ;
      const length = Math.sqrt(x * x + y * y + z * z);
      const error = length - restLengths[link] + softness * multipliers[link];
      const perMetre = (-share * error) / ((weightA + weightB + softness) * length + TINY);
      multipliers[link] += perMetre * length;
      const moveA = perMetre * weightA;
      const moveB = perMetre * weightB;
      positions[3 * a] = aX + moveA * x;
      positions[3 * a + 1] = aY + moveA * y;
      positions[3 * a + 2] = aZ + moveA * z;
      positions[3 * b] = bX - moveB * x;
      positions[3 * b + 1] = bY - moveB * y;
      positions[3 * b + 2] = bZ - moveB * z;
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
