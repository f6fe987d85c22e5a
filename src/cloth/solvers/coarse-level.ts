import type { Problem } from './solver.ts';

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

  constructor(
    private readonly problem: Problem,
    stride: number,
  ) {
    const { fabric, particles } = problem;
    const { resolution } = fabric;
    const coarse = everyNth(resolution, stride);
    const links: [number, number][] = [];
    const children = new Map<number, { parents: [number, number]; blend: number }>();

    for (const panel of fabric.panels) {
      const alongRow = (line: number, at: number) => panel[at + line * resolution];
      const alongColumn = (line: number, at: number) => panel[line + at * resolution];
      /** Visits each untorn span between coarse neighbours, on the given rows or columns. */
      const spans = (
        lines: number[],
        find: typeof alongRow,
        visit: (a: number, b: number, line: number, n: number) => void,
      ) => {
        for (let n = 1; n < coarse.length; n++) {
          for (const line of lines) {
            const [a, b] = [find(line, coarse[n - 1]), find(line, coarse[n])];
            if (fabric.isWholeBetween(a, b, panel)) visit(a, b, line, n);
          }
        }
      };
      const adopt = (lines: number[], find: typeof alongRow) =>
        spans(lines, find, (a, b, line, n) => {
          const blend = stride / 2 / (coarse[n] - coarse[n - 1]);
          if (blend >= 1) return;
          const child = find(line, coarse[n - 1] + stride / 2);
          if (!particles.isPinned(child)) children.set(child, { parents: [a, b], blend });
        });
      spans(coarse, alongRow, (a, b) => links.push([a, b]));
      spans(coarse, alongColumn, (a, b) => links.push([a, b]));
      // Filling in the coarse rows, and then every column from those rows, is bilinear interpolation.
      adopt(coarse, alongRow);
      adopt(everyNth(resolution, stride / 2), alongColumn);
    }
    this.ends = Int32Array.from(links.flat());
    this.reaches = Float64Array.from(links, ([a, b]) => problem.give * fabric.restDistance(a, b));
    this.families = Int32Array.from([...children].flatMap(([child, { parents }]) => [child, ...parents]));
    this.blends = Float64Array.from(children.values(), ({ blend }) => blend);
  }

  /** C = reach − |a − b| ≥ 0. A long link that also pushed would keep the fabric between its ends from folding. */
  limitStretch(): void {
    const { ends, reaches } = this;
    const { positions, inverseMasses } = this.problem.particles;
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
      const pull = (reach / Math.sqrt(squared) - 1) / (weightA + weightB);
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
      for (let axis = 0; axis < 3; axis++) {
        const moveA = positions[a + axis] - unsolved[a + axis];
        const moveB = positions[b + axis] - unsolved[b + axis];
        positions[child + axis] += moveA + blend * (moveB - moveA);
      }
    }
  }
}
