// Rolling is a torque, which friction turns into travel, and a push beside it. Torque alone, if it were strong enough to
// feel quick, would carry the hero up walls and over every crate that it meant to shove.
import { clamp, TICK } from '../../math/index.ts';
import { hasBody, kick, rowOf, type World } from '../../physics/index.ts';
import type { Hero } from '../hero.ts';
import { slipOffLedge } from './ledge.ts';

/** In m/s. Slopes and trampolines can make it faster. */
const ROLL_SPEED = 4.5;
const OOZE_SPEED = 3;

/** How fast the torque speeds the rim up, in m/s², were the hero free to spin. Above gravity, it climbs walls. */
const RIM_ACCELERATION = 9;
const RIM_ACCELERATION_ALOFT = 3;

/** How fast the rim slows with no key down, in m/s²: enough to stop where you mean to, and to stand on a slope. */
const RIM_BRAKING = 24;

/** The push, in m/s². */
const GROUND_STEERING = 9;
const AIR_STEERING = 8;
const GROUND_BRAKING = 6;

/** The push fades away between slopes of 25° and 53°. These are their cosines. */
const EASY_SLOPE = 0.9;
const HOPELESS_SLOPE = 0.6;

/** A piece that is not steered brakes only a little, in m/s²: it stays where it is left, yet rolls down a ramp. */
const IDLE_BRAKING = 3;

export function brakeIdlePieces(world: World, { body, pieces }: Hero): void {
  const { asleep, spin, areaGoal } = world.bodies;
  for (let k = 0; k < pieces.length; k++) {
    if (pieces[k] === body || !hasBody(world, pieces[k])) continue;
    const row = rowOf(world, pieces[k]);
    const most = (IDLE_BRAKING * TICK) / Math.sqrt(areaGoal[row] / Math.PI);
    if (!asleep[row]) kick(world, pieces[k], 0, 0, clamp(-spin[row], -most, most));
  }
}

export function roll(world: World, hero: Hero): void {
  const { bodies } = world;
  const row = rowOf(world, hero.body);
  const { steer, upX, upY, grounded } = hero;
  if (steer === 0 && slipOffLedge(world, hero)) return;
  if (steer === 0 && (bodies.asleep[row] || !(grounded || hero.melting))) return;

  const speed = (hero.velocityX - hero.supportVelocityX) * upY - (hero.velocityY - hero.supportVelocityY) * upX;
  const flatness = hero.normalX * upX + hero.normalY * upY;
  const footing = hero.grip * clamp((flatness - HOPELESS_SLOPE) / (EASY_SLOPE - HOPELESS_SLOPE), 0, 1);
  const steering = grounded ? footing * GROUND_STEERING : AIR_STEERING;
  const top = hero.melting ? OOZE_SPEED : ROLL_SPEED;
  const mostBraking = grounded && !hero.melting ? hero.grip * hero.grip * GROUND_BRAKING * TICK : 0;
  const push =
    steer === 0 ? clamp(-speed, -mostBraking, mostBraking) : steer * clamp(top - steer * speed, 0, steering * TICK);

  // A puddle does not roll: a spin would only fling it round again.
  const turn = hero.melting ? 0 : steer;
  const radius = Math.sqrt(bodies.areaGoal[row] / Math.PI);
  const rimSpeed = -bodies.spin[row] * radius;
  const braking = turn === 0 || (grounded && turn * rimSpeed < 0);
  const most = (braking ? RIM_BRAKING : grounded ? RIM_ACCELERATION : RIM_ACCELERATION_ALOFT) * TICK;
  let rimChange = clamp(turn * ROLL_SPEED - rimSpeed, -most, most);
  // Speed that a slope has given is the player's to keep.
  if (rimChange * turn < 0) rimChange = 0;

  kick(world, hero.body, push * upY, -push * upX, -rimChange / radius);
}
