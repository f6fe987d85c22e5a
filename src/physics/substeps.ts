// How finely an island's time is cut.
import { TICK } from '../math/index.ts';
import { DRIVEN, MESH, TERRAIN } from './bodies/tables.ts';
import {
  BLOW_DENT,
  EASY_MASS_RATIO,
  FEWEST_SUBSTEPS,
  MESH_SUBSTEP_TRAVEL,
  MOST_SUBSTEPS,
  SPLIT_TRAVEL,
  SQUASH_SPEED,
  SUBSTEP_DENT,
  SUBSTEP_TRAVEL,
  THIN_DENT,
} from './tuning.ts';
import type { World } from './world.ts';

const MOST_PARTS = 32;

/** The most substeps that an island takes in a tick for the sake of loads and blows. */
const MOST_FOR_WEIGHT = 64;

/** And for the sake of a stiff mesh, which past this is softer than it says. */
const MOST_FOR_STIFFNESS = 16;

/** The substeps in which a mesh that is being poked can harden enough to keep its triangles from turning over. */
const FOR_A_CRUSH = 12;

/** Sets those substeps. At 3, every modulus would be exact. At this, a stiff or fine mesh has about two thirds of its own. */
const COURANT_FACTOR = 1.5;

/** How far, in substeps, a load's need may stray before the count follows. Each change makes a still pile stir. */
const STEADINESS = 0.75;

/** Up to this burden, a neighbour's weight is left to be felt as a load. A heavier one could crush before it is felt. */
const MILD_BURDEN = 2.5;

/** How fast a load is forgotten, in 1/s. Slowly enough that the count of substeps does not flicker. */
const LOAD_FADE = 6;

/** Whether a body could knock another out of the space that it has claimed for this slice of the tick. */
export function isTooFast({ islands, order, sweptBounds }: World, island: number, parts: number): boolean {
  if (parts >= MOST_PARTS) return false;
  for (let k = islands.first[island]; k < islands.end[island]; k++) {
    if (sweptBounds.travel[order.items[k]] > SPLIT_TRAVEL) return true;
  }
  return false;
}

/**
 * A contact that is solved once a substep is a spring of stiffness m / h², with m the mass of one particle. So the
 * substep must be short enough for the island's fastest body, its heaviest load and its hardest blow.
 */
export function countSubsteps(world: World, island: number, parts: number): number {
  const { islands, order, sweptBounds, bodies } = world;
  const { kind, thickness, load, loadSubsteps, waveSpeed, mobility } = bodies;
  let forSpeed = 0;
  let forLoad = FEWEST_SUBSTEPS;
  for (let k = islands.first[island]; k < islands.end[island]; k++) {
    const body = order.items[k];
    const mostTravel = (kind[body] === MESH ? MESH_SUBSTEP_TRAVEL : SUBSTEP_TRAVEL) * thickness[body];
    forSpeed = Math.max(forSpeed, sweptBounds.travel[body] / mostTravel);
    sweptBounds.burden[body] = 1;
    if (kind[body] === DRIVEN) continue;
    // A body keeps its stiffness only while a wave takes over a substep to cross an element (Courant's condition).
    const crossings = waveSpeed[body] * TICK * Math.sqrt(COURANT_FACTOR * mobility[body]);
    if (crossings > forLoad) forLoad = Math.max(forLoad, Math.min(MOST_FOR_STIFFNESS, Math.round(crossings)));
    if (bodies.crushedUntil[body] >= world.ticks) forLoad = Math.max(forLoad, FOR_A_CRUSH);
    // A steady force F makes a dent of F h² / m.
    const wanted = TICK * Math.sqrt(load[body] / Math.min(SUBSTEP_DENT, THIN_DENT * thickness[body]));
    if (Math.abs(wanted - loadSubsteps[body]) > STEADINESS) loadSubsteps[body] = Math.round(wanted);
    forLoad = Math.max(forLoad, loadSubsteps[body]);
    load[body] *= 1 - (LOAD_FADE * TICK) / parts;
  }
  const forWeight = Math.min(MOST_FOR_WEIGHT, Math.max(forLoad, substepsForBlows(world, island)));
  return Math.ceil(Math.max(forWeight / parts, Math.min(forSpeed, MOST_SUBSTEPS / parts)));
}

/** A body of mass M that meets another at speed v makes a dent of v h √(M / m). Also notes each body's burden. */
function substepsForBlows({ islands, neighbours, bodies, sweptBounds: { burden } }: World, island: number): number {
  const { kind, first, outlineEnd, mass, rooted, density, restArea, thickness, velocityX, velocityY, peakSpeed } = bodies;
  let greatestBurden = 0;
  let greatestSquared = 0;
  for (let row = islands.firstNeighbours[island]; row < islands.endNeighbours[island]; row++) {
    const a = neighbours.a[row];
    const b = neighbours.b[row];
    if (kind[a] === DRIVEN || kind[b] === DRIVEN || (rooted[a] && rooted[b])) continue;
    // Of soft ground, only a part about as large as its neighbour is in the blow. In a mesh, each particle of the
    // outline is backed by its part of those inside.
    const ratioA = ((rooted[b] ? density[b] * restArea[a] : mass[b]) * (outlineEnd[a] - first[a])) / mass[a];
    const ratioB = ((rooted[a] ? density[a] * restArea[b] : mass[a]) * (outlineEnd[b] - first[b])) / mass[b];
    burden[a] = Math.max(burden[a], ratioA / EASY_MASS_RATIO);
    burden[b] = Math.max(burden[b], ratioB / EASY_MASS_RATIO);
    const pairBurden = Math.max(1, Math.max(ratioA, ratioB) / EASY_MASS_RATIO);
    greatestBurden = Math.max(greatestBurden, pairBurden);
    const closingX = velocityX[a] - velocityX[b];
    const closingY = velocityY[a] - velocityY[b];
    const speed = Math.sqrt(closingX * closingX + closingY * closingY) + (peakSpeed[a] + peakSpeed[b]) / 2;
    // Past this, absorbImpacts takes the blow.
    const mostSquared = (SQUASH_SPEED * SQUASH_SPEED) / pairBurden;
    const frailty = Math.max(ratioA / (thickness[a] * thickness[a]), ratioB / (thickness[b] * thickness[b]));
    greatestSquared = Math.max(greatestSquared, Math.min(speed * speed, mostSquared) * frailty);
  }
  const forBurden = greatestBurden > MILD_BURDEN ? FEWEST_SUBSTEPS * Math.sqrt(greatestBurden) : 0;
  return Math.round(Math.max(forBurden, (TICK * Math.sqrt(greatestSquared)) / BLOW_DENT));
}

/** Notes the mean force that a particle of each pair bore, for the next count of substeps. */
export function noteLoads({ bodies, pairs, pressedPairs, solving }: World): void {
  const { push, bounced } = pairs;
  const { mass, outlineShare, load } = bodies;
  const perSecondSquared = 1 / (solving.substeps * solving.h * solving.h);
  for (let k = 0; k < pressedPairs.count; k++) {
    const pair = pressedPairs.items[k];
    if (bounced[pair]) continue;
    // Where two faces meet, about half of the contacts are particles of each.
    const sharers = Math.max(1, pairs.pushes[pair] / (2 * solving.substeps));
    const force = (push[pair] * perSecondSquared) / sharers;
    const a = pairs.a[pair];
    const b = pairs.b[pair];
    load[a] = Math.max(load[a], force / (mass[a] * outlineShare[a]));
    if (b !== TERRAIN) load[b] = Math.max(load[b], force / (mass[b] * outlineShare[b]));
  }
}
