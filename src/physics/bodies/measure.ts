// A body as a whole: its box, and the rigid motion that is nearest to its particles' own.
import type { World } from '../world.ts';
import { isRigid } from './tables.ts';

export function measureBox({ particles: { x, y }, bodies }: World, body: number): void {
  const first = bodies.first[body];
  let left = x[first];
  let right = left;
  let bottom = y[first];
  let top = bottom;
  for (let i = first + 1, end = bodies.outlineEnd[body]; i < end; i++) {
    const px = x[i];
    const py = y[i];
    if (px < left) left = px;
    if (px > right) right = px;
    if (py < bottom) bottom = py;
    if (py > top) top = py;
  }
  bodies.left[body] = left;
  bodies.bottom[body] = bottom;
  bodies.right[body] = right;
  bodies.top[body] = top;
}

/** With r from the centre of mass: v̄ = Σ m v / Σ m and ω = Σ m r × v / Σ m |r|². */
export function measureMotion({ particles: { x, y, vx, vy, share }, bodies }: World, body: number): void {
  const first = bodies.first[body];
  const end = bodies.end[body];
  // One pass serves, with means about the first particle that are then shifted to the centre.
  const originX = x[first];
  const originY = y[first];
  let meanX = 0;
  let meanY = 0;
  let meanVx = 0;
  let meanVy = 0;
  let moment = 0;
  let squares = 0;
  let speedsSquared = 0;
  for (let i = first; i < end; i++) {
    const rx = x[i] - originX;
    const ry = y[i] - originY;
    const weight = share[i];
    meanX += weight * rx;
    meanY += weight * ry;
    const ownX = vx[i];
    const ownY = vy[i];
    meanVx += weight * ownX;
    meanVy += weight * ownY;
    moment += weight * (rx * ownY - ry * ownX);
    squares += weight * (rx * rx + ry * ry);
    speedsSquared += weight * (ownX * ownX + ownY * ownY);
  }
  const spread = Math.max(squares - meanX * meanX - meanY * meanY, 1e-12);
  bodies.centreX[body] = originX + meanX;
  bodies.centreY[body] = originY + meanY;
  bodies.velocityX[body] = meanVx;
  bodies.velocityY[body] = meanVy;
  if (!isRigid(bodies.kind[body])) bodies.spread[body] = spread;
  const spin = (bodies.spin[body] = (moment - meanX * meanVy + meanY * meanVx) / spread);
  const rigidSquared = meanVx * meanVx + meanVy * meanVy + spin * spin * spread;
  bodies.deformationSpeed[body] = Math.sqrt(Math.max(0, speedsSquared - rigidSquared));
}

/** Brings every measure up to date after particles have been moved or sped up from outside the step. */
export function measureBody(world: World, body: number): void {
  const { particles, bodies } = world;
  measureBox(world, body);
  measureMotion(world, body);
  let fastestSquared = 0;
  for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
    const dx = particles.vx[i] - bodies.velocityX[body];
    const dy = particles.vy[i] - bodies.velocityY[body];
    fastestSquared = Math.max(fastestSquared, dx * dx + dy * dy);
  }
  bodies.peakSpeed[body] = Math.sqrt(fastestSquared);
}

export function measureIsland(world: World): void {
  const { order, solving } = world;
  for (let k = solving.first; k < solving.end; k++) {
    measureBox(world, order.items[k]);
    if (!isRigid(world.bodies.kind[order.items[k]])) measureMotion(world, order.items[k]);
  }
}

/** A change of a body's rigid motion: of its velocity in m/s, and of its spin about its centre in rad/s. */
export class Change {
  x = 0.5;
  y = 0.5;
  spin = 0.5;
}

export function addMotion({ particles, bodies }: World, body: number, change: Change): void {
  for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
    particles.vx[i] += change.x - change.spin * (particles.y[i] - bodies.centreY[body]);
    particles.vy[i] += change.y + change.spin * (particles.x[i] - bodies.centreX[body]);
  }
  bodies.velocityX[body] += change.x;
  bodies.velocityY[body] += change.y;
  bodies.spin[body] += change.spin;
}
