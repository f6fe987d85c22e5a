// The water's outlines, by marching squares.
import type { Point, Region } from '../../math/index.ts';
import { SURFACE, type WaterField } from './field.ts';

/** A cell's corners are the bits of `wet`, anticlockwise from the bottom left. */
const isWet = (wet: number, corner: number) => (wet >> (corner % 4)) & 1;

/** Closed outlines with the water on their left, so that a hollow winds clockwise. */
export function traceSurface(field: WaterField): Region {
  const next = linkCrossings(field);
  const outlines: Point[][] = [];
  for (const start of next.keys()) {
    const outline: Point[] = [];
    for (let edge: number | undefined = start; edge !== undefined && next.has(edge);) {
      outline.push(crossingOf(field, edge));
      const ahead = next.get(edge);
      next.delete(edge);
      edge = ahead;
    }
    outlines.push(outline);
  }
  return outlines;
}

/** For each edge of the grid that the outline crosses, the one it crosses next. Node n has edges 2n, to the right, and 2n + 1, up. */
function linkCrossings({ wetness, grid: { columns, rows } }: WaterField): Map<number, number> {
  const next = new Map<number, number>();
  const sideOffsets = [0, 3, 2 * columns, 1];
  for (let node = 0; node < (rows - 1) * columns - 1; node++) {
    const wet =
      Number(wetness[node] > SURFACE) |
      (Number(wetness[node + 1] > SURFACE) << 1) |
      (Number(wetness[node + columns + 1] > SURFACE) << 2) |
      (Number(wetness[node + columns] > SURFACE) << 3);
    if (wet === 0 || wet === 15) continue;
    for (let side = 0; side < 4; side++) {
      if (!isWet(wet, side) || isWet(wet, side + 1)) continue;
      let exit = side + 1;
      while (!isWet(wet, exit + 1)) exit++;
      next.set(2 * node + sideOffsets[side], 2 * node + sideOffsets[exit % 4]);
    }
  }
  return next;
}

function crossingOf({ wetness, grid }: WaterField, edge: number): Point {
  const { columns } = grid;
  const [node, isUp] = [edge >> 1, edge & 1];
  const share = (SURFACE - wetness[node]) / (wetness[node + (isUp ? columns : 1)] - wetness[node]);
  return grid.toWorld(
    0.5 + (node % columns) + (isUp ? 0 : share),
    0.5 + Math.floor(node / columns) + (isUp ? share : 0),
  );
}
