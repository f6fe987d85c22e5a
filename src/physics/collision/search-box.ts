import { ringEnd } from '../bodies/rows.ts';
import type { IndexList } from '../table.ts';
import type { World } from '../world.ts';

/** A box that changes, so that asking about it allocates nothing. */
export class SearchBox {
  left = 0.5;
  bottom = 0.5;
  right = 0.5;
  top = 0.5;
}

/**
 * Appends those of the edges `first..end` whose boxes meet the box: those whose ends are not both past the same side
 * of it. Sides are bits, because branches here would be mispredicted half the time.
 */
export function collectEdges(
  { particles: { x, y, next } }: World,
  box: SearchBox,
  first: number,
  end: number,
  found: IndexList,
): void {
  const { left, bottom, right, top } = box;
  let count = found.count;
  found.resize(count + end - first);
  const { items } = found;
  let startSides =
    +(x[first] < left) | (+(x[first] > right) << 1) | (+(y[first] < bottom) << 2) | (+(y[first] > top) << 3);
  for (let edge = first; edge < end; edge++) {
    const to = next[edge];
    const endX = x[to];
    const endY = y[to];
    const endSides = +(endX < left) | (+(endX > right) << 1) | (+(endY < bottom) << 2) | (+(endY > top) << 3);
    items[count] = edge;
    count += +((startSides & endSides) === 0);
    startSides = endSides;
  }
  found.count = count;
}

/** The same for all the edges of a body. */
export function collectBodyEdges(world: World, box: SearchBox, body: number, found: IndexList): void {
  for (let start = world.bodies.first[body], end: number; start < world.bodies.outlineEnd[body]; start = end) {
    end = ringEnd(world, body, start);
    collectEdges(world, box, start, end, found);
  }
}
