import { check } from '../guards.ts';
import type { World } from '../world.ts';
import { kick } from './control.ts';
import { rowOf } from './rows.ts';
import { DRIVEN } from './tables.ts';

/** Sets the motion that a driven body keeps from now on: a velocity in m/s, and a spin about its centre in rad/s. */
export function drive(world: World, id: number, velocityX: number, velocityY: number, spin = 0): void {
  const { bodies, particles } = world;
  const body = rowOf(world, id);
  if (bodies.kind[body] !== DRIVEN) throw new RangeError(`Body ${id} is not a driven one`);
  check('velocity x', velocityX, 'velocity');
  check('velocity y', velocityY, 'velocity');
  check('spin', spin, 'spin');
  if (bodies.driveX[body] === velocityX && bodies.driveY[body] === velocityY && bodies.driveSpin[body] === spin) return;
  bodies.driveX[body] = velocityX;
  bodies.driveY[body] = velocityY;
  bodies.driveSpin[body] = spin;
  particles.vx.fill(0, bodies.first[body], bodies.end[body]);
  particles.vy.fill(0, bodies.first[body], bodies.end[body]);
  kick(world, id, velocityX, velocityY, spin);
}

/** Lays the rest shape down where one substep of the drive takes it. */
export function moveDriven({ particles, bodies, solving: { h } }: World, body: number): void {
  const { x, y, startX, startY, restX, restY } = particles;
  const first = bodies.first[body];
  const end = bodies.end[body];
  const cos = bodies.cos[body];
  const sin = bodies.sin[body];
  const centreX = startX[first] - cos * restX[first] + sin * restY[first] + h * bodies.driveX[body];
  const centreY = startY[first] - sin * restX[first] - cos * restY[first] + h * bodies.driveY[body];
  // A small turn with no trigonometry: tan θ ≈ θ + θ³/3, then back onto the unit circle.
  const angle = h * bodies.driveSpin[body];
  const tangent = angle + (angle * angle * angle) / 3;
  const length = Math.sqrt((cos * cos + sin * sin) * (1 + tangent * tangent));
  const newCos = (bodies.cos[body] = (cos - tangent * sin) / length);
  const newSin = (bodies.sin[body] = (sin + tangent * cos) / length);
  for (let i = first; i < end; i++) {
    x[i] = centreX + newCos * restX[i] - newSin * restY[i];
    y[i] = centreY + newSin * restX[i] + newCos * restY[i];
  }
}
