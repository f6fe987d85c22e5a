// Rolling alone pushes with about the hero's own weight, and from above, which tips a thing or jams it. So the hero
// braces itself on the ground, and shoves what is in its way square through the middle.
import { clamp, TICK } from '../../math/index.ts';
import { hasBody, kick, rowOf, type World } from '../../physics/index.ts';
import type { Hero } from '../hero.ts';

/** In m/s². It about matches the friction of a thing on plain ground. */
const SHOVE = 7;

/** The shove fades away as the thing gets up to this speed, in m/s. */
const SHOVING_SPEED = 4;

/** It shoves fully what is up to this many times its own mass, and not at all what is one time more. */
const HEAVIEST = 2.2;

/** A thing is in the way if it pushes back at least this squarely, as a cosine. */
const IN_THE_WAY = 0.6;

export function shove(world: World, hero: Hero): void {
  const { bodies } = world;
  if (hero.steer === 0 || !hero.grounded || hero.melting) return;
  const thing = thingInTheWay(world, hero);
  if (thing < 0) return;
  const [forwardX, forwardY] = [hero.steer * hero.normalY, -hero.steer * hero.normalX];
  const speed = bodies.velocityX[thing] * forwardX + bodies.velocityY[thing] * forwardY;
  const ease = clamp(HEAVIEST + 1 - bodies.mass[thing] / bodies.mass[rowOf(world, hero.body)], 0, 1);
  const change = SHOVE * TICK * hero.grip * ease * clamp(2 * (1 - speed / SHOVING_SPEED), 0, 1);
  kick(world, bodies.id[thing], change * forwardX, change * forwardY);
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
