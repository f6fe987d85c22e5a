// A soft, grippy hero could hang from a corner by its flank for ever. With nothing under its middle, it lets go.
import { TICK } from '../../math/index.ts';
import { kick, rowOf, type World } from '../../physics/index.ts';
import type { Hero } from '../hero.ts';

/** It stands on ground that is within this many radii below its centre, which takes in the steepest that it can. */
const LEG = 2;

/** How hard it rolls off, in m/s². */
const SLIP = 3;

/** A support whose normal leans less than this, as a sine, is a cradle or a perch, which it may sit in. */
const LEAST_LEAN = 0.02;

/** Returns whether it is slipping, and so has nothing to brake against. */
export function slipOffLedge(world: World, hero: Hero): boolean {
  const { upX, upY } = hero;
  const lean = hero.normalX * upY - hero.normalY * upX;
  if (!hero.grounded || hero.melting || Math.abs(lean) < LEAST_LEAN || hasGroundBelow(world, hero)) return false;
  const change = Math.sign(lean) * SLIP * TICK;
  const radius = Math.sqrt(world.bodies.areaGoal[rowOf(world, hero.body)] / Math.PI);
  kick(world, hero.body, change * upY, -change * upX, -change / radius);
  return true;
}

/** Whether any edge but its own crosses the line straight down from its centre. The terrain's edges come first. */
function hasGroundBelow(world: World, hero: Hero): boolean {
  const { particles, bodies } = world;
  const { x, y, next } = particles;
  const row = rowOf(world, hero.body);
  const reach = LEG * Math.sqrt(bodies.areaGoal[row] / Math.PI);
  for (let a = 0; a < particles.count; a++) {
    const asideA = (x[a] - hero.x) * hero.upY - (y[a] - hero.y) * hero.upX;
    const asideB = (x[next[a]] - hero.x) * hero.upY - (y[next[a]] - hero.y) * hero.upX;
    if (asideA > 0 === asideB > 0 || (a >= bodies.first[row] && a < bodies.end[row])) continue;
    const along = asideA / (asideA - asideB);
    const crossX = x[a] + along * (x[next[a]] - x[a]) - hero.x;
    const crossY = y[a] + along * (y[next[a]] - y[a]) - hero.y;
    const depth = -crossX * hero.upX - crossY * hero.upY;
    if (depth > 0 && depth < reach) return true;
  }
  return false;
}
