import { TINY } from '../constraints/constraint.ts';
import type { Fabric } from '../fabric.ts';
import type { Particles } from '../particles.ts';
import { SKIN } from '../settings.ts';
import type { Sphere } from '../sphere.ts';
import { NearestPoint } from './nearest-point.ts';

/** A triangle may grow by this factor within a step before it would be missed. */
const GROWTH = 1.25;

/** Keeps the cloth outside the sphere: C = |p − c| − r − skin ≥ 0, for particles and for the triangles between them. */
export class SphereContacts {
  private readonly nearest: NearestPoint;
  private readonly wide: Int32Array;
  private wideCount = 0;

  constructor(
    private readonly sphere: Sphere,
    private readonly fabric: Fabric,
    private readonly particles: Particles,
    private readonly friction: number,
  ) {
    this.nearest = new NearestPoint(particles.positions, fabric.triangles);
    this.wide = new Int32Array(fabric.torn.length);
  }

  /**
   * Lists the triangles so wide that the sphere could bulge through one while missing its corners. A triangle with
   * longest side L fits in a circle of radius L / √3, whose middle sags by half the skin at the limit used here.
   */
  findWideTriangles(): void {
    const { positions } = this.particles;
    const { triangles, torn } = this.fabric;
    const limit = (3 * SKIN * (this.sphere.radius + 0.75 * SKIN)) / (GROWTH * GROWTH);
    this.wideCount = 0;
    for (let triangle = 0; triangle < torn.length; triangle++) {
      const a = 3 * triangles[3 * triangle];
      const b = 3 * triangles[3 * triangle + 1];
      const c = 3 * triangles[3 * triangle + 2];
      const abX = positions[b] - positions[a];
      const abY = positions[b + 1] - positions[a + 1];
      const abZ = positions[b + 2] - positions[a + 2];
      const bcX = positions[c] - positions[b];
      const bcY = positions[c + 1] - positions[b + 1];
      const bcZ = positions[c + 2] - positions[b + 2];
      const legs = abX * abX + abY * abY + abZ * abZ + bcX * bcX + bcY * bcY + bcZ * bcZ;
      const longest = legs + 2 * Math.abs(abX * bcX + abY * bcY + abZ * bcZ);
      if (longest > limit && !torn[triangle]) this.wide[this.wideCount++] = triangle;
    }
  }

  separate(): void {
    this.separateParticles();
    for (let i = 0; i < this.wideCount; i++) this.separateTriangle(this.wide[i]);
  }

  private separateParticles(): void {
    const { count, positions, previous, inverseMasses } = this.particles;
    const { centre, move } = this.sphere;
    const centreX = centre[0];
    const centreY = centre[1];
    const centreZ = centre[2];
    const reach = this.sphere.radius + SKIN;
    for (let particle = 0, at = 0; particle < count; particle++, at += 3) {
      const x = positions[at] - centreX;
      const y = positions[at + 1] - centreY;
      const z = positions[at + 2] - centreZ;
      const squared = x * x + y * y + z * z;
      if (squared >= reach * reach || inverseMasses[particle] === 0) continue;
      const distance = Math.sqrt(squared);
      // At the very centre every way out is as good as another: go up.
      const normalX = x / (distance + TINY);
      const normalY = distance > 0 ? y / distance : 1;
      const normalZ = z / (distance + TINY);
      const depth = reach - distance;
      // Friction takes back the slip along the sphere's own moving surface, by at most μ times the push out.
      let slipX = positions[at] - previous[at] - move[0];
      let slipY = positions[at + 1] - previous[at + 1] - move[1];
      let slipZ = positions[at + 2] - previous[at + 2] - move[2];
      const outward = slipX * normalX + slipY * normalY + slipZ * normalZ;
      slipX -= outward * normalX;
      slipY -= outward * normalY;
      slipZ -= outward * normalZ;
      const slip = Math.sqrt(slipX * slipX + slipY * slipY + slipZ * slipZ) + TINY;
      const grip = Math.min(1, (this.friction * depth) / slip);
      positions[at] += depth * normalX - grip * slipX;
      positions[at + 1] += depth * normalY - grip * slipY;
      positions[at + 2] += depth * normalZ - grip * slipZ;
    }
  }

  /** The same for a triangle's nearest point, whose move its corners share. */
  private separateTriangle(triangle: number): void {
    const { nearest, sphere } = this;
    const { blend, offset } = nearest;
    const { triangles } = this.fabric;
    const { positions, previous, inverseMasses } = this.particles;
    nearest.find(triangle, sphere.centre, 0);
    const depth = sphere.radius + SKIN / 2 - nearest.distance;
    if (depth <= 0 || nearest.distance === 0) return;
    let mobility = 0;
    let slipX = -sphere.move[0];
    let slipY = -sphere.move[1];
    let slipZ = -sphere.move[2];
    for (let corner = 0; corner < 3; corner++) {
      const particle = triangles[3 * triangle + corner];
      if (inverseMasses[particle] > 0) mobility += blend[corner] * blend[corner];
      slipX += blend[corner] * (positions[3 * particle] - previous[3 * particle]);
      slipY += blend[corner] * (positions[3 * particle + 1] - previous[3 * particle + 1]);
      slipZ += blend[corner] * (positions[3 * particle + 2] - previous[3 * particle + 2]);
    }
    // Right beside a pin, the free corners would have to swing wildly to move the point a little.
    mobility = Math.max(mobility, 0.1);
    const normalX = -offset[0] / nearest.distance;
    const normalY = -offset[1] / nearest.distance;
    const normalZ = -offset[2] / nearest.distance;
    const outward = slipX * normalX + slipY * normalY + slipZ * normalZ;
    slipX -= outward * normalX;
    slipY -= outward * normalY;
    slipZ -= outward * normalZ;
    const slip = Math.sqrt(slipX * slipX + slipY * slipY + slipZ * slipZ) + TINY;
    const grip = Math.min(1, (this.friction * depth) / slip);
    for (let corner = 0; corner < 3; corner++) {
      const particle = triangles[3 * triangle + corner];
      const share = inverseMasses[particle] > 0 ? blend[corner] / mobility : 0;
      positions[3 * particle] += share * (depth * normalX - grip * slipX);
      positions[3 * particle + 1] += share * (depth * normalY - grip * slipY);
      positions[3 * particle + 2] += share * (depth * normalZ - grip * slipZ);
    }
  }
}
