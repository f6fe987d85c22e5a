// A point of a soft body is the weighted mean Σ wᵢ pᵢ whose weights are those of moving least squares: the best affine fit
// of the particles round that place. Being linear, its gradient is just the weights, and a pull on it keeps both momenta.
// In a mesh the fit is local, so a pull stretches only the part that is held. Any other body is fitted as a whole.
import { MESH, type Particles, ROPE, TERRAIN } from '../bodies/tables.ts';
import type { World } from '../world.ts';
import type { Anchor, Correction } from './anchor.ts';

/** The width of a patch in a mesh, in thicknesses, and at most in metres. Narrower pulls out a spike. */
const PATCH_WIDTH = 2;
const WIDEST_PATCH = 1.2;

export class Patch {
  /** Σ wᵢ² / mᵢ */
  inverseMass = 0.5;
  /** What `average` found. */
  meanX = 0.5;
  meanY = 0.5;
  /** What `orient` found. */
  cos = 0.5;
  sin = 0.5;
  inverseInertia = 0.5;
  private agreement = 0.5;
  /** The kernel's centre in the rest shape, or the point itself on the terrain. */
  private centreX = 0.5;
  private centreY = 0.5;
  private first = 0;
  private count = 0;
  private kernel = new Float64Array(16);
  private weights = new Float64Array(16);

  fit(world: World, place: Pick<Anchor, 'body' | 'placeX' | 'placeY'>): void {
    const { particles, bodies } = world;
    this.centreX = place.placeX;
    this.centreY = place.placeY;
    this.inverseMass = this.count = 0;
    if (place.body === TERRAIN) return;
    if (bodies.kind[place.body] === ROPE) {
      this.first = bodies.first[place.body] + place.placeX;
      this.weights[0] = this.count = 1;
    } else {
      this.fitWeights(world, place.body);
    }
    const { first, weights } = this;
    let inverseMass = 0;
    for (let k = 0; k < this.count; k++) inverseMass += weights[k] * weights[k] * particles.inverseMass[first + k];
    this.inverseMass = inverseMass;
  }

  /** Takes the weighted mean of a pair of columns. */
  average(xs: Float64Array, ys: Float64Array): void {
    const { first, count, weights } = this;
    let sumX = 0;
    let sumY = 0;
    for (let k = 0; k < count; k++) {
      sumX += weights[k] * (xs[first + k] - xs[first]);
      sumY += weights[k] * (ys[first + k] - ys[first]);
    }
    this.meanX = count === 0 ? this.centreX : xs[first] + sumX;
    this.meanY = count === 0 ? this.centreY : ys[first] + sumY;
  }

  /** Finds the patch's best rotation, as shape matching does. Its angle has the gradient uᵢ (R qᵢ)⊥ / Σ u R q · r. */
  orient({ particles: { x, y, restX, restY, inverseMass } }: World): void {
    const { first, count, kernel } = this;
    let dot = count === 0 ? 1 : 0;
    let cross = 0;
    let weight = 0;
    for (let k = 0; k < count; k++) {
      const i = first + k;
      const qx = kernel[k] * (restX[i] - this.centreX);
      const qy = kernel[k] * (restY[i] - this.centreY);
      dot += qx * (x[i] - x[first]) + qy * (y[i] - y[first]);
      cross += qx * (y[i] - y[first]) - qy * (x[i] - x[first]);
      weight += inverseMass[i] * (qx * qx + qy * qy);
    }
    const agreement = (this.agreement = Math.sqrt(dot * dot + cross * cross) + 1e-12);
    this.cos = dot / agreement;
    this.sin = cross / agreement;
    this.inverseInertia = weight / (agreement * agreement);
  }

  /** Shares a correction out over positions, or an impulse over velocities. A twist needs `orient` first. */
  spread(particles: Particles, xs: Float64Array, ys: Float64Array, correction: Correction, sign: number): void {
    const { restX, restY, inverseMass } = particles;
    const { first, count, weights, kernel, cos, sin } = this;
    for (let k = 0; k < count; k++) {
      xs[first + k] += sign * weights[k] * inverseMass[first + k] * correction.x;
      ys[first + k] += sign * weights[k] * inverseMass[first + k] * correction.y;
    }
    for (let k = 0; k < count && correction.twist !== 0; k++) {
      const i = first + k;
      const twist = (sign * kernel[k] * inverseMass[i] * correction.twist) / this.agreement;
      xs[i] -= twist * (sin * (restX[i] - this.centreX) + cos * (restY[i] - this.centreY));
      ys[i] += twist * (cos * (restX[i] - this.centreX) - sin * (restY[i] - this.centreY));
    }
  }

  /** wᵢ = uᵢ (1 − (dᵢ − d̄)ᵀ S⁻¹ d̄), with dᵢ from the place, and d̄ and S their mean and covariance under the kernel u. */
  private fitWeights({ particles: { restX, restY, share }, bodies }: World, body: number): void {
    const first = (this.first = bodies.first[body]);
    const count = (this.count = bodies.end[body] - first);
    if (count > this.weights.length) {
      this.kernel = new Float64Array(2 * count);
      this.weights = new Float64Array(2 * count);
    }
    const { kernel, weights, centreX: placeX, centreY: placeY } = this;
    const spacing = bodies.restPerimeter[body] / (bodies.outlineEnd[body] - first);
    const width = Math.max(2 * spacing, Math.min(WIDEST_PATCH, PATCH_WIDTH * bodies.thickness[body]));
    const narrowness = bodies.kind[body] === MESH ? 1 / (width * width) : 0;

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
      const weight = (kernel[k] = share[first + k] / (far * far * far * far));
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
    const centreX = (this.centreX = placeX + meanX);
    const centreY = (this.centreY = placeY + meanY);
    for (let k = 0; k < count; k++) {
      kernel[k] /= total;
      weights[k] = kernel[k] * (1 + tiltX * (restX[first + k] - centreX) + tiltY * (restY[first + k] - centreY));
    }
  }
}
