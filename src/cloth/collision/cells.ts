import { length } from '../../math/index.ts';
import type { Fabric } from '../fabric.ts';
import type { Heap } from '../heap.ts';

/** The integers of a `Cell` in kernels/cells.ts. */
const CELL = { corners: 4, edges: 5, triangles: 6, size: 8 };

/** Of a cell's six triangle corners, the four that go round it. */
const ROUND = [0, 1, 2, 4];

/** For each of a cell's two triangles, its corners among those four. */
const CORNERS_OF = [
  [0, 1, 2],
  [2, 3, 0],
];

/** Writes what is left of the fabric for the kernels. Each corner and edge goes to the first cell that still has it. */
export function bindCells(heap: Heap, fabric: Fabric): void {
  const { triangles, torn } = fabric;
  const count = torn.length / 2;
  const cells = heap.integers(CELL.size * count);
  const isOwned = new Uint8Array(fabric.particleCount);
  for (let cell = 0, at = 0; cell < count; cell++, at += CELL.size) {
    for (let corner = 0; corner < 4; corner++) cells[at + corner] = triangles[6 * cell + ROUND[corner]];
    for (let half = 0; half < 2; half++) {
      if (torn[2 * cell + half]) continue;
      cells[at + CELL.triangles] |= 1 << half;
      for (const corner of CORNERS_OF[half]) {
        if (!isOwned[cells[at + corner]]) cells[at + CELL.corners] |= 1 << corner;
        isOwned[cells[at + corner]] = 1;
      }
    }
  }
  for (const { from, to, bias, triangles: sides } of fabric.edges) {
    const owner = torn[sides[0]] ? sides[sides.length - 1] : sides[0];
    if (torn[owner]) continue;
    const at = CELL.size * (owner >> 1);
    const [one, other] = [cells.indexOf(from, at) - at, cells.indexOf(to, at) - at];
    cells[at + CELL.edges] |= 1 << (bias ? 4 : (one + 1) % 4 === other ? one : other);
  }
  heap.kernels.bindCells(cells.byteOffset, count, length(fabric.columnGap, fabric.rowGap));
}
