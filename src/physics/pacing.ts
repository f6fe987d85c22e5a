// How finely an island's time is cut.
import { TICK } from '../math/index.ts';
import { DRIVEN, TERRAIN } from './bodies/tables.ts';
import {
  EASY_MASS_RATIO,
  LONGEST_SUBSTEP,
  MOST_SUBSTEPS,
  SLICE_TRAVEL,
  SUBSTEP_DENT,
  SUBSTEP_TRAVEL,
} from './tuning.ts';
import type { World } from './world.ts';

const MOST_SLICES = 32;

/** The most that loads shorten the substep by. */
const MOST_LOAD_FACTOR = 16;

/** How fast a load is forgotten, in 1/s. Slowly enough that the count of substeps does not flicker. */
const LOAD_FADE = 6;

/** Whether a body could knock another out of the space that it has claimed for this slice of the tick. */
export function isTooFast({ islands, order, claims }: World, island: number, slices: number): boolean {
  if (slices >= MOST_SLICES) return false;
  for (let k = islands.first[island]; k < islands.end[island]; k++) {
    if (claims.travel[order.items[k]] > SLICE_TRAVEL) return true;
  }
  return false;
}

export function countSubsteps(world: World, island: number, slices: number): number {
  const { islands, order, claims, neighbours, bodies } = world;
  const { kind, first, end, mass, thickness, load } = bodies;
  const { burden } = claims;

  let forSpeed = 0;
  let greatestLoad = 0;
  for (let k = islands.first[island]; k < islands.end[island]; k++) {
    const body = order.items[k];
    forSpeed = Math.max(forSpeed, claims.travel[body] / (SUBSTEP_TRAVEL * thickness[body]));
    if (kind[body] !== DRIVEN)
      greatestLoad = Math.max(greatestLoad, load[body] * Math.max(1, (5 * SUBSTEP_DENT) / thickness[body]));
    burden[body] = 1;
    load[body] *= 1 - (LOAD_FADE * TICK) / slices;
  }

  // A contact solved once a substep is a spring of stiffness m / h², with m the lighter mass. To bear a load that is
  // k times greater, h must be √k times shorter. A heavy neighbour foretells a load before it is felt.
  let greatestBurden = 1;
  for (let row = islands.firstNeighbours[island]; row < islands.endNeighbours[island]; row++) {
    const a = neighbours.a[row];
    const b = neighbours.b[row];
    if (kind[a] === DRIVEN || kind[b] === DRIVEN) continue;
    burden[a] = Math.max(burden[a], (mass[b] * (end[a] - first[a])) / (mass[a] * EASY_MASS_RATIO));
    burden[b] = Math.max(burden[b], (mass[a] * (end[b] - first[b])) / (mass[b] * EASY_MASS_RATIO));
    greatestBurden = Math.max(greatestBurden, burden[a], burden[b]);
  }
  const overload = Math.max(greatestBurden, (greatestLoad * LONGEST_SUBSTEP * LONGEST_SUBSTEP) / SUBSTEP_DENT);
  const forLoad = Math.round((Math.min(MOST_LOAD_FACTOR, Math.sqrt(overload)) * TICK) / LONGEST_SUBSTEP);

  return Math.ceil(Math.max(forLoad / slices, Math.min(forSpeed, MOST_SUBSTEPS / slices)));
}

/** Notes the mean force that each pair bore, for the next count of substeps. */
export function noteLoads({ bodies, pairs, solving }: World): void {
  const { pushX, pushY, bounced } = pairs;
  const { first, end, mass, load } = bodies;
  const perSecondSquared = 1 / (solving.substeps * solving.h * solving.h);
  for (let pair = 0; pair < pairs.count; pair++) {
    if ((pushX[pair] === 0 && pushY[pair] === 0) || bounced[pair]) continue;
    const force = Math.sqrt(pushX[pair] * pushX[pair] + pushY[pair] * pushY[pair]) * perSecondSquared;
    const a = pairs.a[pair];
    const b = pairs.b[pair];
    load[a] = Math.max(load[a], (force * (end[a] - first[a])) / mass[a]);
    if (b !== TERRAIN) load[b] = Math.max(load[b], (force * (end[b] - first[b])) / mass[b]);
  }
}
