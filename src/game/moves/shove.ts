// Rolling alone pushes with about the hero's own weight, and from above, which tips a thing or jams it. So the hero
// braces itself on the ground, and shoves what is in its way square through the middle.
import { clamp, TICK } from '../../math/index.ts';
import { hasBody, kick, rowOf, type World } from '../../physics/index.ts';
import type { Hero } from '../hero.ts';
import { isJumping } from './jump.ts';

/** The most force of a shove over the hero's mass, in m/s². */
const SHOVE = 26;

/** It keeps the thing going this much faster than itself, in m/s. */
const LEAD = 0.3;

/** It is still braced for this many ticks after a bump has lifted it. */
const BRACED_TICKS = 4;

/** It shoves fully what is up to this many times its own mass, and not at all what is one time more. */
const HEAVIEST = 2.2;

/** A thing is in the way if it pushes back at least this squarely, as a cosine. */
const IN_THE_WAY = 0.5;

export function shove(world: World, hero: Hero): void {
  const { bodies } = world;
  if (hero.steer === 0 || hero.melting || hero.ticksAloft > BRACED_TICKS || isJumping(hero)) return;
  const thing = thingInTheWay(world, hero);
  if (thing < 0) return;
  const { normalX, normalY } = hero;
  const [forwardX, forwardY] = [hero.steer * normalY, -hero.steer * normalX];
  const ratio = bodies.mass[thing] / bodies.mass[rowOf(world, hero.body)];
  const closing =
    (hero.velocityX - bodies.velocityX[thing]) * forwardX + (hero.velocityY - bodies.velocityY[thing]) * forwardY;
  // They meet as wholes, and share their momentum. Left to squash, the hero would ride up the thing as up a ramp.
  const shared = Math.max(0, closing) / (1 + ratio);
  const strength = (SHOVE * TICK * hero.grip * clamp(HEAVIEST + 1 - ratio, 0, 1)) / ratio;
  const gain = shared + clamp(Math.min(0, closing) + LEAD, 0, strength);
  const rise = Math.max(
    0,
    (hero.velocityX - hero.supportVelocityX) * normalX + (hero.velocityY - hero.supportVelocityY) * normalY,
  );
  kick(world, bodies.id[thing], gain * forwardX, gain * forwardY);
  kick(world, hero.body, -ratio * shared * forwardX - rise * normalX, -ratio * shared * forwardY - rise * normalY);
}

/** The row of the loose body that pushes back most squarely, or -1. */
function thingInTheWay(world: World, { body, support, steer, upX, upY }: Hero): number {
  const { touches, bodies } = world;
  let thing = -1;
  let squarest = IN_THE_WAY;
  for (let touch = 0; touch < touches.count; touch++) {
    const side = touches.a[touch] === body ? 1 : touches.b[touch] === body ? -1 : 0;
    const other = side > 0 ? touches.b[touch] : touches.a[touch];
    const squareness = -side * steer * (touches.normalX[touch] * upY - touches.normalY[touch] * upX);
    if (squareness <= squarest || other === support || !hasBody(world, other)) continue;
    const row = rowOf(world, other);
    if (bodies.pinCount[row] > 0 || bodies.firstJointEnd[row] >= 0) continue;
    thing = row;
    squarest = squareness;
  }
  return thing;
}
