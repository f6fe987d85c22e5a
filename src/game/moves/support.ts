// What the hero pushes against feels the push.
import { applyImpulse, DRIVEN, hasBody, poke, rowOf, type World } from '../../physics/index.ts';
import type { Hero } from '../hero.ts';

/** In rad/s, and within the engine's range. A crumb that would spin faster is pushed nearer to its middle. */
const TOP_SPIN = 150;

export const canMove = (world: World, id: number) =>
  hasBody(world, id) && world.bodies.kind[rowOf(world, id)] !== DRIVEN;

/** The share of the hero's strength that its support can take, which is less than 1 if the support is the lighter. */
export function shareOfSupport(world: World, { body, support }: Hero): number {
  const { mass } = world.bodies;
  return canMove(world, support) ? Math.min(1, mass[rowOf(world, support)] / mass[rowOf(world, body)]) : 1;
}

/** Gives the support an impulse, in N s, along a line through the hero's centre, so that no spin comes from nowhere. */
export function pushSupport(world: World, hero: Hero, impulseX: number, impulseY: number): void {
  if (!canMove(world, hero.support)) return;
  const row = rowOf(world, hero.support);
  const { rooted, mass, spread, centreX, centreY } = world.bodies;
  if (rooted[row]) {
    poke(world, hero.support, [impulseX, impulseY], [hero.supportX, hero.supportY]);
    return;
  }
  const armX = hero.x - centreX[row];
  const armY = hero.y - centreY[row];
  const spin = Math.abs(armX * impulseY - armY * impulseX) / (mass[row] * spread[row]);
  const excess = Math.max(0, 1 - TOP_SPIN / spin);
  applyImpulse(world, hero.support, impulseX, impulseY, hero.x - excess * armX, hero.y - excess * armY);
}
