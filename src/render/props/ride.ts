import type { Container } from 'pixi.js';
import { lerp } from '../../math/index.ts';
import type { World } from '../../physics/index.ts';
import { CM } from '../art.ts';

/** Puts art on the centre of the body in a row, with its x axis toward one of its particles. Returns how far that is, in cm. */
export function ride(art: Container, { bodies, particles }: World, row: number, toward: number, blend: number): number {
  const { x, y, lastX, lastY, share } = particles;
  let [centreX, centreY] = [0, 0];
  for (let i = bodies.first[row]; i < bodies.end[row]; i++) {
    centreX += share[i] * lerp(lastX[i], x[i], blend);
    centreY += share[i] * lerp(lastY[i], y[i], blend);
  }
  const [dx, dy] = [lerp(lastX[toward], x[toward], blend) - centreX, lerp(lastY[toward], y[toward], blend) - centreY];
  art.position.set(CM * centreX, -CM * centreY);
  art.rotation = Math.atan2(-dy, dx);
  return CM * Math.hypot(dx, dy);
}
