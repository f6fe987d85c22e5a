import { TICK } from '../math/index.ts';
import { dampShapes, dampUntanglingBodies } from './bodies/damping.ts';
import { stopJammedBodies } from './bodies/driven.ts';
import { deriveVelocities, holdPins, predictPositions } from './bodies/integrate.ts';
import { gatherJoints } from './bodies/joints.ts';
import { measureIsland } from './bodies/measure.ts';
import { flowPlastically } from './bodies/plasticity.ts';
import { moveRigids, predictRigids } from './bodies/rigid.ts';
import { dozeWhereCalm } from './bodies/roots.ts';
import { fallAsleepIfCalm } from './bodies/sleep.ts';
import { isRigid } from './bodies/tables.ts';
import { applyFriction, separateContacts } from './collision/contacts.ts';
import { easeEntangledApart } from './collision/entangled.ts';
import { resistRolling, resistSqueezing } from './collision/hysteresis.ts';
import { absorbImpacts } from './collision/impacts.ts';
import { findIslands } from './collision/islands.ts';
import { clearContactCacheIfDue, loadCachedContacts, cacheContacts } from './collision/cache.ts';
import { listPressedPairs, openPairs, refreshContacts, reportTouches } from './collision/pairs.ts';
import { finishHardContacts, separateHardContacts, warmStartHardContacts } from './collision/hard-contacts.ts';
import { separateMixedContacts } from './collision/mixed-contacts.ts';
import { carryPressure, keepAreas, measureAreas } from './constraints/area.ts';
import { keepRopeLengths } from './constraints/ropes.ts';
import { limitCreases } from './constraints/creases.ts';
import { pullEdges } from './constraints/edges.ts';
import { pullGrabs } from './constraints/grabs.ts';
import { solveJoints } from './constraints/joints.ts';
import { pressLiquids, untwistLiquids } from './constraints/liquid.ts';
import { relaxMeshes } from './constraints/mesh.ts';
import { matchShapes } from './constraints/shape.ts';
import { noteSubstep } from './constraints/slack.ts';
import { flow } from './fluid/flow.ts';
import { countSubsteps, isTooFast, noteLoads } from './substeps.ts';
import { breakJoints } from './surgery/break.ts';
import { tear } from './surgery/tear.ts';
import { MOST_ITERATIONS } from './tuning.ts';
import type { World } from './world.ts';

/** Advances the world by one tick of 1/60 s. */
export function step(world: World): void {
  const { bodies, order } = world;
  world.ticks++;
  world.touches.count = 0;
  order.resize(bodies.count);
  for (let body = 0; body < bodies.count; body++) order.items[body] = body;
  rememberPositions(world);
  clearContactCacheIfDue(world);
  flow(world);
  advance(world, 0, bodies.count, 1);
  tear(world);
  breakJoints(world);
}

/**
 * Advances the bodies in `order[first..end)` by 1/`parts` of a tick. Bodies that cannot meet in that time form
 * separate islands, each with its own substep. An island that holds something fast takes two half steps, and is
 * divided anew in each, so that speed costs only where it is.
 */
function advance(world: World, first: number, end: number, parts: number): void {
  const { islands, neighbours } = world;
  const outerIslands = islands.count;
  const outerNeighbours = neighbours.count;
  findIslands(world, first, end, parts);
  for (let island = outerIslands; island < islands.count; island++) {
    if (isTooFast(world, island, parts)) {
      advance(world, islands.first[island], islands.end[island], 2 * parts);
      advance(world, islands.first[island], islands.end[island], 2 * parts);
    } else {
      solveIsland(world, island, parts);
    }
    if (parts === 1 && world.settings.sleeping) fallAsleepIfCalm(world, island);
  }
  islands.count = outerIslands;
  neighbours.count = outerNeighbours;
}

/** The loop of Position Based Dynamics, with many substeps of one iteration each. */
function solveIsland(world: World, island: number, parts: number): void {
  const { solving } = world;
  solving.first = world.islands.first[island];
  solving.end = world.islands.end[island];
  solving.substeps = countSubsteps(world, island, parts);
  solving.h = TICK / parts / solving.substeps;
  solving.perTickSquared = parts * solving.substeps * parts * solving.substeps;
  sortBodies(world);
  if (world.settings.sleeping) dozeWhereCalm(world, island);
  const earlierContacts = world.contacts.count;
  openPairs(world, island);
  if (parts === 1) loadCachedContacts(world);
  gatherJoints(world);

  for (solving.substepsLeft = solving.substeps; solving.substepsLeft > 0; solving.substepsLeft--) {
    refreshContacts(world);
    absorbImpacts(world);
    stopJammedBodies(world);
    predictPositions(world);
    predictRigids(world);
    // With one iteration, the last constraint has the last word: so they go from the softest to the hardest.
    pullGrabs(world);
    keepRopeLengths(world);
    solveJoints(world);
    pressLiquids(world);
    pullEdges(world);
    relaxMeshes(world);
    limitCreases(world);
    matchShapes(world);
    keepAreas(world);
    holdPins(world);
    easeEntangledApart(world);
    warmStartHardContacts(world);
    separateHardContacts(world);
    separateMixedContacts(world);
    separateContacts(world);
    if (solving.substepsLeft === 1) restoreAreas(world, parts);
    finishHardContacts(world);
    deriveVelocities(world);
    moveRigids(world);
    applyFriction(world);
    dampUntanglingBodies(world);
  }

  untwistLiquids(world);
  measureIsland(world);
  listPressedPairs(world);
  resistRolling(world);
  resistSqueezing(world);
  flowPlastically(world, parts);
  dampShapes(world, parts);
  noteLoads(world);
  noteSubstep(world);
  reportTouches(world);
  if (parts === 1) cacheContacts(world);
  else world.contacts.count = earlierContacts;
}

function sortBodies({ bodies, order, solving, softs, rigids, motions }: World): void {
  softs.count = rigids.count = 0;
  for (let k = solving.first; k < solving.end; k++) {
    (isRigid(bodies.kind[order.items[k]]) ? rigids : softs).push(order.items[k]);
  }
  if (rigids.count > 0) motions.reserveFor(bodies.count);
}

/**
 * A hard blow leaves a thin body short of area. The last substep is the one that is seen, so it iterates. Pressure
 * follows the shortfall from before that, or it would never come to bear a steady load, and the pile would throb.
 */
function restoreAreas(world: World, parts: number): void {
  let isAnyShort = measureAreas(world);
  carryPressure(world, parts);
  for (let iterations = 1; isAnyShort && iterations < MOST_ITERATIONS; iterations++) {
    keepAreas(world);
    separateMixedContacts(world);
    separateContacts(world);
    isAnyShort = measureAreas(world);
  }
}

function rememberPositions({ particles: { x, y, lastX, lastY } }: World): void {
  lastX.set(x);
  lastY.set(y);
}
