// An anchor is any point of a body, not only a particle, and goes by its place in the rest shape. It is the weighted
// mean Σ wᵢ pᵢ whose weights are those of moving least squares: the best affine fit of the particles round that place.
// Being linear, its gradient is just the weights, and a pull on it keeps both momenta. In a mesh the fit is local, so
// a pull stretches only the part that is held. Any other body is fitted as a whole.
import { nearestIndex, type Point } from '../../math/index.ts';
import { pointsOfRow } from '../bodies/rows.ts';
import { MESH, ROPE, TERRAIN } from '../bodies/tables.ts';
import type { World } from '../world.ts';

/** The width of the patch that an anchor holds in a mesh, in thicknesses, and at most in metres. Narrower pulls out a spike. */
const PATCH = 2;
const WIDEST_PATCH = 1.2;

/** A reusable cursor onto one anchor. Set `body` and the place, aim it, and then read it or nudge it. */
export class Anchor {
  body = TERRAIN;
  /** The offset in the rest shape. On TERRAIN it is the point itself, and on a rope `placeX` is a bead's index. */
  placeX = 0.5;
  placeY = 0.5;
  /** What `read` found, or what `nudge` is to apply. */
  x = 0.5;
  y = 0.5;
  /** Σ wᵢ² / mᵢ */
  inverseMass = 0.5;
  /** The particles that have weights. */
  private first = 0;
  private count = 0;
  private weights = new Float64Array(64);

  aim(world: World): void {
    const { particles, bodies } = world;
    const { body } = this;
    this.inverseMass = this.count = 0;
    if (body === TERRAIN) return;
    if (bodies.kind[body] === ROPE) {
      this.first = bodies.first[body] + this.placeX;
      this.weights[0] = this.count = 1;
    } else {
      this.fit(world);
    }
    const { first, weights } = this;
    let inverseMass = 0;
    for (let k = 0; k < this.count; k++) inverseMass += weights[k] * weights[k] * particles.inverseMass[first + k];
    this.inverseMass = inverseMass;
  }

  /** Takes the weighted mean of a pair of columns: positions or velocities. */
  read(xs: Float64Array, ys: Float64Array): void {
    const { first, count, weights } = this;
    let sumX = 0;
    let sumY = 0;
    for (let k = 0; k < count; k++) {
      sumX += weights[k] * (xs[first + k] - xs[first]);
      sumY += weights[k] * (ys[first + k] - ys[first]);
    }
    this.x = count === 0 ? this.placeX : xs[first] + sumX;
    this.y = count === 0 ? this.placeY : ys[first] + sumY;
  }

  /** Applies the impulse (x, y) to a pair of columns: each particle changes by wᵢ / mᵢ times it. */
  nudge({ particles: { inverseMass } }: World, xs: Float64Array, ys: Float64Array): void {
    const { first, count, weights, x, y } = this;
    for (let k = 0; k < count; k++) {
      xs[first + k] += weights[k] * inverseMass[first + k] * x;
      ys[first + k] += weights[k] * inverseMass[first + k] * y;
    }
  }

  /** wᵢ = uᵢ (1 − (dᵢ − d̄)ᵀ S⁻¹ d̄), with dᵢ from the place, and d̄ and S their mean and covariance under the kernel u. */
  private fit({ particles: { restX, restY, share }, bodies }: World): void {
    const { body, placeX, placeY } = this;
    const first = (this.first = bodies.first[body]);
    const count = (this.count = bodies.end[body] - first);
    if (count > this.weights.length) this.weights = new Float64Array(2 * count);
    const { weights } = this;
    const spacing = bodies.restPerimeter[body] / (bodies.outlineEnd[body] - first);
    const patch = Math.max(2 * spacing, Math.min(WIDEST_PATCH, PATCH * bodies.thickness[body]));
    const narrowness = bodies.kind[body] === MESH ? 1 / (patch * patch) : 0;

    let total = 0;
    let meanX = 0;
    let meanY = 0;
    let xx = 0;
    let xy = 0;
    let yy = 0;
    for (let k = 0; k < count; k++) {
      const dx = restX[first + k] - placeX;
      const dy = restY[first + k] - placeY;
      const far = 1 + narrowness * (dx * dx + dy * dy);
      const weight = (weights[k] = share[first + k] / (far * far * far * far));
      total += weight;
      meanX += weight * dx;
      meanY += weight * dy;
      xx += weight * dx * dx;
      xy += weight * dx * dy;
      yy += weight * dy * dy;
    }
    meanX /= total;
    meanY /= total;
    xx = xx / total - meanX * meanX;
    xy = xy / total - meanX * meanY;
    yy = yy / total - meanY * meanY;
    const determinant = xx * yy - xy * xy + 1e-30;
    const tiltX = (xy * meanY - yy * meanX) / determinant;
    const tiltY = (xy * meanX - xx * meanY) / determinant;
    for (let k = 0; k < count; k++) {
      const tilt = tiltX * (restX[first + k] - placeX - meanX) + tiltY * (restY[first + k] - placeY - meanY);
      weights[k] *= (1 + tilt) / total;
    }
  }
}

/** The place of the anchor that is now at `point`, by Newton's method from the nearest particle. */
export function placeAt(world: World, body: number, point: Point): Point {
  if (body === TERRAIN) return point;
  const nearest = nearestIndex(pointsOfRow(world, body), point);
  if (world.bodies.kind[body] === ROPE) return [nearest, 0];
  const anchor = Object.assign(new Anchor(), { body });
  const missFrom = (placeX: number, placeY: number) => {
    Object.assign(anchor, { placeX, placeY }).aim(world);
    anchor.read(world.particles.x, world.particles.y);
    return [anchor.x - point[0], anchor.y - point[1]];
  };
  const nudge = 0.01;
  let [x, y] = pointsOfRow(world, body, 'rest')[nearest];
  for (let round = 0; round < 4; round++) {
    const miss = missFrom(x, y);
    const [[xx, yx], [xy, yy]] = [missFrom(x + nudge, y), missFrom(x, y + nudge)].map((moved) =>
      moved.map((value, axis) => (value - miss[axis]) / nudge),
    );
    const determinant = xx * yy - xy * yx;
    // A part that is squashed flat has no such place, and is held by that particle.
    if (determinant < 0.05) break;
    x -= (yy * miss[0] - xy * miss[1]) / determinant;
    y -= (xx * miss[1] - yx * miss[0]) / determinant;
  }
  return [x, y];
}
