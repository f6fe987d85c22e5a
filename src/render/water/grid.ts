// A grid over the water that is in view, and what can be done to any layer of values on it.
import { type Box, length, type Point } from '../../math/index.ts';
import { DROP_SPACING, type World } from '../../physics/index.ts';

const FINEST_CELL = 0.6 * DROP_SPACING;
const MOST_CELLS = 40_000;

/** Around the drops, in metres: room for their blur, and for a sunken body that no drop lies under. */
const MARGIN = 1;

/** Its rows are level, whichever way gravity pulls. A value stands at the middle of its cell. */
export class Grid {
  columns = 0;
  rows = 0;
  /** In metres. */
  cell = FINEST_CELL;

  /** Along a row, as a unit vector of the world. */
  private levelX = 1;
  private levelY = 0;
  private left = 0;
  private bottom = 0;
  private scratch = new Float32Array(0);

  get size(): number {
    return this.columns * this.rows;
  }

  /** Covers the drops that are in view. Returns whether there are any. */
  lay({ water: { x, y, count }, settings: { gravity } }: World, visible: Box): boolean {
    const pull = length(...gravity);
    [this.levelX, this.levelY] = pull > 0 ? [-gravity[1] / pull, gravity[0] / pull] : [1, 0];
    let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let i = 0; i < count; i++) {
      if (x[i] < visible[0] - 1 || y[i] < visible[1] - 1 || x[i] > visible[2] + 1 || y[i] > visible[3] + 1) continue;
      const along = this.level(x[i], y[i]);
      const up = this.height(x[i], y[i]);
      left = Math.min(left, along);
      bottom = Math.min(bottom, up);
      right = Math.max(right, along);
      top = Math.max(top, up);
    }
    if (left > right) return false;
    const [width, height] = [right - left + 2 * MARGIN, top - bottom + 2 * MARGIN];
    // Cells that double in size and keep to one lattice do not make the surface shimmer as the grid changes.
    const cellsAt = (cell: number) => (width / cell + 8) * (height / cell + 8);
    for (this.cell = FINEST_CELL; cellsAt(this.cell) > MOST_CELLS;) this.cell *= 2;
    this.left = this.cell * Math.floor((left - MARGIN) / this.cell - 3);
    this.bottom = this.cell * Math.floor((bottom - MARGIN) / this.cell - 3);
    this.columns = Math.ceil(width / this.cell) + 7;
    this.rows = Math.ceil(height / this.cell) + 7;
    return true;
  }

  /** The part of a vector of the world that lies along a row. */
  level(x: number, y: number): number {
    return x * this.levelX + y * this.levelY;
  }

  height(x: number, y: number): number {
    return y * this.levelX - x * this.levelY;
  }

  /** A point of the world, in cells from the grid's corner. */
  across(x: number, y: number): number {
    return (this.level(x, y) - this.left) / this.cell;
  }

  up(x: number, y: number): number {
    return (this.height(x, y) - this.bottom) / this.cell;
  }

  toWorld(across: number, up: number): Point {
    const [along, height] = [this.left + this.cell * across, this.bottom + this.cell * up];
    return [along * this.levelX - height * this.levelY, along * this.levelY + height * this.levelX];
  }

  /** Whether the four cells around a place are all on the grid. */
  holds(across: number, up: number): boolean {
    return across >= 0.5 && up >= 0.5 && across < this.columns - 0.5 && up < this.rows - 0.5;
  }

  /** A layer of zeros, in the memory of an old one if that is large enough. */
  blank(old: Float32Array): Float32Array {
    return old.length < this.size ? new Float32Array(2 * this.size) : old.fill(0, 0, this.size);
  }

  /** Shares an amount among the four cells around a place. */
  splat(layer: Float32Array, across: number, up: number, amount: number): void {
    const column = Math.floor(across - 0.5);
    const row = Math.floor(up - 0.5);
    const s = across - 0.5 - column;
    const t = up - 0.5 - row;
    const at = row * this.columns + column;
    layer[at] += amount * (1 - s) * (1 - t);
    layer[at + 1] += amount * s * (1 - t);
    layer[at + this.columns] += amount * (1 - s) * t;
    layer[at + this.columns + 1] += amount * s * t;
  }

  sample(layer: Float32Array, across: number, up: number): number {
    const column = Math.floor(across - 0.5);
    const row = Math.floor(up - 0.5);
    const s = across - 0.5 - column;
    const t = up - 0.5 - row;
    const at = row * this.columns + column;
    const lower = layer[at] + s * (layer[at + 1] - layer[at]);
    const upper = layer[at + this.columns] + s * (layer[at + this.columns + 1] - layer[at + this.columns]);
    return lower + t * (upper - lower);
  }

  /** A binomial blur, with a standard deviation of one cell. Rows wrap, which only touches the dry border. */
  blur(layer: Float32Array): void {
    if (this.scratch.length < this.size) this.scratch = new Float32Array(2 * this.size);
    blurAlong(layer, this.scratch, 1, this.size);
    blurAlong(this.scratch, layer, this.columns, this.size);
  }
}

function blurAlong(from: Float32Array, to: Float32Array, step: number, size: number): void {
  for (let k = 0; k < 2 * step; k++) {
    to[k] = from[k];
    to[size - 1 - k] = from[size - 1 - k];
  }
  for (let k = 2 * step; k < size - 2 * step; k++) {
    to[k] = (from[k - 2 * step] + from[k + 2 * step] + 4 * (from[k - step] + from[k + step]) + 6 * from[k]) / 16;
  }
}
