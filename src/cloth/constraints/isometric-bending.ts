import { type Constraints, type Rows, type Stiffness, TINY } from './constraint.ts';

/**
 * Bending for a sheet that does not stretch. A hinge's energy is then a constant quadratic form on its four points,
 * ½ B |Σ Kᵢ pᵢ|², so the constraint is the vector C = Σ Kᵢ pᵢ. It is linear, with ∇ᵢC = Kᵢ, and needs no root or angle.
 */
export class IsometricBending implements Constraints {
  readonly multipliers: Float64Array;

  constructor(
    /** Four for each hinge: the ends of the shared edge, then the two wings. */
    readonly particles: Int32Array,
    /** K for each of those particles. */
    private readonly coefficients: Float64Array,
    readonly stiffness: Stiffness,
  ) {
    this.multipliers = new Float64Array((3 * particles.length) / 4);
  }

  project(positions: Float64Array, inverseMasses: Float64Array, particles: Int32Array): void {
    const { coefficients, multipliers } = this;
    const { share, softness } = this.stiffness;
    for (let first = 0, row = 0; first < particles.length; first += 4, row += 3) {
      const a = particles[first];
      const b = particles[first + 1];
      const c = particles[first + 2];
      const d = particles[first + 3];
      const kA = coefficients[first];
      const kB = coefficients[first + 1];
      const kC = coefficients[first + 2];
      const kD = coefficients[first + 3];
      const moveA = kA * inverseMasses[a];
      const moveB = kB * inverseMasses[b];
      const moveC = kC * inverseMasses[c];
      const moveD = kD * inverseMasses[d];
      const gain = -share / (kA * moveA + kB * moveB + kC * moveC + kD * moveD + softness + TINY);
      // A loop over the three axes would make the whole step a twentieth slower.
      const aX = positions[3 * a];
      const bX = positions[3 * b];
      const cX = positions[3 * c];
      const dX = positions[3 * d];
      const changeX = gain * (kA * aX + kB * bX + kC * cX + kD * dX + softness * multipliers[row]);
      multipliers[row] += changeX;
      positions[3 * a] = aX + moveA * changeX;
      positions[3 * b] = bX + moveB * changeX;
      positions[3 * c] = cX + moveC * changeX;
      positions[3 * d] = dX + moveD * changeX;

      const aY = positions[3 * a + 1];
      const bY = positions[3 * b + 1];
      const cY = positions[3 * c + 1];
      const dY = positions[3 * d + 1];
      const changeY = gain * (kA * aY + kB * bY + kC * cY + kD * dY + softness * multipliers[row + 1]);
      multipliers[row + 1] += changeY;
      positions[3 * a + 1] = aY + moveA * changeY;
      positions[3 * b + 1] = bY + moveB * changeY;
      positions[3 * c + 1] = cY + moveC * changeY;
      positions[3 * d + 1] = dY + moveD * changeY;

      const aZ = positions[3 * a + 2];
      const bZ = positions[3 * b + 2];
      const cZ = positions[3 * c + 2];
      const dZ = positions[3 * d + 2];
      const changeZ = gain * (kA * aZ + kB * bZ + kC * cZ + kD * dZ + softness * multipliers[row + 2]);
      multipliers[row + 2] += changeZ;
      positions[3 * a + 2] = aZ + moveA * changeZ;
      positions[3 * b + 2] = bZ + moveB * changeZ;
      positions[3 * c + 2] = cZ + moveC * changeZ;
      positions[3 * d + 2] = dZ + moveD * changeZ;
    }
  }

  linearise(positions: Float64Array, rows: Rows): void {
    const { particles, coefficients } = this;
    for (let first = 0; first < particles.length; first += 4) {
      for (let axis = 0; axis < 3; axis++) {
        let curvature = 0;
        for (let i = first; i < first + 4; i++) curvature += coefficients[i] * positions[3 * particles[i] + axis];
        rows.addRow(curvature);
        for (let i = first; i < first + 4; i++) {
          const k = coefficients[i];
          rows.addGradient(particles[i], axis === 0 ? k : 0, axis === 1 ? k : 0, axis === 2 ? k : 0);
        }
      }
    }
  }
}
