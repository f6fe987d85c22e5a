import { LANES } from '../heap.ts';
import { type Constraints, RIGID, type Rows, type Sweep, TINY } from './constraint.ts';
import type { Points } from './records.ts';

/** The air in a closed mesh: C = Σ a·(b × c) / 6 − rest over its triangles, with ∇ₐC = Σ b × c / 6. */
export class Volume implements Constraints {
  readonly stiffness = RIGID;
  readonly equations = 1;
  readonly particles: Int32Array;
  private readonly gradients: Float64Array;
  /** In cubic metres, when last measured. */
  private volume = 0;
  private readonly restVolume: number;

  constructor(
    private readonly triangles: Int32Array,
    restPositions: Float32Array,
  ) {
    this.particles = Int32Array.from({ length: restPositions.length / LANES }, (_, particle) => particle);
    this.gradients = new Float64Array(restPositions.length);
    this.measure(restPositions);
    this.restVolume = this.volume;
  }

  /** It is one constraint over every particle, so there are no copies for Jacobi to make. */
  sweepOver(points: Points): Sweep {
    return () => this.project(points);
  }

  private project({ positions, inverseMasses }: Points): void {
    const { gradients } = this;
    this.measure(positions);
    let mobility = TINY;
    for (let i = 0; i < gradients.length; i++) mobility += inverseMasses[(i / LANES) | 0] * gradients[i] * gradients[i];
    const change = (this.restVolume - this.volume) / mobility;
    for (let i = 0; i < gradients.length; i++) positions[i] += change * inverseMasses[(i / LANES) | 0] * gradients[i];
  }

  linearise(positions: Float32Array, rows: Rows): void {
    const { gradients } = this;
    this.measure(positions);
    rows.addRow(this.volume - this.restVolume);
    for (let i = 0; i < gradients.length; i += LANES) {
      rows.addGradient(i / LANES, gradients[i], gradients[i + 1], gradients[i + 2]);
    }
  }

  private measure(positions: Float32Array): void {
    const { triangles, gradients } = this;
    gradients.fill(0);
    for (let first = 0; first < triangles.length; first += 3) {
      for (let corner = 0; corner < 3; corner++) {
        const a = LANES * triangles[first + corner];
        const b = LANES * triangles[first + ((corner + 1) % 3)];
        const c = LANES * triangles[first + ((corner + 2) % 3)];
        gradients[a] += (positions[b + 1] * positions[c + 2] - positions[b + 2] * positions[c + 1]) / 6;
        gradients[a + 1] += (positions[b + 2] * positions[c] - positions[b] * positions[c + 2]) / 6;
        gradients[a + 2] += (positions[b] * positions[c + 1] - positions[b + 1] * positions[c]) / 6;
      }
    }
    // Volume is cubic in the positions, so p·∇V = 3V.
    let sum = 0;
    for (let i = 0; i < gradients.length; i++) sum += positions[i] * gradients[i];
    this.volume = sum / 3;
  }
}
