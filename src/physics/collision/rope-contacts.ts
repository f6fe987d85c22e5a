import { ROPE, TERRAIN } from '../bodies/tables.ts';
import type { IndexList } from '../table.ts';
import { CONTACT_MARGIN, ROPE_RADIUS, SKIN } from '../tuning.ts';
import type { World } from '../world.ts';
import { updateCapsuleNormals, measureCapsule, nearest } from './capsule.ts';
import { addContact, isEasing } from './contacts.ts';
import { ROPED } from './tables.ts';

/** A rope has no inside, so there is no overlap to recover from: it is held on whichever side of things it lies. */
export function findRopeContacts(world: World, pair: number, edgesA: IndexList, edgesB: IndexList): void {
  const { pairs, contacts } = world;
  findNearCapsules(world, pair, edgesA, edgesB, 1);
  findNearCapsules(world, pair, edgesB, edgesA, -1);
  pairs.state[pair] = ROPED;
  pairs.impactSpeed[pair] = Infinity;
  pairs.endContact[pair] = contacts.count;
  updateCapsuleNormals(world, pair, true);
}

function findNearCapsules(world: World, pair: number, points: IndexList, edges: IndexList, side: number): void {
  const { particles, bodies, terrain, pairs, contacts } = world;
  const { x, y, next } = particles;
  const owner = side > 0 ? pairs.a[pair] : pairs.b[pair];
  const pointsAreRope = owner !== TERRAIN && bodies.kind[owner] === ROPE;
  const reach = SKIN + ROPE_RADIUS + CONTACT_MARGIN + pairs.slack[pair];
  const isNew = isEasing(world, pair);
  for (let p = 0; p < points.count; p++) {
    const point = points.items[p];
    if (owner === TERRAIN && !terrain.pointed[point]) continue;
    for (let e = 0; e < edges.count; e++) {
      const edge = edges.items[e];
      measureCapsule(world, point, edge);
      if (nearest.squared > reach * reach || nearest.along === 1) continue;
      // A bead that has got inside, or is tied there, is let go.
      const outward = nearest.awayX * (y[next[edge]] - y[edge]) - nearest.awayY * (x[next[edge]] - x[edge]);
      if (pointsAreRope && outward <= 0) continue;
      const contact = addContact(world, pair, point, edge, side);
      contacts.gap[contact] = isNew ? Math.sqrt(nearest.squared) : SKIN + ROPE_RADIUS;
    }
  }
}
