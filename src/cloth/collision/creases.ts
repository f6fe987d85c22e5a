import type { Fabric } from '../fabric.ts';

/** A thread is creased where it turns by more than 70°, which brings the particles on either side this close. */
const SQUARED_SPAN = 2.7;

/** A cell can meet the ring of particles round it only where the cloth is sharply folded. This finds those cells. */
export class Creases {
  readonly cells: Int32Array;
  /** The answer to the last `findRing`. */
  readonly ring = new Int32Array(12);
  private readonly isCreased: Uint8Array;

  constructor(
    private readonly fabric: Fabric,
    private readonly positions: Float64Array,
  ) {
    this.cells = new Int32Array(fabric.torn.length / 2);
    this.isCreased = new Uint8Array(fabric.particleCount);
  }

  /** Lists the cells that have a crease at a corner, and returns how many there are. */
  find(): number {
    const { isCreased, cells } = this;
    const { panels, resolution } = this.fabric;
    isCreased.fill(0);
    let count = 0;
    for (let side = 0, cell = 0; side < panels.length; side++) {
      const panel = panels[side];
      this.markThreads(panel, 1, resolution);
      this.markThreads(panel, resolution, 1);
      for (let row = 0; row < resolution - 1; row++) {
        for (let point = row * resolution; point < (row + 1) * resolution - 1; point++, cell++) {
          const below = point + resolution;
          const top = isCreased[panel[point]] | isCreased[panel[point + 1]];
          if (top | isCreased[panel[below]] | isCreased[panel[below + 1]]) cells[count++] = cell;
        }
      }
    }
    return count;
  }

  /** Returns how many particles are in the ring. */
  findRing(cell: number): number {
    const { panels, resolution } = this.fabric;
    const last = resolution - 1;
    const panel = panels[(cell / (last * last)) | 0];
    const left = cell % last;
    const top = ((cell / last) | 0) % last;
    let count = 0;
    for (let row = Math.max(0, top - 1); row <= Math.min(last, top + 2); row++) {
      for (let column = Math.max(0, left - 1); column <= Math.min(last, left + 2); column++) {
        const isCorner = row >= top && row <= top + 1 && column >= left && column <= left + 1;
        if (!isCorner) this.ring[count++] = panel[column + row * resolution];
      }
    }
    return count;
  }

  /** `along` is the lattice stride from one particle of a thread to the next, and `across` from thread to thread. */
  private markThreads(panel: Int32Array, along: number, across: number): void {
    const { positions, isCreased } = this;
    const { resolution, columnGap, rowGap } = this.fabric;
    const limit = SQUARED_SPAN * (along === 1 ? columnGap * columnGap : rowGap * rowGap);
    for (let thread = 0; thread < resolution; thread++) {
      for (let n = 1, point = thread * across + along; n < resolution - 1; n++, point += along) {
        const before = 3 * panel[point - along];
        const after = 3 * panel[point + along];
        const x = positions[after] - positions[before];
        const y = positions[after + 1] - positions[before + 1];
        const z = positions[after + 2] - positions[before + 2];
        if (x * x + y * y + z * z < limit) isCreased[panel[point]] = 1;
      }
    }
  }
}
