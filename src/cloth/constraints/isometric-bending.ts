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
      for (let axis = 0; axis < 3; axis++) {
        const atA = positions[3 * a + axis];
        const atB = positions[3 * b + axis];
        const atC = positions[3 * c + axis];
        const atD = positions[3 * d + axis];
        const multiplier = multipliers[row + axis];
        const change = gain * (kA * atA + kB * atB + kC * atC + kD * atD + softness * multiplier);
        multipliers[row + axis] = multiplier + change;
        positions[3 * a + axis] = atA + moveA * change;
        positions[3 * b + axis] = atB + moveB * change;
        positions[3 * c + axis] = atC + moveC * change;
        positions[3 * d + axis] = atD + moveD * change;
      }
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
