import { LANES } from '../heap.ts';
import { type Constraints, IMMOBILE, type Rows, type Stiffness, type Sweep } from './constraint.ts';
import { dealIntoBatches, type Points, Records } from './records.ts';

/** The floats of a `Hinge` in kernels/constraints.ts. */
const HINGE = { kB: 4, gain: 7, moves: 8, size: 12 };

/**
 * Bending for a sheet that does not stretch. A hinge's energy is then a constant quadratic form on its four points,
 * ½ B |Σ Kᵢ pᵢ|², so the constraint is the vector C = Σ Kᵢ pᵢ. It is linear, with ∇ᵢC = Kᵢ, and needs no root or angle.
 */
export class IsometricBending implements Constraints {
  readonly equations: number;

  constructor(
    /** Four for each hinge: the ends of the shared edge, then the two wings. */
    readonly particles: Int32Array,
    /** K for each of those particles. */
    private readonly coefficients: Float64Array,
    readonly stiffness: Stiffness,
  ) {
    this.equations = (3 * particles.length) / 4;
  }

  sweepOver(points: Points, particles: Int32Array): Sweep {
    const { share, softness } = this.stiffness;
    // A hinge fills a register by itself. The batches only let the processor overlap each with the next.
    const { slots, batches } = dealIntoBatches(points, particles, 4);
    const records = new Records(points, LANES * batches, HINGE.size);
    const { at, count, floats } = records;
    for (let hinge = 0; hinge < slots.length; hinge++) {
      const first = HINGE.size * slots[hinge];
      let mobility = 0;
      for (let corner = 0; corner < 4; corner++) {
        const k = this.coefficients[4 * hinge + corner];
        records.pointTo(first + corner, particles[4 * hinge + corner]);
        if (corner > 0) floats[first + HINGE.kB + corner - 1] = k;
        mobility +=
          k * (floats[first + HINGE.moves + corner] = k * points.inverseMasses[particles[4 * hinge + corner]]);
      }
      floats[first + HINGE.gain] = mobility > IMMOBILE ? -share / (mobility + softness) : 0;
    }
    const multipliers = points.heap.floats(LANES * count).byteOffset;
    return (isFirst, isLast) => points.heap.kernels.projectHinges(at, count, multipliers, isFirst, isLast, softness);
  }

  linearise(positions: Float32Array, rows: Rows): void {
    const { particles, coefficients } = this;
    for (let first = 0; first < particles.length; first += 4) {
      for (let axis = 0; axis < 3; axis++) {
        let curvature = 0;
        for (let i = first; i < first + 4; i++) curvature += coefficients[i] * positions[LANES * particles[i] + axis];
        rows.addRow(curvature);
        for (let i = first; i < first + 4; i++) {
          const k = coefficients[i];
          rows.addGradient(particles[i], axis === 0 ? k : 0, axis === 1 ? k : 0, axis === 2 ? k : 0);
        }
      }
    }
  }
}
