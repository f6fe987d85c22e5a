import { IndexList } from '../table.ts';

/** Rows are this many buckets apart, so the cells round any one have different buckets, and are near in memory. */
const ROW_STRIDE = 181;
const FEWEST_BUCKETS = 16;

/** A hashed grid of boxes, built by counting sort. Building it and asking it cost a constant time per box. */
export class Grid {
  /** Bucket k holds `entries[starts[k]..starts[k + 1])`. */
  readonly starts = new IndexList();
  readonly entries = new IndexList();
  /** The cells that `cover` found, inclusive. */
  firstColumn = 0;
  lastColumn = 0;
  firstRow = 0;
  lastRow = 0;
  private cellsPerMetre = 0.5;
  private readonly cell: number;
  private mask = 0;
  private left: Float64Array = new Float64Array(0);
  private bottom = this.left;
  private right = this.left;
  private top = this.left;

  /** With no `cell` size, cells are as wide as the boxes' root mean square, which keeps the entries linear, however unequal. */
  constructor(cell = 0) {
    this.cell = cell;
  }

  /** Enters the boxes in the given rows of four columns. A point is a box whose sides meet. */
  build(rows: IndexList, left: Float64Array, bottom: Float64Array, right = left, top = bottom): void {
    this.left = left;
    this.bottom = bottom;
    this.right = right;
    this.top = top;
    let squares = 0;
    for (let k = 0; k < rows.count; k++) {
      const row = rows.items[k];
      const side = Math.max(this.cell, right[row] - left[row], top[row] - bottom[row]);
      squares += side * side;
    }
    this.cellsPerMetre = Math.sqrt(rows.count / squares);
    const buckets = Math.max(FEWEST_BUCKETS, 2 << (32 - Math.clz32(rows.count)));
    this.mask = buckets - 1;
    this.starts.resize(buckets + 1);
    const starts = this.starts.items.fill(0, 0, buckets + 1);

    this.enter(rows, false);
    for (let bucket = 1; bucket <= buckets; bucket++) starts[bucket] += starts[bucket - 1];
    this.entries.resize(starts[buckets]);
    this.enter(rows, true);
  }

  cover(box: number): void {
    this.firstColumn = Math.floor(this.left[box] * this.cellsPerMetre) | 0;
    this.lastColumn = Math.floor(this.right[box] * this.cellsPerMetre) | 0;
    this.firstRow = Math.floor(this.bottom[box] * this.cellsPerMetre) | 0;
    this.lastRow = Math.floor(this.top[box] * this.cellsPerMetre) | 0;
  }

  bucket(column: number, row: number): number {
    return (column + Math.imul(row, ROW_STRIDE)) & this.mask;
  }

  /** Counts the boxes in each bucket, or, once the counts are summed, fills each bucket from its end. */
  private enter(boxes: IndexList, filling: boolean): void {
    const starts = this.starts.items;
    for (let k = boxes.count - 1; k >= 0; k--) {
      const box = boxes.items[k];
      this.cover(box);
      for (let row = this.firstRow; row <= this.lastRow; row++) {
        for (let column = this.firstColumn; column <= this.lastColumn; column++) {
          if (filling) this.entries.items[--starts[this.bucket(column, row)]] = box;
          else starts[this.bucket(column, row)]++;
        }
      }
    }
  }
}
