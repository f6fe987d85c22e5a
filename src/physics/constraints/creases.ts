import { MESH } from '../bodies/tables.ts';
import type { World } from '../world.ts';

/** How far a particle may lie behind the chord of its neighbours, as a share of it. About 18°. */
const DEEPEST_CREASE = 0.08;

/** Creases form only in a body whose parts move at more than this share of its wave speed. */
const CREASING_SPEED = 0.3;

/**
 * A blow that outruns the shear wave has no time to spread, and would fold the outline into notches one edge wide. So
 * each particle is kept from sinking far behind its neighbours: point against edge, with their chord as the edge.
 */
export function limitCreases({ particles, bodies, order, solving }: World): void {
  const { x, y, startX, startY, restX, restY, inverseMass, next, previous } = particles;
  const { kind, peakSpeed, waveSpeed } = bodies;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    if (kind[body] !== MESH || peakSpeed[body] < CREASING_SPEED * waveSpeed[body]) continue;
    if (bodies.untangling[body]) continue;
    for (let i = bodies.first[body], end = bodies.outlineEnd[body]; i < end; i++) {
      const a = previous[i];
      const b = next[i];
      const chordX = x[b] - x[a];
      const chordY = y[b] - y[a];
      const chordSquared = chordX * chordX + chordY * chordY;
      const inward = chordX * (y[i] - y[a]) - chordY * (x[i] - x[a]);
      if (inward <= DEEPEST_CREASE * chordSquared) continue;
      const restChordX = restX[b] - restX[a];
      const restChordY = restY[b] - restY[a];
      const restInward = restChordX * (restY[i] - restY[a]) - restChordY * (restX[i] - restX[a]);
      // A corner that is hollow at rest is a hinge between two arms, and has to be free to close.
      if (restInward > DEEPEST_CREASE * (restChordX * restChordX + restChordY * restChordY)) continue;

      // One that is too deep already only stops deepening. To push it out would add energy.
      const startChordX = startX[b] - startX[a];
      const startChordY = startY[b] - startY[a];
      const startInward = startChordX * (startY[i] - startY[a]) - startChordY * (startX[i] - startX[a]);
      const allowed = Math.max(DEEPEST_CREASE, startInward / (startChordX * startChordX + startChordY * startChordY));
      const excess = inward / chordSquared - allowed;

      const t = Math.max(0, Math.min(1, (chordX * (x[i] - x[a]) + chordY * (y[i] - y[a])) / chordSquared));
      const weight = inverseMass[i] + (1 - t) * (1 - t) * inverseMass[a] + t * t * inverseMass[b];
      if (weight === 0 || !(excess > 0)) continue;
      const lambda = Math.min(0.5, excess) / weight;
      x[i] += lambda * inverseMass[i] * chordY;
      y[i] -= lambda * inverseMass[i] * chordX;
      x[a] -= lambda * (1 - t) * inverseMass[a] * chordY;
      y[a] += lambda * (1 - t) * inverseMass[a] * chordX;
      x[b] -= lambda * t * inverseMass[b] * chordY;
      y[b] += lambda * t * inverseMass[b] * chordX;
    }
  }
}
