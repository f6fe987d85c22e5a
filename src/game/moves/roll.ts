// Rolling is a torque, which friction turns into travel. A small push beside it steers in the air and on ice.
import { clamp, TICK } from '../../math/index.ts';
import { kick, rowOf, type World } from '../../physics/index.ts';
import type { Hero } from '../hero.ts';

/** In m/s. Slopes and trampolines can make it faster. */
export const ROLL_SPEED = 4.5;

/** How fast the torque speeds the rim up, in m/s², were the hero free to spin. */
const RIM_ACCELERATION = 26;

/** How fast the rim slows with no key down, in m/s²: enough to stop where you mean to, and to stand on a slope. */
const RIM_BRAKING = 18;

/** The push, in m/s². */
const GROUND_STEERING = 3;
const AIR_STEERING = 8;

export function roll(world: World, hero: Hero): void {
  const { bodies } = world;
  const row = rowOf(world, hero.body);
  const { steer, upX, upY, grounded } = hero;
  if (steer === 0 && (!grounded || bodies.asleep[row])) return;

  const radius = Math.sqrt(bodies.areaGoal[row] / Math.PI);
  const rimSpeed = -bodies.spin[row] * radius;
  const most = (steer === 0 ? RIM_BRAKING : RIM_ACCELERATION) * TICK;
  let rimChange = clamp(steer * ROLL_SPEED - rimSpeed, -most, most);
  // Speed that a slope has given is the player's to keep.
  if (rimChange * steer < 0) rimChange = 0;

  const speed = (hero.velocityX - hero.supportVelocityX) * upY - (hero.velocityY - hero.supportVelocityY) * upX;
  const push = steer * clamp(ROLL_SPEED - steer * speed, 0, (grounded ? GROUND_STEERING : AIR_STEERING) * TICK);
  kick(world, hero.body, push * upY, -push * upX, -rimChange / radius);
}
