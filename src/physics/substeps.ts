// How finely an island's time is cut. A constraint that is projected once in a substep is a spring of stiffness m / h²,
// so the substep must be short enough for the island's fastest body, its heaviest load and its hardest blow.
import { TICK } from '../math/index.ts';
import { DRIVEN, isRigid, MESH, ROPE, TERRAIN } from './bodies/tables.ts';
import { HARD } from './collision/tables.ts';
import { FEWEST_SUBSTEPS, SKIN, SPLIT_TRAVEL, SQUASH_SPEED } from './tuning.ts';
import type { World } from './world.ts';

/** The farthest a body moves in a substep, as a share of its thickness. Half as far if it has no triangles to stop it folding flat. */
const SUBSTEP_TRAVEL = 0.2;

/** The most that a load may move a soft body's particle in a substep: in metres, and as a share of the body's thickness. */
const LOAD_DENT = 0.06;
const THIN_DENT = 0.2;

/** The same for a rigid body or a rope, as a share of the skin. At four times this, a tower of thirty boxes buckles. */
const HARD_DENT = 1 / 32;

/** A column buckles under the cube of its height, so between hard things a load below that of such a tower counts as its cube. In substeps². */
const TOWER_LOAD = 130;

/** The same share for a blow, which is over in a moment. More lets a thin body be pinched through. */
const BLOW_DENT = 0.7;

/** The most substeps in a tick: for speed, for blows, for loads, and for a stiff mesh, which past that is softer than it says. */
const MOST_FOR_SPEED = 512;
const MOST_FOR_BLOWS = 256;
const MOST_FOR_LOAD = 64;
const MOST_FOR_STIFFNESS = 16;

/** The most that substeps times particles may come to in a tick. It keeps a huge, wild scene from freezing the page. */
const MOST_WORK = 3_000_000;

/** At 3, every modulus would be exact. At this, a stiff or fine mesh has about two thirds of its own. */
const COURANT_FACTOR = 1.5;

/** How far, in substeps, a load's need may stray before the count follows. Each change makes a still pile stir. */
const STEADINESS = 0.75;

/** From this ratio of masses on, a blow crushes a body flatter in proportion, until only its skin is left to give. */
const CRUSHING_RATIO = 400;

/** How fast a load is forgotten, in 1/s. Slowly enough that the count of substeps does not flicker. */
const LOAD_FADE = 6;
const JOINT_LOAD_FADE = 2;

const mostSubsteps = ({ particles }: World) =>
  Math.max(FEWEST_SUBSTEPS, Math.min(MOST_FOR_SPEED, Math.floor(MOST_WORK / particles.count)));

/** Whether a body could knock another out of its swept bounds in this part of the tick. A part costs as much as 16 substeps. */
export function isTooFast(world: World, island: number, parts: number): boolean {
  const { islands, order, sweptBounds } = world;
  if (16 * parts >= mostSubsteps(world)) return false;
  for (let k = islands.first[island]; k < islands.end[island]; k++) {
    if (sweptBounds.travel[order.items[k]] > SPLIT_TRAVEL) return true;
  }
  return false;
}

export function countSubsteps(world: World, island: number, parts: number): number {
  const { islands, order, sweptBounds, bodies } = world;
  const { kind, thickness, load, loadSubsteps, waveSpeed, mobility } = bodies;
  let forSpeed = 0;
  let forLoad = FEWEST_SUBSTEPS;
  for (let k = islands.first[island]; k < islands.end[island]; k++) {
    const body = order.items[k];
    const mostTravel = kind[body] === MESH || isRigid(kind[body]) ? SUBSTEP_TRAVEL : SUBSTEP_TRAVEL / 2;
    forSpeed = Math.max(forSpeed, sweptBounds.travel[body] / (mostTravel * thickness[body]));
    // A body keeps its stiffness only while a wave takes over a substep to cross an element (Courant's condition).
    const crossings = waveSpeed[body] * TICK * Math.sqrt(COURANT_FACTOR * mobility[body]);
    if (crossings > forLoad) forLoad = Math.max(forLoad, Math.min(MOST_FOR_STIFFNESS, Math.round(crossings)));
    const wanted = Math.sqrt(load[body]);
    // A chain that stiffened each time that it stretched would pump itself up like a swing. So its count falls only by half.
    const isJointed = bodies.firstJointEnd[body] >= 0;
    const fewest = isJointed ? loadSubsteps[body] / 2 : loadSubsteps[body] - STEADINESS;
    if (wanted < fewest || wanted > loadSubsteps[body] + STEADINESS) loadSubsteps[body] = Math.round(wanted);
    forLoad = Math.max(forLoad, loadSubsteps[body]);
    const fade = isJointed ? JOINT_LOAD_FADE : LOAD_FADE;
    load[body] = Math.min(load[body], MOST_FOR_LOAD * MOST_FOR_LOAD) * (1 - (fade * TICK) / parts);
  }
  const forWeight = Math.max(
    Math.min(MOST_FOR_LOAD, forLoad),
    Math.min(MOST_FOR_BLOWS, substepsForBlows(world, island)),
  );
  return Math.ceil(Math.min(Math.max(forWeight, forSpeed * parts), mostSubsteps(world)) / parts);
}

