type Column = Float64Array | Int32Array | Uint8Array;

/** A copy of a table's rows, column by column. */
export type Rows = readonly Column[];

export const floats = (): Float64Array => new Float64Array(0);
export const integers = (): Int32Array => new Int32Array(0);
export const flags = (): Uint8Array => new Uint8Array(0);

/**
 * Rows stored as one typed array per attribute. A subclass declares its columns as fields. Growing replaces the arrays,
 * so do not hold a column across `reserve` or `resize`.
 */
export abstract class Table {
  count = 0;
  capacity = 0;

  /**
   * Makes room for `extra` more rows, after which `count++` appends one. A hot loop checks `capacity` itself first: this
   * method sees every kind of table, which makes it slow in V8.
   */
  reserve(extra: number): void {
    if (this.count + extra > this.capacity) this.grow(this.count + extra);
  }

  resize(count: number): void {
    if (count > this.capacity) this.grow(count);
    this.count = count;
  }

  /** Replaces `removed` rows at `start` with `added` rows of zeros, and keeps the order of the rest. */
  splice(start: number, removed: number, added = 0): void {
    const end = this.count;
    this.resize(end + added - removed);
    for (const [, column] of this.columns()) {
      column.copyWithin(start + added, start + removed, end).fill(0, start, start + added);
    }
  }

  /** Appends rows of zeros and returns the index of the first. */
  addBlank(count = 1): number {
    this.splice(this.count, 0, count);
    return this.count - count;
  }

  copyRows(start = 0): Rows {
    return this.columns().map(([, column]) => column.slice(start, this.count));
  }

  /** Makes `rows` the table's rows from `start` on. */
  setRows(rows: Rows, start = 0): void {
    this.resize(start + rows[0].length);
    this.columns().forEach(([, column], index) => column.set(rows[index], start));
  }

  private columns(): [string, Column][] {
    return Object.entries(this).filter((entry): entry is [string, Column] => ArrayBuffer.isView(entry[1]));
  }

  private grow(needed: number): void {
    this.capacity = Math.max(needed, Math.ceil(1.25 * this.capacity), 64);
    for (const [name, column] of this.columns()) {
      const grown = new (column.constructor as new (length: number) => Column)(this.capacity);
      grown.set(column);
      Object.assign(this, { [name]: grown });
    }
  }
}

/** A growable list of row indices. */
export class IndexList {
  items = new Int32Array(64);
  count = 0;

  push(item: number): void {
    if (this.count === this.items.length) this.grow(this.count + 1);
    this.items[this.count++] = item;
  }

  resize(count: number): void {
    if (count > this.items.length) this.grow(count);
    this.count = count;
  }

  private grow(needed: number): void {
    const grown = new Int32Array(2 * needed);
    grown.set(this.items);
    this.items = grown;
  }
}

/** The row of an id in a table whose ids ascend, or -1. Ids are never reused, so a stale one is always caught. */
export function findRow({ id, count }: { id: Int32Array; count: number }, wanted: number): number {
  let low = 0;
  let high = count - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    if (id[middle] === wanted) return middle;
    if (id[middle] < wanted) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
