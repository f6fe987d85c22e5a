import { TICK } from '../math/index.ts';
import { dampWobble, stillMendingBodies } from './bodies/damping.ts';
import { deriveVelocities, holdPins, predictPositions } from './bodies/integrate.ts';
import { measureIsland } from './bodies/measure.ts';
import { flowPlastically } from './bodies/plasticity.ts';
import { dozeWhereCalm } from './bodies/roots.ts';
import { fallAsleepIfCalm } from './bodies/sleep.ts';
import { applyFriction, separateContacts } from './collision/contacts.ts';
import { resistRolling, resistSqueezing } from './collision/hysteresis.ts';
import { absorbImpacts } from './collision/impacts.ts';
import { findIslands } from './collision/islands.ts';
import { forgetContactsIfDue, recallContacts, rememberContacts } from './collision/memory.ts';
import { listPressedPairs, openPairs, refreshContacts, reportTouches } from './collision/pairs.ts';
import { carryPressure, keepAreas, measureAreas } from './constraints/area.ts';
import { keepRopeLengths } from './constraints/chains.ts';
import { limitCreases } from './constraints/creases.ts';
import { pullEdges } from './constraints/edges.ts';
import { pullGrabs } from './constraints/grabs.ts';
import { gatherJoints, solveJoints } from './constraints/joints.ts';
import { pressLiquids, untwistLiquids } from './constraints/liquid.ts';
import { relaxMeshes } from './constraints/mesh.ts';
import { turnMotors } from './constraints/motors.ts';
import { matchShapes } from './constraints/shape.ts';
import { flow } from './fluid/flow.ts';
import { countSubsteps, isTooFast, noteLoads } from './pacing.ts';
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
  forgetContactsIfDue(world);
  flow(world);
  advance(world, 0, bodies.count, 1);
  tear(world);
}

/**
 * Advances the bodies in `order[first..end)` by 1/`slices` of a tick. Bodies that cannot meet in that time form
 * separate islands, each with its own substep. An island that holds something fast takes two half steps, and is
 * divided anew in each, so that speed costs only where it is.
 */
function advance(world: World, first: number, end: number, slices: number): void {
  const { islands, neighbours } = world;
  const outerIslands = islands.count;
  const outerNeighbours = neighbours.count;
  findIslands(world, first, end, slices);
  for (let island = outerIslands; island < islands.count; island++) {
    if (isTooFast(world, island, slices)) {
      advance(world, islands.first[island], islands.end[island], 2 * slices);
      advance(world, islands.first[island], islands.end[island], 2 * slices);
    } else {
      solveIsland(world, island, slices);
    }
    if (slices === 1 && world.settings.sleeping) fallAsleepIfCalm(world, island);
  }
  islands.count = outerIslands;
  neighbours.count = outerNeighbours;
}

/** The loop of Position Based Dynamics, with many substeps of one iteration each. */
function solveIsland(world: World, island: number, slices: number): void {
  const { solving } = world;
  solving.first = world.islands.first[island];
  solving.end = world.islands.end[island];
  solving.substeps = countSubsteps(world, island, slices);
  solving.h = TICK / slices / solving.substeps;
  if (world.settings.sleeping) dozeWhereCalm(world, island);
  const earlierContacts = world.contacts.count;
  openPairs(world, island);
  if (slices === 1) recallContacts(world);
  gatherJoints(world);

  for (solving.substepsLeft = solving.substeps; solving.substepsLeft > 0; solving.substepsLeft--) {
    pullGrabs(world);
    turnMotors(world);
    refreshContacts(world);
    absorbImpacts(world);
    predictPositions(world);
    // With one iteration, the last constraint has the last word: so they go from the softest to the hardest.
    keepRopeLengths(world);
    solveJoints(world);
    pressLiquids(world);
    pullEdges(world);
    relaxMeshes(world);
    limitCreases(world);
    matchShapes(world);
    keepAreas(world);
    holdPins(world);
    separateContacts(world);
    if (solving.substepsLeft === 1) restoreAreas(world);
    deriveVelocities(world);
    applyFriction(world);
    stillMendingBodies(world);
  }

  untwistLiquids(world);
  measureIsland(world);
  listPressedPairs(world);
  resistRolling(world);
  resistSqueezing(world);
  flowPlastically(world, slices);
  carryPressure(world, slices);
  dampWobble(world, slices);
  noteLoads(world);
  reportTouches(world);
  if (slices === 1) rememberContacts(world);
  else world.contacts.count = earlierContacts;
}

/** A hard blow leaves a thin body short of area. The last substep is the one that is seen, so it iterates. */
function restoreAreas(world: World): void {
  for (let iterations = 1; measureAreas(world) && iterations < MOST_ITERATIONS; iterations++) {
    keepAreas(world);
    separateContacts(world);
  }
}

function rememberPositions({ particles: { x, y, lastX, lastY } }: World): void {
  lastX.set(x);
  lastY.set(y);
}
