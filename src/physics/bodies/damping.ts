import { TICK } from '../../math/index.ts';
import { MENDING_SPEED, OVERLAP_SPEED, TOP_SPEED } from '../tuning.ts';
import type { World } from '../world.ts';
import { measureMotion } from './measure.ts';

/** Wobble loses this speed, in m/s, on top of its share, as if by dry friction: big jiggles last, and shivers stop. */
const DRY_SPEED = 0.5;

/**
 * Shape damping (Müller et al. 2007, section 3.5): v += k (v̄ + ω × r − v). It draws each velocity toward the body's
 * rigid motion, so wobble dies while both momenta stay exactly. Air drag, which slows all motion, follows it.
 */
export function dampWobble(world: World, slices: number): void {
  const { particles, bodies, order, solving } = world;
  const { x, y, vx, vy } = particles;
  const seconds = TICK / slices;
  const fall = seconds * (Math.abs(world.settings.gravity[0]) + Math.abs(world.settings.gravity[1]));
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    const centreX = bodies.centreX[body];
    const centreY = bodies.centreY[body];
    const meanX = bodies.velocityX[body];
    const meanY = bodies.velocityY[body];
    const spin = bodies.spin[body];

    const speed = Math.sqrt(meanX * meanX + meanY * meanY) + bodies.wobble[body];
    const keptByAir = 1 / (1 + (world.settings.airDrag + bodies.drag[body]) * seconds);
    // A body that is being worked free could be wrung out like a pip, so it may not gather speed.
    const gentleSpeed = bodies.mending[body]
      ? MENDING_SPEED
      : bodies.overlapsUntil[body] >= world.ticks
        ? OVERLAP_SPEED
        : TOP_SPEED;
    const mostSpeed = Math.max(gentleSpeed, world.claims.travel[body] / seconds + fall);
    const kept = keptByAir * Math.min(1, Math.min(TOP_SPEED, mostSpeed) / speed);
    const fading = bodies.damping[body] * seconds;
    const keptWobble = (kept * Math.max(0, 1 - (fading * DRY_SPEED) / (bodies.jiggle[body] + 1e-12))) / (1 + fading);
    const newSpin = kept * (spin + bodies.owedSpin[body] / bodies.spread[body]);
    let fastestSquared = 0;
    for (let i = bodies.first[body], end = bodies.end[body]; i < end; i++) {
      const rx = x[i] - centreX;
      const ry = y[i] - centreY;
      const aroundX = keptWobble * (vx[i] - meanX + spin * ry) - newSpin * ry;
      const aroundY = keptWobble * (vy[i] - meanY - spin * rx) + newSpin * rx;
      vx[i] = kept * meanX + aroundX;
      vy[i] = kept * meanY + aroundY;
      const squared = aroundX * aroundX + aroundY * aroundY;
      if (squared > fastestSquared) fastestSquared = squared;
    }
    bodies.wobble[body] = Math.sqrt(fastestSquared);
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