/** Rigid bodies and ropes do not dent. All that they can give is a part of the skin. */
const hasOnlySkin = (kind: number) => isRigid(kind) || kind === ROPE;

/** A body of mass M that meets a mass m at speed v makes a dent of v h √(M / m). */
function substepsForBlows({ islands, neighbours, bodies }: World, island: number): number {
  const { kind, first, outlineEnd, mass, rooted, density, restArea, thickness } = bodies;
  const { velocityX, velocityY, peakSpeed } = bodies;
  let greatestSquared = 0;
  for (let row = islands.firstNeighbours[island]; row < islands.endNeighbours[island]; row++) {
    const a = neighbours.a[row];
    const b = neighbours.b[row];
    if (rooted[a] && rooted[b]) continue;
    let frailty = 0;
    for (let body = a, other = b, sides = 0; sides < 2; body = b, other = a, sides++) {
      if (kind[body] === DRIVEN || (kind[other] === DRIVEN && !isRigid(kind[body]))) continue;
      // Of soft ground, only a part about as large as its neighbour is in the blow. It meets one particle of a soft body,
      // backed by its part of those inside.
      const blow = kind[other] === DRIVEN ? mass[body] : rooted[other] ? density[other] * restArea[body] : mass[other];
      const ratio = (blow * (isRigid(kind[body]) ? 1 : outlineEnd[body] - first[body])) / mass[body];
      const left = BLOW_DENT * thickness[body] * Math.min(1, CRUSHING_RATIO / ratio);
      const dent = isRigid(kind[body]) ? SKIN / 2 : Math.max(SKIN / 2, left);
      frailty = Math.max(frailty, ratio / (dent * dent));
    }
    const closingX = velocityX[a] - velocityX[b];
    const closingY = velocityY[a] - velocityY[b];
    const speed = Math.sqrt(closingX * closingX + closingY * closingY) + (peakSpeed[a] + peakSpeed[b]) / 2;
    // absorbImpacts takes what is past SQUASH_SPEED, but only by degrees if the body is caught in a pile-up.
    const denting = Math.max(Math.min(speed, SQUASH_SPEED), speed - SQUASH_SPEED);
    greatestSquared = Math.max(greatestSquared, denting * denting * frailty);
  }
  return Math.round(TICK * Math.sqrt(greatestSquared));
}

/** A steady force F makes a dent of F h² / m. Notes the substeps that would keep it small, for the next count. */
export function noteLoads({ bodies, pairs, pressedPairs, solving }: World): void {
  const { push, bounced } = pairs;
  const { kind, mass, outlineShare, thickness, load } = bodies;
  for (let k = 0; k < pressedPairs.count; k++) {
    const pair = pressedPairs.items[k];
    if (bounced[pair]) continue;
    const meanPush = (push[pair] * solving.perTickSquared) / solving.substeps;
    // Where two faces meet, about half of the contacts are particles of each.
    const sharers = Math.max(1, pairs.pushes[pair] / (2 * solving.substeps));
    for (let body = pairs.a[pair], sides = 0; sides < 2 && body !== TERRAIN; body = pairs.b[pair], sides++) {
      if (kind[body] === DRIVEN) continue;
      const pushed = isRigid(kind[body]) ? mass[body] : mass[body] * outlineShare[body] * sharers;
      const dent = hasOnlySkin(kind[body]) ? HARD_DENT * SKIN : Math.min(LOAD_DENT, THIN_DENT * thickness[body]);
      const needed = meanPush / (pushed * dent);
      const share = pairs.rigidity[pair] === HARD ? Math.min(1, needed / TOWER_LOAD) : 1;
      load[body] = Math.max(load[body], needed * share * share);
    }
  }
}
