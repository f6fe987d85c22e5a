import { isRigid, TERRAIN } from '../bodies/tables.ts';
import { RECOVERY_SPEED } from '../tuning.ts';
import type { World } from '../world.ts';
import { ENTANGLED } from './tables.ts';

/** For an entangled pair: C = e · (Δc_a − Δc_b) − RECOVERY_SPEED h ≥ 0, on the moves Δc of their centres of mass. */
export function easeEntangledApart(world: World): void {
  const { state, count } = world.pairs;
  for (let pair = 0; pair < count; pair++) if (state[pair] === ENTANGLED) easeApart(world, pair);
}

function easeApart(world: World, pair: number): void {
  const { bodies, pairs } = world;
  const a = pairs.a[pair];
  const b = pairs.b[pair];
  const parted = progress(world, pair, a) - (b === TERRAIN ? 0 : progress(world, pair, b));
  const shortfall = RECOVERY_SPEED * world.solving.h - parted;
  if (shortfall <= 0) return;
  // A pinned body stays where it was put, however buried.
  const inverseMassA = bodies.pinCount[a] > 0 ? 0 : 1 / bodies.mass[a];
  const inverseMassB = b === TERRAIN || bodies.pinCount[b] > 0 ? 0 : 1 / bodies.mass[b];
  const lambda = shortfall / (inverseMassA + inverseMassB);
  if (inverseMassA > 0) shift(world, pair, a, lambda * inverseMassA);
  if (inverseMassB > 0) shift(world, pair, b, -lambda * inverseMassB);
}

function progress(
  { particles: { x, y, startX, startY, share }, bodies, pairs, motions }: World,
  pair: number,
  body: number,
): number {
  if (isRigid(bodies.kind[body])) {
    return motions.moveX[body] * pairs.escapeX[pair] + motions.moveY[body] * pairs.escapeY[pair];
  }
  let sum = 0;
  for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
    sum += share[i] * ((x[i] - startX[i]) * pairs.escapeX[pair] + (y[i] - startY[i]) * pairs.escapeY[pair]);
  }
  return sum;
}

function shift({ particles, bodies, pairs, motions }: World, pair: number, body: number, distance: number): void {
  if (isRigid(bodies.kind[body])) {
    motions.moveX[body] += distance * pairs.escapeX[pair];
    motions.moveY[body] += distance * pairs.escapeY[pair];
    return;
  }
  for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
    particles.x[i] += distance * pairs.escapeX[pair];
    particles.y[i] += distance * pairs.escapeY[pair];
  }
}
