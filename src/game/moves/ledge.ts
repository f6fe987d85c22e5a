// A soft, grippy hero could hang from a corner by its flank for ever. With nothing under its middle, it lets go.
import { TICK } from '../../math/index.ts';
import { kick, rowOf, type World } from '../../physics/index.ts';
import type { Hero } from '../hero.ts';

/** It stands on ground that is within this many radii below its centre, which takes in the steepest that it can. */
const LEG = 2;

/** How hard it rolls off, in m/s². */
const SLIP = 3;

/**
 * The lines that it feels down are this many radii apart. It stands with ground under its middle and one line more, so
 * not on a knife's edge. It is cradled, in a crack, with ground two lines out on both sides.
 */
const LINE_SPACING = 0.4;

/** Returns whether it is slipping, and so has nothing to brake against. */
export function slipOffLedge(world: World, hero: Hero): boolean {
  const { upX, upY } = hero;
  if (!hero.grounded || hero.melting || world.bodies.asleep[rowOf(world, hero.body)]) return false;
  const isOverGround = hasGroundBelow(world, hero, 0);
  if (isOverGround && (hasGroundBelow(world, hero, -1) || hasGroundBelow(world, hero, 1))) return false;
  if (hasGroundBelow(world, hero, -2) && hasGroundBelow(world, hero, 2)) return false;
  // From a knife's edge it goes the way that it is tipping.
  const way = isOverGround
    ? (hero.x - hero.supportX) * upY - (hero.y - hero.supportY) * upX
    : hero.normalX * upY - hero.normalY * upX;
  const change = Math.sign(way) * SLIP * TICK;
  const radius = Math.sqrt(world.bodies.areaGoal[rowOf(world, hero.body)] / Math.PI);
  kick(world, hero.body, change * upY, -change * upX, -change / radius);
  return true;
}

/** Whether any edge but its own crosses the line straight down from its centre, or one that is so many lines to the right of it. */
function hasGroundBelow(world: World, hero: Hero, lines: number): boolean {
  const { particles, bodies } = world;
  const { x, y, next } = particles;
  const row = rowOf(world, hero.body);
  const radius = Math.sqrt(bodies.areaGoal[row] / Math.PI);
  const line = lines * LINE_SPACING * radius;
  for (let a = 0; a < particles.count; a++) {
    const asideA = (x[a] - hero.x) * hero.upY - (y[a] - hero.y) * hero.upX - line;
    const asideB = (x[next[a]] - hero.x) * hero.upY - (y[next[a]] - hero.y) * hero.upX - line;
    if (asideA > 0 === asideB > 0 || (a >= bodies.first[row] && a < bodies.end[row])) continue;
    const along = asideA / (asideA - asideB);
    const crossX = x[a] + along * (x[next[a]] - x[a]) - hero.x;
    const crossY = y[a] + along * (y[next[a]] - y[a]) - hero.y;
    const depth = -crossX * hero.upX - crossY * hero.upY;
    if (depth > 0 && depth < LEG * radius) return true;
  }
  return false;
}
