import { linkRecords, Records } from '../constraints/records.ts';
import type { Problem } from './solver.ts';

/** The share of a long link's excess that one sweep removes. At 1, a fine, stiff sheet overshoots and never stops fluttering. */
const RELAXATION = 0.75;

/** Every `stride`th index of a row, and always the last. */
function everyNth(resolution: number, stride: number): number[] {
  const last = resolution - 1;
  return Array.from({ length: Math.ceil(last / stride) + 1 }, (_, n) => Math.min(n * stride, last));
}

/** One lattice of the hierarchy: long links between every `stride`th particle. */
export class CoarseLevel {
  private readonly links: Records;
  /** For each particle that the next finer level adds: itself, the two that it lies between, and how far along. */
  private readonly families: Records;

  /** `loads` holds the particles that each one stands for on the finer level, and is updated for this one. */
  constructor(
    private readonly problem: Problem,
    stride: number,
    loads: Float64Array,
    /** Where the particles were before this level and the coarser ones moved them. It lies on the heap. */
    private readonly unsolved: Float32Array,
  ) {
    const { fabric, particles, give } = problem;
    const { resolution } = fabric;
    const coarse = everyNth(resolution, stride);
    const finer = everyNth(resolution, stride / 2);
    const ends: number[] = [];
    const reaches: number[] = [];
    const families: number[] = [];
    const blends: number[] = [];
    // A pillow's panels share their rim, which must be moved only once.
    const adopted = new Uint8Array(particles.count);

    /** Works along some rows or columns. `along` is the lattice stride within one, and `across` from one to the next. */
    const addLines = (panel: Int32Array, lines: number[], along: number, across: number) => {
      for (let n = 1; n < coarse.length; n++) {
        const blend = stride / 2 / (coarse[n] - coarse[n - 1]);
        for (const line of lines) {
          const start = line * across + coarse[n - 1] * along;
          const a = panel[start];
          const b = panel[line * across + coarse[n] * along];
          if (!fabric.isWholeBetween(a, b, panel)) continue;
          if (line % stride === 0 || line === resolution - 1) {
            ends.push(a, b);
            reaches.push(give * fabric.restDistance(a, b));
          }
          // The last span may be too short to have a particle in between.
          if (blend >= 1) continue;
          const child = panel[start + (stride / 2) * along];
          if (particles.isPinned(child) || adopted[child]++) continue;
          families.push(child, a, b);
          blends.push(blend);
        }
      }
    };
    // Filling in the coarse rows, and then every column from those rows, is bilinear interpolation.
    for (const panel of fabric.panels) {
      addLines(panel, coarse, 1, resolution);
      addLines(panel, finer, resolution, 1);
    }
    for (let family = blends.length - 1; family >= 0; family--) {
      const load = loads[families[3 * family]];
      loads[families[3 * family + 1]] += (1 - blends[family]) * load;
      loads[families[3 * family + 2]] += blends[family] * load;
    }
    const { heap, positions } = particles;
    // A coarse particle also carries its share of those that move with it, so the level keeps linear momentum.
    const inverseMasses = particles.inverseMasses.map((weight, particle) => weight / loads[particle]);
    this.links = linkRecords({ heap, positions, inverseMasses }, ends, reaches);
    this.families = new Records(particles, blends.length, 4);
    families.forEach((particle, i) => this.families.pointTo(i + Math.floor(i / 3), particle));
    blends.forEach((blend, family) => (this.families.floats[4 * family + 3] = blend));
  }

  begin(): void {
    this.unsolved.set(this.problem.particles.positions);
  }

  /** C = reach − |a − b| ≥ 0. A long link that also pushed would keep the fabric between its ends from folding. */
  limitStretch(sweeps: number): void {
    const { kernels } = this.problem.particles.heap;
    for (let sweep = 0; sweep < sweeps; sweep++)
      kernels.limitStretch(this.links.at, this.links.count, RELAXATION, 0, false);
  }

  /** Moves each child by a blend of all that its parents have moved since `begin`. */
  handDown(): void {
    const { heap, positions } = this.problem.particles;
    heap.kernels.handDown(this.families.at, this.families.count, this.unsolved.byteOffset - positions.byteOffset);
  }
}
