// How much of each cell is solid. Each edge marks where a row goes into its outline or out of it, and a sum along the
// row does the rest, as in a font rasteriser.
import { clamp } from '../../math/index.ts';
import { ROPE, type World } from '../../physics/index.ts';
import type { Grid } from './grid.ts';

export function coverTerrain(grid: Grid, layer: Float32Array, { particles, terrain }: World): void {
  for (let i = 0; i < terrain.corners.length; i++) markEdge(grid, layer, particles, i, 1);
  sumRows(grid, layer);
}

export function coverBodies(grid: Grid, layer: Float32Array, { particles, bodies }: World, blend: number): void {
  for (let body = 0; body < bodies.count; body++) {
    const across = grid.across(bodies.centreX[body], bodies.centreY[body]);
    const up = grid.up(bodies.centreX[body], bodies.centreY[body]);
    const reach = (bodies.right[body] - bodies.left[body] + bodies.top[body] - bodies.bottom[body]) / grid.cell;
    const isNear = across > -reach && up > -reach && across < grid.columns + reach && up < grid.rows + reach;
    if (!isNear || bodies.kind[body] === ROPE) continue;
    for (let i = bodies.first[body]; i < bodies.end[body]; i++) markEdge(grid, layer, particles, i, blend);
  }
  sumRows(grid, layer);
}

/** The edge from particle i, which has the solid on its left. */
function markEdge(grid: Grid, layer: Float32Array, particles: World['particles'], i: number, blend: number): void {
  const { x, y, lastX, lastY } = particles;
  const j = particles.next[i];
  const ax = x[i] + (blend - 1) * (x[i] - lastX[i]);
  const ay = y[i] + (blend - 1) * (y[i] - lastY[i]);
  const bx = x[j] + (blend - 1) * (x[j] - lastX[j]);
  const by = y[j] + (blend - 1) * (y[j] - lastY[j]);
  const fromAcross = grid.across(ax, ay);
  const fromUp = grid.up(ax, ay);
  const rise = grid.up(bx, by) - fromUp;
  const slope = (grid.across(bx, by) - fromAcross) / rise;
  const high = Math.min(grid.rows, fromUp + Math.max(rise, 0));
  for (let low = Math.max(0, fromUp + Math.min(rise, 0)); low < high; low = Math.floor(low) + 1) {
    const height = Math.min(high, Math.floor(low) + 1) - low;
    // A shallow edge crosses many cells of one row, and each takes its share.
    const pieces = clamp(Math.ceil(Math.abs(slope) * height), 1, 4 * grid.columns);
    const share = (-Math.sign(rise) * height) / pieces;
    for (let piece = 0; piece < pieces; piece++) {
      const across = Math.max(0, fromAcross + slope * (low + (height * (piece + 0.5)) / pieces - fromUp));
      if (across >= grid.columns) continue;
      const column = Math.floor(across);
      const at = Math.floor(low) * grid.columns + column;
      layer[at] += share * (1 + column - across);
      if (column + 1 < grid.columns) layer[at + 1] += share * (across - column);
    }
  }
}

function sumRows({ columns, size }: Grid, layer: Float32Array): void {
  for (let start = 0; start < size; start += columns) {
    let sum = 0;
    for (let k = start; k < start + columns; k++) layer[k] = Math.min(1, Math.max(0, (sum += layer[k])));
  }
}
