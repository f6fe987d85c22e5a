import type { World } from '../world.ts';
import { NEIGHBOUR_REACH } from './kernel.ts';

/** The most drops that one tries. At rest it tries about thirty. Thousands on one spot would cost the square of their number. */
const MOST_TRIED = 160;

export function linkNeighbours({ water: { x, y, count }, fluid: { grid, drops, links, firstLink } }: World): void {
  drops.resize(count);
  for (let i = 0; i < count; i++) drops.items[i] = i;
  grid.build(drops, x, y);
  const starts = grid.starts.items;
  const entries = grid.entries.items;

  firstLink.resize(count + 1);
  links.count = 0;
  for (let i = 0; i < count; i++) {
    firstLink.items[i] = links.count;
    if (links.count + MOST_TRIED > links.capacity) links.reserve(MOST_TRIED);
    const { other } = links;
    let linked = links.count;
    grid.cover(i);
    // Half of the cells around serve: this one, the one to the right, and the three above.
    for (let cell = 0; cell < 5; cell++) {
      const bucket = grid.bucket(grid.firstColumn + (cell < 2 ? cell : cell - 3), grid.firstRow + +(cell >= 2));
      const end = starts[bucket + 1];
      for (let entry = Math.max(starts[bucket], end - MOST_TRIED / 5); entry < end; entry++) {
        const j = entries[entry];
        const dx = x[i] - x[j];
        const dy = y[i] - y[j];
        if (dx * dx + dy * dy < NEIGHBOUR_REACH * NEIGHBOUR_REACH && (cell > 0 || j > i)) other[linked++] = j;
      }
    }
    links.count = linked;
  }
  firstLink.items[count] = links.count;
}
