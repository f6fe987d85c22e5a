import type { Game } from '../game/index.ts';
import { DRIVEN, removeBody, removeDrops } from '../physics/index.ts';

/** How far from all the ground a body may get, in metres, before it counts as gone. */
const FARTHEST = 80;

const TICKS_BETWEEN_CHECKS = 30;

/** Removes what has left the scene, which would otherwise fall ever faster, at an ever greater cost. */
export function dropStrays({ world, bounds }: Game): void {
  if (world.ticks % TICKS_BETWEEN_CHECKS !== 0) return;
  const { bodies, terrain } = world;
  let [left, bottom, right, top] = bounds;
  for (const [x, y] of terrain.corners) {
    left = Math.min(left, x);
    bottom = Math.min(bottom, y);
    right = Math.max(right, x);
    top = Math.max(top, y);
  }
  const isFar = (x: number, y: number) => Math.max(left - x, x - right, bottom - y, y - top) > FARTHEST;
  for (let row = bodies.count - 1; row >= 0; row--) {
    const isFree = bodies.kind[row] !== DRIVEN && !bodies.asleep[row];
    if (isFree && isFar(bodies.centreX[row], bodies.centreY[row])) removeBody(world, bodies.id[row]);
  }
  removeDrops(world, isFar);
}
