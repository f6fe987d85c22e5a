// Keeps contacts true as their bodies slide and turn, without a new search.
import type { World } from '../world.ts';
import { AFTER, BEFORE, HERE } from './nearest.ts';

/** The most edges that a contact walks over in one substep. */
const MOST_HOPS = 8;

/** Walks each of a pair's contacts to the nearest edge or corner of the other outline, and takes its normal. */
export function updateNormals({ particles, pairs, contacts, nearest }: World, pair: number): void {
  const { x, y, next, previous } = particles;
  const { along, normalX, normalY, gap } = contacts;
  for (let contact = pairs.firstContact[pair], end = pairs.endContact[pair]; contact < end; contact++) {
    nearest.pointX = x[contacts.point[contact]];
    nearest.pointY = y[contacts.point[contact]];
    let edge = contacts.edge[contact];
    let way = BEFORE;
    for (let hops = 0; hops < MOST_HOPS && way !== HERE; hops++) {
      way = nearest.measure(particles, edge, false);
      if (way !== HERE) edge = way === AFTER ? next[edge] : previous[edge];
    }
    if (way !== HERE) continue;
    // A new edge may be nearer than the old one's gap, and must ease out from there as a new contact would.
    if (edge !== contacts.edge[contact]) gap[contact] = Math.min(gap[contact], nearest.distance);
    // A crushed tip can turn inside out for a moment. A point that is clear of it must not then be taken to be within.
    const agreement = normalX[contact] * nearest.normalX + normalY[contact] * nearest.normalY;
    if (agreement < 0 && nearest.distance < 0) gap[contact] = -Infinity;
    contacts.edge[contact] = edge;
    along[contact] = nearest.along;
    normalX[contact] = nearest.normalX;
    normalY[contact] = nearest.normalY;
  }
}

/**
 * The same for edges that can be touched from either face: a rope's, and a body's own. The normal points to wherever the
 * particle is, unless it has just been pressed through the edge and is to come back.
 */
export function updateTwoSidedNormals({ particles, pairs, contacts, nearest }: World, pair: number): void {
  for (let contact = pairs.firstContact[pair]; contact < pairs.endContact[pair]; contact++) {
    nearest.pointX = particles.x[contacts.point[contact]];
    nearest.pointY = particles.y[contacts.point[contact]];
    nearest.measure(particles, contacts.edge[contact], true);
    const agreement = contacts.normalX[contact] * nearest.normalX + contacts.normalY[contact] * nearest.normalY;
    const sign = agreement < 0 && nearest.along > 0 && nearest.along < 1 ? -1 : 1;
    contacts.along[contact] = nearest.along;
    contacts.normalX[contact] = sign * nearest.normalX;
    contacts.normalY[contact] = sign * nearest.normalY;
  }
}
