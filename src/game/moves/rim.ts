// The jar swallows a hero who is stuck on its rim, as one is who overshoots and keeps pushing at the wall behind it.
import { length, TICK } from '../../math/index.ts';
import { kick, type World } from '../../physics/index.ts';
import type { Hero } from '../hero.ts';
import type { Jar } from '../jar.ts';

/** A hero that is slower than this, in m/s, for this long is stuck: in a nook it bobs at over 1. One that is passing over is left alone. */
const STUCK_SPEED = 2;
const STUCK_TICKS = 12;

/** The jar gives up after this long, in case something is in the way. */
const GULP_TICKS = 60;

/** In m/s². It has to draw the hero up out of the nook between the rim and a wall. */
const PULL = 16;

/** It pulls toward the mouth no faster than this, in m/s, so that the hero drops in and does not fly across. */
const PULL_SPEED = 1.6;

/** Returns whether the jar has hold of the hero, who then cannot steer. A jump or a sticky grip breaks free. */
export function swallow(world: World, hero: Hero, jar: Jar): boolean {
  const isHeld = jar.ticksOnRim >= STUCK_TICKS;
  const isStuck = length(hero.velocityX, hero.velocityY) < STUCK_SPEED && touchesGlass(world, hero, jar);
  const canSwallow = hero.y > jar.y + jar.height && !hero.sticking && !hero.rising;
  if (!canSwallow || jar.ticksOnRim >= STUCK_TICKS + GULP_TICKS) jar.ticksOnRim = 0;
  // A jelly shudders in a nook, so a moment's freedom does not start the count again.
  else jar.ticksOnRim = Math.max(0, jar.ticksOnRim + (isHeld || isStuck ? 1 : -0.5));
  if (jar.ticksOnRim < STUCK_TICKS) return false;
  const inward = Math.sign(jar.x - hero.x);
  if (inward * hero.velocityX < PULL_SPEED) kick(world, hero.body, inward * PULL * TICK, 0);
  return true;
}

function touchesGlass({ touches }: World, hero: Hero, jar: Jar): boolean {
  for (let touch = 0; touch < touches.count; touch++) {
    if (touches.a[touch] === hero.body && touches.piece[touch] === jar.piece) return true;
  }
  return false;
}
