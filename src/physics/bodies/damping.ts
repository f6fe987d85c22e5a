import { TICK } from '../../math/index.ts';
import { OVERLAP_SPEED, TOP_SPEED } from '../tuning.ts';
import type { World } from '../world.ts';
import { measureMotion } from './measure.ts';
import { DRIVEN } from './tables.ts';

/** Wobble loses this speed, in m/s, on top of its share, as if by dry friction: big jiggles last, and shivers stop. */
const DRY_SPEED = 0.25;

/**
 * Shape damping (Müller et al. 2007, section 3.5): v += k (v̄ + ω × r − v). It draws each velocity toward the body's
 * rigid motion, so wobble dies while both momenta stay exactly. Air drag, which slows all motion, follows it.
 */
export function dampShapes(world: World, parts: number): void {
  const { particles, bodies, order, solving } = world;
  const { x, y, vx, vy } = particles;
  const seconds = TICK / parts;
  const fall = seconds * (Math.abs(world.settings.gravity[0]) + Math.abs(world.settings.gravity[1]));
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    if (bodies.kind[body] === DRIVEN) continue;
    const centreX = bodies.centreX[body];
    const centreY = bodies.centreY[body];
    // Two pins leave a body no rigid motion. A ripple in one place of it is not thinned by all the calm round it.
    const isLoose = +(bodies.pinCount[body] < 2);
    const meanX = isLoose * bodies.velocityX[body];
    const meanY = isLoose * bodies.velocityY[body];
    const spin = isLoose * bodies.spin[body];
    const deformationSpeed = isLoose ? bodies.deformationSpeed[body] : bodies.peakSpeed[body];

    const speed = Math.sqrt(meanX * meanX + meanY * meanY) + bodies.peakSpeed[body];
    const keptByAir = 1 / (1 + (world.settings.airDrag + bodies.drag[body]) * seconds);
    // A body that is being worked free could be wrung out like a pip, so it may not gather speed.
    const gentleSpeed =
      bodies.untangling[body] || bodies.overlapsUntil[body] >= world.ticks ? OVERLAP_SPEED : TOP_SPEED;
    const mostSpeed = Math.max(gentleSpeed, world.sweptBounds.travel[body] / seconds + fall);
    const kept = keptByAir * Math.min(1, Math.min(TOP_SPEED, mostSpeed) / speed);
    const fading = bodies.damping[body] * seconds;
    const keptDeformation = (kept * Math.max(0, 1 - (fading * DRY_SPEED) / (deformationSpeed + 1e-12))) / (1 + fading);
    const newSpin = isLoose * kept * (spin + bodies.owedSpin[body] / bodies.spread[body]);
    const newX = kept * (meanX + bodies.owedX[body]);
    const newY = kept * (meanY + bodies.owedY[body]);
    let fastestSquared = 0;
    for (let i = bodies.first[body], end = bodies.end[body]; i < end; i++) {
      const rx = x[i] - centreX;
      const ry = y[i] - centreY;
      const aroundX = keptDeformation * (vx[i] - meanX + spin * ry) - newSpin * ry;
      const aroundY = keptDeformation * (vy[i] - meanY - spin * rx) + newSpin * rx;
      vx[i] = newX + aroundX;
      vy[i] = newY + aroundY;
      const squared = aroundX * aroundX + aroundY * aroundY;
      if (squared > fastestSquared) fastestSquared = squared;
    }
    bodies.peakSpeed[body] = Math.sqrt(fastestSquared);
    bodies.velocityX[body] = newX;
    bodies.velocityY[body] = newY;
    bodies.spin[body] = newSpin;
    bodies.owedX[body] = bodies.owedY[body] = bodies.owedSpin[body] = 0;
  }
}

/** Shape damping with k = 1: only the rigid motion is left. */
export function stopDeforming(world: World, body: number): void {
  const { particles, bodies } = world;
  measureMotion(world, body);
  for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
    particles.vx[i] = bodies.velocityX[body] - bodies.spin[body] * (particles.y[i] - bodies.centreY[body]);
    particles.vy[i] = bodies.velocityY[body] + bodies.spin[body] * (particles.x[i] - bodies.centreX[body]);
  }
}

/** In every substep, so that bodies which are untangling store up no speed to be thrown by. */
export function dampUntanglingBodies(world: World): void {
  const { bodies, softs } = world;
  for (let k = 0; k < softs.count; k++) if (bodies.untangling[softs.items[k]]) stopDeforming(world, softs.items[k]);
}
