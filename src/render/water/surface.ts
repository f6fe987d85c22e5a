// From drops to outlines: each drop adds a bump to a grid, and marching squares traces the grid at one height.
import type { Box } from '../../math/index.ts';
import { DROP_SPACING, type World } from '../../physics/index.ts';

/** The radius of a drop's bump, in metres. Wider makes a calmer surface and fatter droplets. */
const REACH = 2.1 * DROP_SPACING;

/** The height that is traced. A lone drop's bump is 1 high, and deep water about 4.6. */
const LEVEL = 0.62;

const FINEST_CELL = 0.6 * DROP_SPACING;
const MOST_CELLS = 60_000;

/** Each pass irons ripples out of the surface, and shrinks droplets a little. */
const SMOOTHING_PASSES = 5;

export class WaterSurface {
  private heights = new Float32Array(0);
  private left = 0;
  private bottom = 0;
  private cell = FINEST_CELL;
  private columns = 0;
  private rows = 0;

  /** Closed outlines as x0, y0, x1, y1, ..., with the water on their left, so that a hollow winds clockwise. */
  trace(water: World['water'], blend: number, visible: Box): number[][] {
    if (!this.layGrid(water, visible)) return [];
    const { x, y, lastX, lastY, count } = water;
    for (let i = 0; i < count; i++) {
      this.addBump(lastX[i] + blend * (x[i] - lastX[i]), lastY[i] + blend * (y[i] - lastY[i]));
    }
    const next = this.linkCrossings();
    const outlines: number[][] = [];
    for (const start of next.keys()) {
      const outline: number[] = [];
      for (let edge: number | undefined = start; edge !== undefined && next.has(edge);) {
        this.pushCrossing(outline, edge);
        const ahead = next.get(edge);
        next.delete(edge);
        edge = ahead;
      }
      outlines.push(smooth(outline));
    }
    return outlines;
  }

  /** Covers the drops that are in view. Returns whether there are any. */
  private layGrid({ x, y, count }: World['water'], visible: Box): boolean {
    let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let i = 0; i < count; i++) {
      if (x[i] < visible[0] - 1 || y[i] < visible[1] - 1 || x[i] > visible[2] + 1 || y[i] > visible[3] + 1) continue;
      left = Math.min(left, x[i]);
      bottom = Math.min(bottom, y[i]);
      right = Math.max(right, x[i]);
      top = Math.max(top, y[i]);
    }
    if (left > right) return false;
    const margin = 3 * REACH;
    const [width, height] = [right - left + 2 * margin, top - bottom + 2 * margin];
    // Cells that double in size and keep to one lattice do not make the surface shimmer as the grid changes.
    for (this.cell = FINEST_CELL; width * height > MOST_CELLS * this.cell ** 2;) this.cell *= 2;
    this.left = this.cell * Math.floor((left - margin) / this.cell - 1);
    this.bottom = this.cell * Math.floor((bottom - margin) / this.cell - 1);
    this.columns = Math.ceil(width / this.cell) + 4;
    this.rows = Math.ceil(height / this.cell) + 4;
    const size = this.columns * this.rows;
    if (size > this.heights.length) this.heights = new Float32Array(2 * size);
    this.heights.fill(0, 0, size);
    return true;
  }

  /** The border of the grid stays dry, so that every outline closes. */
  private addBump(x: number, y: number): void {
    const { heights, columns, cell } = this;
    const across = (x - this.left) / cell;
    const up = (y - this.bottom) / cell;
    const reach = Math.max(REACH / cell, 1.5);
    const lastColumn = Math.min(columns - 2, across + reach);
    const lastRow = Math.min(this.rows - 2, up + reach);
    for (let row = Math.max(1, Math.ceil(up - reach)); row <= lastRow; row++) {
      for (let column = Math.max(1, Math.ceil(across - reach)); column <= lastColumn; column++) {
        const near = 1 - ((column - across) ** 2 + (row - up) ** 2) / (reach * reach);
        if (near > 0) heights[row * columns + column] += near * near;
      }
    }
  }

  /** For each edge of the grid that the outline crosses, the one it crosses next. Node n has edges 2n, to the right, and 2n + 1, up. */
  private linkCrossings(): Map<number, number> {
    const { heights, columns, rows } = this;
    const next = new Map<number, number>();
    const sideOffsets = [0, 3, 2 * columns, 1];
    for (let node = 0; node < (rows - 1) * columns - 1; node++) {
      const wet =
        Number(heights[node] > LEVEL) |
        (Number(heights[node + 1] > LEVEL) << 1) |
        (Number(heights[node + columns + 1] > LEVEL) << 2) |
        (Number(heights[node + columns] > LEVEL) << 3);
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

  private pushCrossing(outline: number[], edge: number): void {
    const { heights, columns, cell } = this;
    const [node, isUp] = [edge >> 1, edge & 1];
    const share = (LEVEL - heights[node]) / (heights[node + (isUp ? columns : 1)] - heights[node]);
    outline.push(
      this.left + cell * ((node % columns) + (isUp ? 0 : share)),
      this.bottom + cell * (Math.floor(node / columns) + (isUp ? share : 0)),
    );
  }
}

/** A cell's corners are the bits of `wet`, anticlockwise from the bottom left. */
const isWet = (wet: number, corner: number) => (wet >> (corner % 4)) & 1;

function smooth(outline: number[]): number[] {
  const { length } = outline;
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    outline = outline.map((value, k, all) => (2 * value + all[(k + 2) % length] + all[(k + length - 2) % length]) / 4);
  }
  return outline;
}
