import { TICK } from '../../math/index.ts';
import { BOUNDS_MARGIN, EASING_TICKS, SLEEP_SPEED, SLEEP_TICKS } from '../tuning.ts';
import type { World } from '../world.ts';
import { type Bodies, DRIVEN, type Particles } from './tables.ts';

/** Wakes a body that has been changed. The next tick wakes all that it touches, and all that they touch. */
export function wake({ bodies, ticks }: World, body: number): void {
  bodies.changedAt[body] = ticks;
  bodies.asleep[body] = 0;
  bodies.calmTicks[body] = 0;
}

export function wakeAround(world: World, body: number): void {
  const { left, bottom, right, top, count } = world.bodies;
  for (let other = 0; other < count; other++) {
    const apartX = Math.max(left[other] - right[body], left[body] - right[other]);
    const apartY = Math.max(bottom[other] - top[body], bottom[body] - top[other]);
    if (Math.max(apartX, apartY) < BOUNDS_MARGIN) wake(world, other);
  }
}

export function fallAsleepIfCalm({ islands, order, bodies, particles }: World, island: number): void {
  const { velocityX, velocityY, peakSpeed, calmTicks } = bodies;
  let leastCalm = SLEEP_TICKS;
  for (let k = islands.first[island]; k < islands.end[island]; k++) {
    const body = order.items[k];
    calmTicks[body] = hasMoved(particles, bodies, body) ? 0 : Math.min(calmTicks[body] + 1, SLEEP_TICKS);
    leastCalm = Math.min(leastCalm, calmTicks[body]);
  }
  if (leastCalm < SLEEP_TICKS) return;

  for (let k = islands.first[island]; k < islands.end[island]; k++) {
    const body = order.items[k];
    bodies.asleep[body] = 1;
    velocityX[body] = velocityY[body] = peakSpeed[body] = bodies.spin[body] = 0;
    for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
      particles.vx[i] = particles.vy[i] = 0;
      particles.lastX[i] = particles.x[i];
      particles.lastY[i] = particles.y[i];
    }
  }
}

/** Wakes a body that has been put somewhere, or has had terrain put round it, and lets it ease into its place. */
export function unsettle(world: World, body: number): void {
  world.bodies.mayBeBuried[body] = 1;
  world.bodies.easesUntil[body] = world.ticks + EASING_TICKS;
  wake(world, body);
}

/** Goes by positions. Under a steady load, friction leaves velocities that the next projection always undoes. */
function hasMoved({ x, y, lastX, lastY }: Particles, bodies: Bodies, body: number): boolean {
  if (bodies.kind[body] === DRIVEN) {
    return bodies.velocityX[body] !== 0 || bodies.velocityY[body] !== 0 || bodies.spin[body] !== 0;
  }
  for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
    if (Math.abs(x[i] - lastX[i]) + Math.abs(y[i] - lastY[i]) > SLEEP_SPEED * TICK) return true;
  }
  return false;
}
