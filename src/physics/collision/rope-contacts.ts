// A rope has no inside, so there is no overlap to recover from: it is held on whichever side of things it lies.
import { ROPE } from '../bodies/tables.ts';
import type { IndexList } from '../table.ts';
import { CONTACT_MARGIN, ROPE_RADIUS, SKIN } from '../tuning.ts';
import type { World } from '../world.ts';
import { addContact, isEasing } from './contacts.ts';
import { edgesCross } from './crossings.ts';
import { ROPED } from './tables.ts';

/** Where a rope runs into a thing, this many links either way let it go. They would hold it as a skewer does. */
const THREADED_LINKS = 2;

export function findRopeContacts(world: World, pair: number, edgesA: IndexList, edgesB: IndexList): void {
  const { particles, bodies, pairs, contacts, nearest } = world;
  const { x, y, next, previous, pointed } = particles;
  const side = bodies.kind[pairs.a[pair]] === ROPE ? 1 : -1;
  const links = side > 0 ? edgesA : edgesB;
  const edges = side > 0 ? edgesB : edgesA;
  const reach = SKIN + ROPE_RADIUS + CONTACT_MARGIN + pairs.slack[pair];
  pairs.state[pair] = ROPED;
  pairs.impactSpeed[pair] = Infinity;
  dropThreadedLinks(world, links, edges);

  for (let j = 0; j < links.count; j++) {
    const bead = links.items[j];
    for (let k = 0; k < edges.count; k++) {
      const corner = edges.items[k];
      const edgeX = x[next[corner]] - x[corner];
      const edgeY = y[next[corner]] - y[corner];
      nearest.pointX = x[bead];
      nearest.pointY = y[bead];
      nearest.measure(particles, corner, true);
      const isOutside = nearest.normalX * edgeY - nearest.normalY * edgeX > 0;
      if (nearest.distance < reach && nearest.along < 1 && isOutside)
        addContact(world, pair, bead, corner, side, nearest);

      if (!pointed[corner]) continue;
      nearest.pointX = x[corner];
      nearest.pointY = y[corner];
      nearest.measure(particles, bead, true);
      const chordX = x[next[corner]] - x[previous[corner]];
      const chordY = y[next[corner]] - y[previous[corner]];
      const facesLink = nearest.normalX * chordY - nearest.normalY * chordX < 0;
      if (nearest.distance < reach && nearest.along < 1 && facesLink)
        addContact(world, pair, corner, bead, -side, nearest);
    }
  }
  pairs.endContact[pair] = contacts.count;
  if (!isEasing(world, pair)) contacts.gap.fill(SKIN + ROPE_RADIUS, pairs.firstContact[pair], contacts.count);
}

/** A rope runs into a thing where it crosses its outline, or ends on it. The links are in ascending order. */
function dropThreadedLinks(world: World, links: IndexList, edges: IndexList): void {
  let kept = 0;
  let threaded = -Infinity;
  for (let j = 0; j < links.count; j++) {
    const link = links.items[j];
    if (runsInto(world, link, edges)) {
      threaded = link;
      while (kept > 0 && links.items[kept - 1] >= link - THREADED_LINKS) kept--;
    } else if (link > threaded + THREADED_LINKS) {
      links.items[kept++] = link;
    }
  }
  links.count = kept;
}

function runsInto(world: World, link: number, edges: IndexList): boolean {
  const { particles, nearest } = world;
  const isEnd = particles.next[link] === link || particles.previous[link] === link;
  nearest.pointX = particles.x[link];
  nearest.pointY = particles.y[link];
  for (let k = 0; k < edges.count; k++) {
    if (edgesCross(world, link, edges.items[k])) return true;
    if (!isEnd) continue;
    nearest.measure(particles, edges.items[k], true);
    if (nearest.distance < SKIN) return true;
  }
  return false;
}
