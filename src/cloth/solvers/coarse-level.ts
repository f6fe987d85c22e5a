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
  private readonly ends: Int32Array;
  private readonly reaches: Float64Array;
  /** For each particle that the next finer level adds: itself, then the two that it lies between. */
  private readonly families: Int32Array;
  /** How far it lies from the first parent toward the second. */
  private readonly blends: Float64Array;

  /** A coarse particle also carries its share of those that move with it, so the level keeps linear momentum. */
  private readonly inverseMasses: Float64Array;

  /** `loads` holds the particles that each one stands for on the finer level, and is updated for this one. */
  constructor(
    private readonly problem: Problem,
    stride: number,
    loads: Float64Array,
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
    this.inverseMasses = particles.inverseMasses.map((weight, particle) => weight / loads[particle]);
    this.ends = new Int32Array(ends);
    this.reaches = new Float64Array(reaches);
    this.families = new Int32Array(families);
    this.blends = new Float64Array(blends);
  }

  /** C = reach − |a − b| ≥ 0. A long link that also pushed would keep the fabric between its ends from folding. */
  limitStretch(): void {
    const { ends, reaches, inverseMasses } = this;
    const { positions } = this.problem.particles;
    for (let link = 0; link < reaches.length; link++) {
      const a = 3 * ends[2 * link];
      const b = 3 * ends[2 * link + 1];
      const x = positions[a] - positions[b];
      const y = positions[a + 1] - positions[b + 1];
      const z = positions[a + 2] - positions[b + 2];
      const squared = x * x + y * y + z * z;
      const reach = reaches[link];
      if (squared <= reach * reach) continue;
      const weightA = inverseMasses[ends[2 * link]];
      const weightB = inverseMasses[ends[2 * link + 1]];
      if (weightA + weightB === 0) continue;
      const pull = (RELAXATION * (reach / Math.sqrt(squared) - 1)) / (weightA + weightB);
      positions[a] += pull * weightA * x;
      positions[a + 1] += pull * weightA * y;
      positions[a + 2] += pull * weightA * z;
      positions[b] -= pull * weightB * x;
      positions[b + 1] -= pull * weightB * y;
      positions[b + 2] -= pull * weightB * z;
    }
  }

  /** Moves each child by a blend of all that its parents have moved since `unsolved`. */
  handDown(unsolved: Float64Array): void {
    const { families, blends } = this;
    const { positions } = this.problem.particles;
    for (let family = 0; family < blends.length; family++) {
      const child = 3 * families[3 * family];
      const a = 3 * families[3 * family + 1];
      const b = 3 * families[3 * family + 2];
      const blend = blends[family];
      const moveX = positions[a] - unsolved[a];
      const moveY = positions[a + 1] - unsolved[a + 1];
      const moveZ = positions[a + 2] - unsolved[a + 2];
      positions[child] += moveX + blend * (positions[b] - unsolved[b] - moveX);
      positions[child + 1] += moveY + blend * (positions[b + 1] - unsolved[b + 1] - moveY);
      positions[child + 2] += moveZ + blend * (positions[b + 2] - unsolved[b + 2] - moveZ);
    }
  }
}
