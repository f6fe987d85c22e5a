// Rolling while stuck to something. The contacts hold, so a strong torque can carry the hero up walls and along ceilings.
import { clamp, TICK } from '../../math/index.ts';
import { hasBody, kick, rowOf, TERRAIN, type World } from '../../physics/index.ts';
import type { Hero } from '../hero.ts';
import { canMove, pushSupport, shareOfSupport } from './support.ts';

/** The speed of its rim, in m/s. It is squashed against what it holds, and so goes a little slower. */
const CLIMB_SPEED = 3.1;

/** In m/s², as in roll.ts. It has to lift the hero, and peel its back edge off. */
const RIM_ACCELERATION = 110;

/** It hugs what it holds, in m/s², enough to swing it round an outer corner at full speed. */
const HUG = 50;

/** Held by both sides of an inner corner, it cannot turn. When it stalls it hauls itself on, by this many m/s². */
const HAUL = 45;

/** A body holds twice as hard as the ground, since its particles stick to the hero as well. */
const HAUL_ON_A_BODY = 2 * HAUL;

/** The push that pumps a swing, in m/s². */
const SWING = 3;

/** It still reaches for a surface that it lost this many ticks ago. */
const REACH_TICKS = 8;

/** It holds on to a loose body with less than this many times its own area, and crawls over a larger one. */
const HANDFUL = 2;

/** Returns false when the hero is not held by anything that an ordinary roll could not manage. */
export function climb(world: World, hero: Hero): boolean {
  if (!hero.clinging || hero.ticksAloft > REACH_TICKS) return false;
  // With nothing left to hug, as when a balloon has popped, the hug would be a throw.
  if (hero.support !== TERRAIN && !hasBody(world, hero.support)) return false;
  const { restArea, asleep } = world.bodies;
  const row = rowOf(world, hero.body);
  const { steer, support, upX, upY } = hero;
  if (steer === 0 && asleep[row]) return true;
  if (!canMove(world, support) || restArea[rowOf(world, support)] > HANDFUL * restArea[row]) {
    crawl(world, hero, row);
    return true;
  }
  if (hero.normalX * upX + hero.normalY * upY > 0.5 && world.bodies.firstJointEnd[rowOf(world, support)] < 0)
    return false;
  kick(world, hero.body, steer * SWING * TICK * upY, -steer * SWING * TICK * upX);
  return true;
}

function crawl(world: World, hero: Hero, row: number): void {
  const { bodies } = world;
  const { turn, normalX, normalY } = hero;
  const radius = Math.sqrt(bodies.areaGoal[row] / Math.PI);
  const rimSpeed = -(bodies.spin[row] - hero.supportSpin) * radius;
  const rimChange = clamp(turn * CLIMB_SPEED - rimSpeed, -RIM_ACCELERATION * TICK, RIM_ACCELERATION * TICK);

  // Along the surface, clockwise, is (normalY, −normalX).
  const speed = (hero.velocityX - hero.supportVelocityX) * normalY - (hero.velocityY - hero.supportVelocityY) * normalX;
  const share = turn === 0 && canMove(world, hero.support) ? 0 : shareOfSupport(world, hero);
  const strength = hero.support === TERRAIN ? HAUL : HAUL_ON_A_BODY;
  const haul = share * turn * strength * TICK * clamp(1 - (1.5 * turn * speed) / CLIMB_SPEED, 0, 1);
  const hug = share * HUG * TICK;
  const changeX = haul * normalY - hug * normalX;
  const changeY = -haul * normalX - hug * normalY;
  kick(world, hero.body, changeX, changeY, -rimChange / radius);
  pushSupport(world, hero, -bodies.mass[row] * changeX, -bodies.mass[row] * changeY);
}
