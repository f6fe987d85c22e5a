// An anchor is any point of a body, not only a particle. It is the weighted mean Σ wᵢ pᵢ with wᵢ = 1/n + qᵢ · lever,
// where qᵢ is the rest offset. That follows every affine motion of the body exactly, and being linear, its gradient is
// just the weights. A pull on it moves, turns and stretches the whole body, and keeps both momenta.
import { nearestIndex, type Point } from '../../math/index.ts';
import { outlineOfRow } from '../bodies/rows.ts';
import { DRIVEN, ROPE, TERRAIN } from '../bodies/tables.ts';
import type { World } from '../world.ts';

/** The lever of the anchor that is now at `point`. On TERRAIN, the lever is the point itself; on a rope, a bead's index. */
export function leverAt(world: World, body: number, point: Point): Point {
  const { particles, bodies } = world;
  if (body === TERRAIN) return point;
  if (bodies.kind[body] === ROPE) return [nearestIndex(outlineOfRow(world, body), point), 0];
  // Solves (Σ r qᵀ) lever = point − centre.
  let [xx, xy, yx, yy] = [0, 0, 0, 0];
  for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
    const rx = particles.x[i] - bodies.centreX[body];
    const ry = particles.y[i] - bodies.centreY[body];
    xx += rx * particles.restX[i];
    xy += rx * particles.restY[i];
    yx += ry * particles.restX[i];
    yy += ry * particles.restY[i];
  }
  const determinant = xx * yy - xy * yx;
  // A body that is squashed flat has no such lever, and is held by its centre.
  if (Math.abs(determinant) < 1e-9 * bodies.restSpread[body] * bodies.restSpread[body]) return [0, 0];
  const [dx, dy] = [point[0] - bodies.centreX[body], point[1] - bodies.centreY[body]];
  return [(yy * dx - xy * dy) / determinant, (xx * dy - yx * dx) / determinant];
}

/** A reusable cursor onto one anchor. Set `body` and the lever, then read it or nudge it. */
export class Anchor {
  body = TERRAIN;
  leverX = 0.5;
  leverY = 0.5;
  /** What `read` found, or what `nudge` is to apply. */
  x = 0.5;
  y = 0.5;
  /** Σ wᵢ² / mᵢ */
  inverseMass = 0.5;

  /** Takes the weighted mean of a pair of columns: positions or velocities. */
  read({ particles: { restX, restY }, bodies }: World, xs: Float64Array, ys: Float64Array): void {
    const { body, leverX, leverY } = this;
    if (body === TERRAIN) {
      this.x = leverX;
      this.y = leverY;
      this.inverseMass = 0;
      return;
    }
    const first = bodies.first[body];
    const end = bodies.end[body];
    const share = 1 / (end - first);
    if (bodies.kind[body] === ROPE) {
      this.x = xs[first + leverX];
      this.y = ys[first + leverX];
      this.inverseMass = 1 / (share * bodies.mass[body]);
      return;
    }
    let sumX = 0;
    let sumY = 0;
    let squares = 0;
    for (let i = first; i < end; i++) {
      const weight = share + restX[i] * leverX + restY[i] * leverY;
      sumX += weight * (xs[i] - xs[first]);
      sumY += weight * (ys[i] - ys[first]);
      squares += weight * weight;
    }
    this.x = xs[first] + sumX;
    this.y = ys[first] + sumY;
    this.inverseMass = bodies.kind[body] === DRIVEN ? 0 : squares / (share * bodies.mass[body]);
  }

  /** Applies the impulse (x, y) to a pair of columns: each particle changes by wᵢ / mᵢ times it. */
  nudge({ particles: { restX, restY }, bodies }: World, xs: Float64Array, ys: Float64Array): void {
    const { body, leverX, leverY } = this;
    if (body === TERRAIN || bodies.kind[body] === DRIVEN) return;
    const first = bodies.first[body];
    const end = bodies.end[body];
    const share = 1 / (end - first);
    const changeX = this.x / (share * bodies.mass[body]);
    const changeY = this.y / (share * bodies.mass[body]);
    if (bodies.kind[body] === ROPE) {
      xs[first + leverX] += changeX;
      ys[first + leverX] += changeY;
      return;
    }
    for (let i = first; i < end; i++) {
      const weight = share + restX[i] * leverX + restY[i] * leverY;
      xs[i] += weight * changeX;
      ys[i] += weight * changeY;
    }
  }
}
