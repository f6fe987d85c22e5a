import { SLEEP_SPEED, SLEEP_TICKS } from '../tuning.ts';
import type { World } from '../world.ts';

/** Wakes one body. The next tick wakes all that it touches, and all that they touch. */
export function wake({ bodies }: World, body: number): void {
  bodies.asleep[body] = 0;
  bodies.calmTicks[body] = 0;
}

export function fallAsleepIfCalm({ islands, order, bodies, particles }: World, island: number): void {
  const { velocityX, velocityY, wobble, calmTicks } = bodies;
  let leastCalm = SLEEP_TICKS;
  for (let k = islands.first[island]; k < islands.end[island]; k++) {
    const body = order.items[k];
    const speed = Math.sqrt(velocityX[body] * velocityX[body] + velocityY[body] * velocityY[body]) + wobble[body];
    calmTicks[body] = speed < SLEEP_SPEED ? Math.min(calmTicks[body] + 1, SLEEP_TICKS) : 0;
    leastCalm = Math.min(leastCalm, calmTicks[body]);
  }
  if (leastCalm < SLEEP_TICKS) return;

  for (let k = islands.first[island]; k < islands.end[island]; k++) {
    const body = order.items[k];
    bodies.asleep[body] = 1;
    velocityX[body] = velocityY[body] = wobble[body] = bodies.spin[body] = 0;
    for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
      particles.vx[i] = particles.vy[i] = 0;
      particles.lastX[i] = particles.x[i];
      particles.lastY[i] = particles.y[i];
    }
  }
}
