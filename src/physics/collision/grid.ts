import { IndexList } from '../table.ts';
import type { SweptBounds } from './tables.ts';

/** A hashed grid of boxes, built by counting sort. Building it and asking it cost a constant time per body. */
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
  private mask = 0;

  build(sweptBounds: SweptBounds, bodies: IndexList): void {
    // With cells as wide as the root mean square of the boxes, the entries stay linear in the bodies, however unequal.
    let squares = 0;
    for (let k = 0; k < bodies.count; k++) {
      const body = bodies.items[k];
      const side = Math.max(sweptBounds.right[body] - sweptBounds.left[body], sweptBounds.top[body] - sweptBounds.bottom[body]);
      squares += side * side;
    }
    this.cellsPerMetre = Math.sqrt(bodies.count / squares);
    const buckets = 2 << (32 - Math.clz32(bodies.count));
    this.mask = buckets - 1;
    this.starts.resize(buckets + 1);
    const starts = this.starts.items.fill(0, 0, buckets + 1);

    this.enter(sweptBounds, bodies, false);
    for (let bucket = 1; bucket <= buckets; bucket++) starts[bucket] += starts[bucket - 1];
    this.entries.resize(starts[buckets]);
    this.enter(sweptBounds, bodies, true);
  }

  cover(sweptBounds: SweptBounds, body: number): void {
    this.firstColumn = Math.floor(sweptBounds.left[body] * this.cellsPerMetre) | 0;
    this.lastColumn = Math.floor(sweptBounds.right[body] * this.cellsPerMetre) | 0;
    this.firstRow = Math.floor(sweptBounds.bottom[body] * this.cellsPerMetre) | 0;
    this.lastRow = Math.floor(sweptBounds.top[body] * this.cellsPerMetre) | 0;
  }

  /** Cells of one row get consecutive buckets, so that neighbours are near in memory. */
  bucket(column: number, row: number): number {
    return (column + (Math.imul(row, 0x9e3779b1) >> 12)) & this.mask;
  }

  /** Counts the bodies in each bucket, or, once the counts are summed, fills each bucket from its end. */
  private enter(sweptBounds: SweptBounds, bodies: IndexList, filling: boolean): void {
    const starts = this.starts.items;
    for (let k = bodies.count - 1; k >= 0; k--) {
      const body = bodies.items[k];
      this.cover(sweptBounds, body);
      for (let row = this.firstRow; row <= this.lastRow; row++) {
        for (let column = this.firstColumn; column <= this.lastColumn; column++) {
          if (filling) this.entries.items[--starts[this.bucket(column, row)]] = body;
          else starts[this.bucket(column, row)]++;
        }
      }
    }
  }
}
