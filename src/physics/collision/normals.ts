import type { World } from '../world.ts';

/** The most edges that a contact walks over in one substep. */
const MOST_HOPS = 8;

/** Walks each of a pair's contacts to the nearest edge or corner of the other outline, and takes its normal. */
export function updateNormals({ particles, pairs, contacts }: World, pair: number): void {
  const { x, y, next, previous } = particles;
  const { along, normalX, normalY, gap } = contacts;
  for (let contact = pairs.firstContact[pair], end = pairs.endContact[pair]; contact < end; contact++) {
    const point = contacts.point[contact];
    let edge = contacts.edge[contact];
    const oldNormalX = normalX[contact];
    const oldNormalY = normalY[contact];
    let heading = 0;
    for (let hops = 0; hops < MOST_HOPS; hops++) {
      const dx = x[point] - x[edge];
      const dy = y[point] - y[edge];
      const edgeX = x[next[edge]] - x[edge];
      const edgeY = y[next[edge]] - y[edge];
      const lengthSquared = edgeX * edgeX + edgeY * edgeY;
      const forward = dx * edgeX + dy * edgeY;

      if (forward >= lengthSquared && heading >= 0) {
        edge = next[edge];
        heading = 1;
        continue;
      }
      let distance: number;
      if (forward >= 0) {
        const perLength = 1 / Math.sqrt(lengthSquared + 1e-24);
        along[contact] = Math.min(1, forward * perLength * perLength);
        normalX[contact] = edgeY * perLength;
        normalY[contact] = -edgeX * perLength;
        distance = dx * normalX[contact] + dy * normalY[contact];
      } else {
        const lastX = x[edge] - x[previous[edge]];
        const lastY = y[edge] - y[previous[edge]];
        if (dx * lastX + dy * lastY < 0) {
          edge = previous[edge];
          heading = -1;
          continue;
        }
        // In a corner's wedge. That of a concave corner lies inside the body, where distances are negative.
        distance = Math.sqrt(dx * dx + dy * dy + 1e-24) * (lastX * edgeY - lastY * edgeX < 0 ? -1 : 1);
        along[contact] = 0;
        normalX[contact] = dx / distance;
        normalY[contact] = dy / distance;
      }
      // A new edge may be nearer than the old one's gap, and must ease out from there as a new contact would.
      if (heading !== 0) gap[contact] = Math.min(gap[contact], distance);
      // A crushed tip can turn inside out for a moment. A point that is clear of it must not then be taken to be within.
      if (oldNormalX * normalX[contact] + oldNormalY * normalY[contact] < 0 && distance < 0) gap[contact] = -Infinity;
      contacts.edge[contact] = edge;
      break;
    }
  }
}
