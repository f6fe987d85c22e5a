import { length } from '../math/index.ts';
import type { World } from '../physics/index.ts';

/**
 * The engine finds how a body is turned as it steps it, so a piece that has just been cut does not know yet. This gives
 * it the rotation that best carries its rest offsets q onto its present ones r: along (Σ m q · r, Σ m q × r).
 */
export function orientFreshPiece({ bodies, particles: { x, y, restX, restY, share } }: World, row: number): void {
  if (bodies.sin[row] !== 0) return;
  let [dot, cross] = [0, 0];
  for (let i = bodies.first[row]; i < bodies.end[row]; i++) {
    const [rx, ry] = [share[i] * (x[i] - bodies.centreX[row]), share[i] * (y[i] - bodies.centreY[row])];
    dot += restX[i] * rx + restY[i] * ry;
    cross += restX[i] * ry - restY[i] * rx;
  }
  const fit = length(dot, cross);
  if (fit > 0) [bodies.cos[row], bodies.sin[row]] = [dot / fit, cross / fit];
}
