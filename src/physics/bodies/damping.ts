import { TICK } from '../../math/index.ts';
import { TOP_SPEED } from '../tuning.ts';
import type { World } from '../world.ts';
import { measureBox, measureMotion } from './measure.ts';

/**
 * Shape damping (Müller et al. 2007, section 3.5): v += k (v̄ + ω × r − v). It draws each velocity toward the body's
 * rigid motion, so wobble dies while both momenta stay exactly. Air drag, which slows all motion, follows it.
 */
export function dampWobble(world: World, slices: number): void {
  const { particles, bodies, order, solving } = world;
  const { x, y, vx, vy } = particles;
  const seconds = TICK / slices;
  const keptByAir = 1 / (1 + world.settings.airDrag * seconds);
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    measureMotion(world, body);
    measureBox(world, body);
    const centreX = bodies.centreX[body];
    const centreY = bodies.centreY[body];
    const meanX = bodies.velocityX[body];
    const meanY = bodies.velocityY[body];
    const spin = bodies.spin[body];

    const speed = Math.sqrt(meanX * meanX + meanY * meanY) + bodies.wobble[body];
    const kept = keptByAir * Math.min(1, TOP_SPEED / speed);
    const keptWobble = kept / (1 + bodies.damping[body] * seconds);
    const newSpin = kept * (spin + bodies.owedSpin[body] / bodies.spread[body]);
    for (let i = bodies.first[body], end = bodies.end[body]; i < end; i++) {
      const rx = x[i] - centreX;
      const ry = y[i] - centreY;
      vx[i] = kept * meanX - newSpin * ry + keptWobble * (vx[i] - meanX + spin * ry);
      vy[i] = kept * meanY + newSpin * rx + keptWobble * (vy[i] - meanY - spin * rx);
    }
    bodies.velocityX[body] = kept * meanX;
    bodies.velocityY[body] = kept * meanY;
    bodies.spin[body] = newSpin;
    bodies.owedSpin[body] = 0;
  }
}

/** Shape damping with k = 1, every substep, for bodies that are mending: they store up no speed to be thrown by. */
export function stillMendingBodies(world: World): void {
  const { particles, bodies, order, solving } = world;
  const { mending } = bodies;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    if (!mending[body]) continue;
    measureMotion(world, body);
    for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
      particles.vx[i] = bodies.velocityX[body] - bodies.spin[body] * (particles.y[i] - bodies.centreY[body]);
      particles.vy[i] = bodies.velocityY[body] + bodies.spin[body] * (particles.x[i] - bodies.centreX[body]);
    }
  }
}
