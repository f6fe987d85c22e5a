// Contacts with an edge that can be touched from either face: those of a body with itself, and those of a rope.
import type { World } from '../world.ts';

/** What `measureCapsule` found: where on the edge the nearest point is, and the way from there to the particle. */
export const nearest = { along: 0.5, awayX: 0.5, awayY: 0.5, squared: 0.5 };

export function measureCapsule({ particles: { x, y, next } }: World, point: number, edge: number): void {
  const edgeX = x[next[edge]] - x[edge];
  const edgeY = y[next[edge]] - y[edge];
  const dx = x[point] - x[edge];
  const dy = y[point] - y[edge];
  const along = Math.max(0, Math.min(1, (dx * edgeX + dy * edgeY) / (edgeX * edgeX + edgeY * edgeY + 1e-24)));
  const awayX = (nearest.awayX = dx - along * edgeX);
  const awayY = (nearest.awayY = dy - along * edgeY);
  nearest.along = along;
  nearest.squared = awayX * awayX + awayY * awayY;
}

/** The normal points to wherever the particle is, unless it has just been pressed through the edge and is to come back. */
export function updateCapsuleNormals(world: World, pair: number, areNew: boolean): void {
  const { pairs, contacts } = world;
  for (let contact = pairs.firstContact[pair]; contact < pairs.endContact[pair]; contact++) {
    measureCapsule(world, contacts.point[contact], contacts.edge[contact]);
    const agreement = contacts.normalX[contact] * nearest.awayX + contacts.normalY[contact] * nearest.awayY;
    const isThrough = !areNew && agreement < 0 && nearest.along > 0 && nearest.along < 1;
    const distance = (isThrough ? -1 : 1) * (Math.sqrt(nearest.squared) + 1e-12);
    contacts.along[contact] = nearest.along;
    contacts.normalX[contact] = nearest.awayX / distance;
    contacts.normalY[contact] = nearest.awayY / distance;
  }
}
