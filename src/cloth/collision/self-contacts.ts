import { TINY } from '../constraints/constraint.ts';
import type { Fabric } from '../fabric.ts';
import type { Particles } from '../particles.ts';
import { NearPairs } from './near-pairs.ts';
import { NearestPoint } from './nearest-point.ts';

/**
 * The gap kept between layers, as a share of the gap between particles. Edges are never tested against edges: at this
 * thickness the particles at their ends meet something first.
 */
const THICKNESS = 0.7;

/** In metres. A coarse sheet would otherwise float its layers a hand apart. */
const GREATEST_THICKNESS = 0.06;

/** Point against triangle: C = n·(p − q) − thickness ≥ 0, with n toward the side that p came from. */
export class SelfContacts {
  readonly thickness: number;
  private readonly near: NearPairs;
  private readonly nearest: NearestPoint;
  /** Each triangle's unit normal, now and when the substep began. */
  private readonly normal = new Float64Array(3);
  private crossings = 0;

  constructor(
    private readonly fabric: Fabric,
    private readonly particles: Particles,
    private readonly friction: number,
  ) {
    this.thickness = Math.min(THICKNESS * Math.min(fabric.columnGap, fabric.rowGap), GREATEST_THICKNESS);
    this.near = new NearPairs(fabric, particles.positions, this.thickness);
    this.nearest = new NearestPoint(particles.positions, fabric.triangles);
  }

  /** Returns whether any particle had passed through a triangle, in which case another pass is due. */
  separate(): boolean {
    this.near.update();
    const { pairs, count, balls } = this.near;
    const { positions } = this.particles;
    const { torn } = this.fabric;
    this.crossings = 0;
    for (let pair = 0; pair < count; pair++) {
      const cell = pairs[2 * pair];
      const particle = pairs[2 * pair + 1];
      const x = positions[3 * particle] - balls[4 * cell];
      const y = positions[3 * particle + 1] - balls[4 * cell + 1];
      const z = positions[3 * particle + 2] - balls[4 * cell + 2];
      const reach = balls[4 * cell + 3] + this.thickness;
      if (x * x + y * y + z * z > reach * reach) continue;
      if (!torn[2 * cell]) this.separatePair(particle, 2 * cell);
      if (!torn[2 * cell + 1]) this.separatePair(particle, 2 * cell + 1);
    }
    return this.crossings > 0;
  }

  private separatePair(particle: number, triangle: number): void {
    const { nearest, normal } = this;
    const { blend, offset } = nearest;
    const { triangles } = this.fabric;
    const { positions, previous, inverseMasses } = this.particles;
    nearest.find(triangle, positions, 3 * particle);
    const { distance } = nearest;

    // Where the particle stood from that same point of the triangle when the substep began.
    let beforeX = previous[3 * particle];
    let beforeY = previous[3 * particle + 1];
    let beforeZ = previous[3 * particle + 2];
    let mobility = inverseMasses[particle] + TINY;
    for (let corner = 0; corner < 3; corner++) {
      const other = triangles[3 * triangle + corner];
      beforeX -= blend[corner] * previous[3 * other];
      beforeY -= blend[corner] * previous[3 * other + 1];
      beforeZ -= blend[corner] * previous[3 * other + 2];
      mobility += blend[corner] * blend[corner] * inverseMasses[other];
    }
    const crossed =
      beforeX * offset[0] + beforeY * offset[1] + beforeZ * offset[2] <= 0 && this.hasCrossed(particle, triangle);
    if (!crossed && distance >= this.thickness) return;
    if (crossed) this.crossings++;
    else for (let axis = 0; axis < 3; axis++) normal[axis] = offset[axis] / (distance + TINY);
    const depth = this.thickness - (normal[0] * offset[0] + normal[1] * offset[1] + normal[2] * offset[2]);

    let slipX = offset[0] - beforeX;
    let slipY = offset[1] - beforeY;
    let slipZ = offset[2] - beforeZ;
    const outward = slipX * normal[0] + slipY * normal[1] + slipZ * normal[2];
    slipX -= outward * normal[0];
    slipY -= outward * normal[1];
    slipZ -= outward * normal[2];
    const grip = Math.min(
      1,
      (this.friction * depth) / (Math.sqrt(slipX * slipX + slipY * slipY + slipZ * slipZ) + TINY),
    );
    const pushX = (depth * normal[0] - grip * slipX) / mobility;
    const pushY = (depth * normal[1] - grip * slipY) / mobility;
    const pushZ = (depth * normal[2] - grip * slipZ) / mobility;
    positions[3 * particle] += inverseMasses[particle] * pushX;
    positions[3 * particle + 1] += inverseMasses[particle] * pushY;
    positions[3 * particle + 2] += inverseMasses[particle] * pushZ;
    for (let corner = 0; corner < 3; corner++) {
      const other = triangles[3 * triangle + corner];
      const share = blend[corner] * inverseMasses[other];
      positions[3 * other] -= share * pushX;
      positions[3 * other + 1] -= share * pushY;
      positions[3 * other + 2] -= share * pushZ;
    }
  }

  /** Whether the particle has changed sides and lies behind the triangle, not beside it. Leaves the way back in `normal`. */
  private hasCrossed(particle: number, triangle: number): boolean {
    const { normal } = this;
    const { offset, distance } = this.nearest;
    const wasInFront = this.isInFront(this.particles.previous, particle, triangle);
    if (wasInFront === this.isInFront(this.particles.positions, particle, triangle)) return false;
    const size = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]) + TINY;
    for (let axis = 0; axis < 3; axis++) normal[axis] /= wasInFront ? size : -size;
    return -(normal[0] * offset[0] + normal[1] * offset[1] + normal[2] * offset[2]) >= 0.7 * distance;
  }

  private isInFront(positions: Float64Array, particle: number, triangle: number): boolean {
    const { normal } = this;
    const { triangles } = this.fabric;
    const a = 3 * triangles[3 * triangle];
    const b = 3 * triangles[3 * triangle + 1];
    const c = 3 * triangles[3 * triangle + 2];
    let height = 0;
    for (let axis = 0; axis < 3; axis++) {
      const next = (axis + 1) % 3;
      const last = (axis + 2) % 3;
      normal[axis] =
        (positions[b + next] - positions[a + next]) * (positions[c + last] - positions[a + last]) -
        (positions[b + last] - positions[a + last]) * (positions[c + next] - positions[a + next]);
      height += normal[axis] * (positions[3 * particle + axis] - positions[a + axis]);
    }
    return height > 0;
  }
}
