// What leaves the level is removed. It would otherwise fall ever faster, at an ever greater cost.
import { terrainOutline } from '../level/index.ts';
import { boundingBox, type Box } from '../math/index.ts';
import { DRIVEN, removeBody, removeDrops, ROPE, type World } from '../physics/index.ts';
import type { Game } from './game.ts';

/** How far a thing may get, in metres: down from a puzzle's bounds, and otherwise from all the ground. */
const POINT_OF_NO_RETURN = 1;
const FARTHEST = 80;

/** What is tied to something may yet swing back, so it may go this many metres farther. */
const END_OF_TETHER = 19;

const TICKS_BETWEEN_SWEEPS = 6;

/** The box outside which a thing is gone. A puzzle's is close on the side that things fall to, so that a fall ends soon. */
export function brinkOf({ level: { terrain, jar }, bounds, world }: Game): Box {
  const [left, bottom, right, top] = boundingBox([
    [bounds[0], bounds[1]],
    [bounds[2], bounds[3]],
    ...terrain.flatMap(({ outline }) => terrainOutline(outline)),
  ]);
  const [pullX, pullY] = jar ? world.settings.gravity : [0, 0];
  return [
    pullX < 0 ? bounds[0] - POINT_OF_NO_RETURN : left - FARTHEST,
    pullY < 0 ? bounds[1] - POINT_OF_NO_RETURN : bottom - FARTHEST,
    pullX > 0 ? bounds[2] + POINT_OF_NO_RETURN : right + FARTHEST,
    pullY > 0 ? bounds[3] + POINT_OF_NO_RETURN : top + FARTHEST,
  ];
}

export function dropFallen(world: World, brink: Box): void {
  if (world.ticks % TICKS_BETWEEN_SWEEPS !== 0) return;
  const { kind, id, left, bottom, right, top, firstJointEnd, count } = world.bodies;
  for (let row = count - 1; row >= 0; row--) {
    const past = Math.max(brink[0] - right[row], brink[1] - top[row], left[row] - brink[2], bottom[row] - brink[3]);
    const isTied = firstJointEnd[row] >= 0 || kind[row] === ROPE;
    if (kind[row] !== DRIVEN && past > (isTied ? END_OF_TETHER : 0)) removeBody(world, id[row]);
  }
  if (world.water.count > 0) dropFallenWater(world, brink);
}

/** Kept apart, because its closure would make the caller allocate in every tick, with or without water. */
function dropFallenWater(world: World, [left, bottom, right, top]: Box): void {
  removeDrops(world, (x, y) => x < left || y < bottom || x > right || y > top);
}
