import { contours } from 'd3-contour';
import type { Box, Point } from '../../math/index.ts';

/** The side of a cell of the grid, and how far a drop is felt on it, in metres. */
const CELL = 0.08;
const REACH = 0.3;

/** The surface is where the drops' bumps, each of height 1, add up to this. */
const SURFACE = 0.7;

/** The outline of the water that the drops stand for. */
export function waterOutline(drops: readonly Point[], view: Box): Path2D {
  // The grid runs past the view, so that the water has no rim along the sides.
  const [left, bottom] = [view[0] - REACH, view[1] - REACH];
  const [across, up] = [view[2] - left, view[3] - bottom].map((side) => Math.ceil((side + REACH) / CELL));
  const heights = new Array<number>(across * up).fill(0);
  const cells = REACH / CELL;
  for (const [x, y] of drops) {
    // The library takes a value to lie at the middle of its cell.
    const [u, v] = [(x - left) / CELL - 0.5, (y - bottom) / CELL - 0.5];
    for (let j = Math.max(0, Math.ceil(v - cells)); j < Math.min(up, v + cells); j++) {
      for (let i = Math.max(0, Math.ceil(u - cells)); i < Math.min(across, u + cells); i++) {
        heights[i + j * across] += Math.max(0, 1 - ((i - u) ** 2 + (j - v) ** 2) / cells ** 2) ** 3;
      }
    }
  }
  const path = new Path2D();
  for (const ring of contours().size([across, up]).contour(heights, SURFACE).coordinates.flat()) {
    ring.forEach(([u, v], k) => path[k === 0 ? 'moveTo' : 'lineTo'](left + CELL * u, bottom + CELL * v));
  }
  return path;
}
