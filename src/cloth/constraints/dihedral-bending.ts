import { atan2 } from '../../math/index.ts';
import { LANES } from '../heap.ts';
import { type Constraints, type Rows, type Stiffness, type Sweep, TINY } from './constraint.ts';
import type { Points } from './records.ts';

/**
 * The most that one projection unfolds a hinge, in radians. The gradient holds only for small turns: a larger move
 * along it would stretch the triangles more than it turned them.
 */
const LARGEST_TURN = 0.4;

/** A triangle flatter than this, as height over base, has no normal worth trusting. */
const SLIVER = 0.05;

/**
 * Bending by the signed angle between two triangles: C = s θ, where s scales the hinge for its shape. Unlike isometric
 * bending it is blind to stretch. Each wing's gradient is its triangle's normal over its height, and the two ends of the
 * shared edge take the opposite, split by the lever rule.
 */
export class DihedralBending implements Constraints {
  readonly equations: number;
  private readonly multipliers: Float64Array;
  /** The hinge last measured: ∇θ for its four particles, then θ. */
  private readonly measured = new Float64Array(13);

  constructor(
    /** Four for each hinge: the ends of the shared edge, then the two wings. */
    readonly particles: Int32Array,
    private readonly scales: Float64Array,
    readonly stiffness: Stiffness,
  ) {
    this.equations = scales.length;
    this.multipliers = new Float64Array(scales.length);
  }

  sweepOver(points: Points, particles: Int32Array): Sweep {
    return (isFirst) => {
      if (isFirst) this.multipliers.fill(0);
      this.project(points, particles);
    };
  }

  private project({ positions, inverseMasses }: Points, particles: Int32Array): void {
    const { scales, multipliers, measured } = this;
    const { share, softness } = this.stiffness;
    for (let hinge = 0; hinge < scales.length; hinge++) {
      this.measure(positions, particles, hinge);
      const scale = scales[hinge];
      let mobility = TINY;
      for (let corner = 0; corner < 4; corner++) {
        const x = measured[3 * corner];
        const y = measured[3 * corner + 1];
        const z = measured[3 * corner + 2];
        mobility += inverseMasses[particles[4 * hinge + corner]] * (x * x + y * y + z * z);
      }
      const error = scale * measured[12] + softness * multipliers[hinge];
      const limit = LARGEST_TURN / (scale * mobility);
      const change = Math.max(-limit, Math.min(limit, (-share * error) / (scale * scale * mobility + softness)));
      multipliers[hinge] += change;
      for (let corner = 0; corner < 4; corner++) {
        const particle = particles[4 * hinge + corner];
        const move = change * scale * inverseMasses[particle];
        positions[LANES * particle] += move * measured[3 * corner];
        positions[LANES * particle + 1] += move * measured[3 * corner + 1];
        positions[LANES * particle + 2] += move * measured[3 * corner + 2];
      }
    }
  }

  linearise(positions: Float32Array, rows: Rows): void {
    const { particles, scales, measured } = this;
    for (let hinge = 0; hinge < scales.length; hinge++) {
      this.measure(positions, particles, hinge);
      const scale = scales[hinge];
      rows.addRow(scale * measured[12]);
      for (let corner = 0, at = 0; corner < 4; corner++, at += 3) {
        const particle = particles[4 * hinge + corner];
        rows.addGradient(particle, scale * measured[at], scale * measured[at + 1], scale * measured[at + 2]);
      }
    }
  }

  private measure(positions: Float32Array, particles: Int32Array, hinge: number): void {
    const { measured } = this;
    const a = LANES * particles[4 * hinge];
    const b = LANES * particles[4 * hinge + 1];
    const c = LANES * particles[4 * hinge + 2];
    const d = LANES * particles[4 * hinge + 3];
    const edgeX = positions[b] - positions[a];
    const edgeY = positions[b + 1] - positions[a + 1];
    const edgeZ = positions[b + 2] - positions[a + 2];
    const leftX = positions[c] - positions[a];
    const leftY = positions[c + 1] - positions[a + 1];
    const leftZ = positions[c + 2] - positions[a + 2];
    const rightX = positions[d] - positions[a];
    const rightY = positions[d + 1] - positions[a + 1];
    const rightZ = positions[d + 2] - positions[a + 2];
    // The normals n = edge × left and m = right × edge agree when the hinge is flat.
    const nX = edgeY * leftZ - edgeZ * leftY;
    const nY = edgeZ * leftX - edgeX * leftZ;
    const nZ = edgeX * leftY - edgeY * leftX;
    const mX = rightY * edgeZ - rightZ * edgeY;
    const mY = rightZ * edgeX - rightX * edgeZ;
    const mZ = rightX * edgeY - rightY * edgeX;
    const edgeSquared = edgeX * edgeX + edgeY * edgeY + edgeZ * edgeZ;
    const nSquared = nX * nX + nY * nY + nZ * nZ;
    const mSquared = mX * mX + mY * mY + mZ * mZ;
    if (Math.min(nSquared, mSquared) <= SLIVER * SLIVER * edgeSquared * edgeSquared + TINY) {
      measured.fill(0);
      return;
    }
    const edge = Math.sqrt(edgeSquared);
    const leftFoot = (leftX * edgeX + leftY * edgeY + leftZ * edgeZ) / edgeSquared;
    const rightFoot = (rightX * edgeX + rightY * edgeY + rightZ * edgeZ) / edgeSquared;
    measured[6] = (nX * edge) / nSquared;
    measured[7] = (nY * edge) / nSquared;
    measured[8] = (nZ * edge) / nSquared;
    measured[9] = (mX * edge) / mSquared;
    measured[10] = (mY * edge) / mSquared;
    measured[11] = (mZ * edge) / mSquared;
    for (let axis = 0; axis < 3; axis++) {
      measured[axis] = (leftFoot - 1) * measured[6 + axis] + (rightFoot - 1) * measured[9 + axis];
      measured[3 + axis] = -leftFoot * measured[6 + axis] - rightFoot * measured[9 + axis];
    }
    measured[12] = atan2(edge * (nX * rightX + nY * rightY + nZ * rightZ), nX * mX + nY * mY + nZ * mZ);
  }
}
