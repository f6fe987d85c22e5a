import { floats, IndexList, integers, Table } from '../table.ts';
import { KERNEL } from './kernel.ts';
import type { Water } from './water.ts';

/** Neighbours are found once a tick, this far out, since drops close in as it goes. */
const SEARCH = 1.05 * KERNEL;

/** Pairs of drops, each once, with the gradient of the kernel between them in this substep. */
class Links extends Table {
  other = integers();
  gradientX = floats();
  gradientY = floats();
}

export const links = new Links();

/** Drop i has the links `firstLink[i]..firstLink[i + 1]`. */
export const firstLink = new IndexList();

/** A hashed grid, built by counting sort: bucket k holds `sorted[starts[k]..starts[k + 1])`. */
const starts = new IndexList();
const sorted = new IndexList();
const buckets = new IndexList();

/** Rows are a fixed number of buckets apart, so a cell's neighbours are found from its bucket alone. */
const ROW_STRIDE = 181;

export function linkNeighbours({ x, y, count }: Water): void {
  const size = Math.max(1024, 2 << (32 - Math.clz32(count)));
  const mask = size - 1;
  starts.resize(size + 1);
  sorted.resize(count);
  buckets.resize(count);
  firstLink.resize(count + 1);
  const start = starts.items.fill(0, 0, size + 1);
  const bucketOf = buckets.items;
  const inOrder = sorted.items;
  for (let i = 0; i < count; i++) {
    bucketOf[i] = (Math.floor(x[i] / SEARCH) + ROW_STRIDE * Math.floor(y[i] / SEARCH)) & mask;
    start[bucketOf[i]]++;
  }
  for (let bucket = 1; bucket <= size; bucket++) start[bucket] += start[bucket - 1];
  for (let i = count - 1; i >= 0; i--) inOrder[--start[bucketOf[i]]] = i;

  links.count = 0;
  for (let i = 0; i < count; i++) {
    firstLink.items[i] = links.count;
    if (links.count + count > links.capacity) links.reserve(count);
    const { other } = links;
    let linked = links.count;
    // Half of the cells around serve: this one, the one to the right, and the three above.
    for (let cell = 0; cell < 5; cell++) {
      const bucket = (bucketOf[i] + (cell < 2 ? cell : ROW_STRIDE + cell - 3)) & mask;
      for (let entry = start[bucket], end = start[bucket + 1]; entry < end; entry++) {
        const j = inOrder[entry];
        const dx = x[i] - x[j];
        const dy = y[i] - y[j];
        if (dx * dx + dy * dy < SEARCH * SEARCH && (cell > 0 || j > i)) other[linked++] = j;
      }
    }
    links.count = linked;
  }
  firstLink.items[count] = links.count;
}
