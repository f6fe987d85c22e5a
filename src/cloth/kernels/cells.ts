import { Indices, Records } from './arrays';

/**
 * Two triangles of the weave. A corner or an edge belongs to just one of the cells that share it, so that it is
 * tested once. `Cells` in ../collision writes these.
 */
@unmanaged
export class Cell {
  // In order round the cell. The diagonal runs from the first to the third.
  from: i32;
  wing: i32;
  to: i32;
  otherWing: i32;
  /** A bit for each corner that it owns. */
  corners: i32;
  /** A bit for each edge that it owns: the one that starts at each corner, and then the diagonal. */
  edges: i32;
  /** A bit for each triangle that is not torn out. The first has `wing`, and the second `otherWing`. */
  triangles: i32;

  @inline
  corner(index: i32): i32 {
    return changetype<Indices>(this)[index & 3];
  }

  @inline
  wingOf(triangle: i32): i32 {
    return this.corner(1 + 2 * triangle);
  }

  @inline
  edgeStart(edge: i32): i32 {
    return this.corner(edge);
  }

  @inline
  edgeEnd(edge: i32): i32 {
    return this.corner(edge + 1 + (edge >> 2));
  }
}

export let cells: Records<Cell> = changetype<Records<Cell>>(0);
export let cellCount: i32 = 0;
/** A cell's diagonal at rest, in metres. */
export let diagonal: f32 = 0;

export function bindCells(records: Records<Cell>, count: i32, restDiagonal: f32): void {
  cells = records;
  cellCount = count;
  diagonal = restDiagonal;
}
