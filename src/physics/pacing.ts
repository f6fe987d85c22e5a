// How finely an island's time is cut.
import { TICK } from '../math/index.ts';
import { EASY_MASS_RATIO, LONGEST_SUBSTEP, MOST_SUBSTEPS, SLICE_TRAVEL, SUBSTEP_TRAVEL } from './tuning.ts';
import type { World } from './world.ts';

const MOST_SLICES = 32;

/** The most that a difference of masses shortens the substep by. */
const MOST_MASS_FACTOR = 8;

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
  const { mass, thickness } = bodies;

  let forSpeed = 0;
  for (let k = islands.first[island]; k < islands.end[island]; k++) {
    const body = order.items[k];
    forSpeed = Math.max(forSpeed, claims.travel[body] / (SUBSTEP_TRAVEL * thickness[body]));
  }

  // A contact solved once a substep is a spring of stiffness m / h², with m the lighter mass. To bear a load that is
  // k times heavier, h must be √k times shorter.
  let massRatio = EASY_MASS_RATIO;
  for (let row = islands.firstNeighbours[island]; row < islands.endNeighbours[island]; row++) {
    const ratio = mass[neighbours.a[row]] / mass[neighbours.b[row]];
    massRatio = Math.max(massRatio, ratio, 1 / ratio);
  }
  const forLoad = (Math.min(MOST_MASS_FACTOR, Math.sqrt(massRatio / EASY_MASS_RATIO)) * TICK) / LONGEST_SUBSTEP;

  return Math.ceil(Math.max(Math.round(forLoad) / slices, Math.min(forSpeed, MOST_SUBSTEPS / slices)));
}
