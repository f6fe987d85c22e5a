import { length } from '../../math/index.ts';
import { TINY } from '../constraints/constraint.ts';
import type { Fabric } from '../fabric.ts';
import type { Particles } from '../particles.ts';
import { Creases } from './creases.ts';
import { CELL, NearPairs } from './near-pairs.ts';
import { NearestPoint } from './nearest-point.ts';

/**
 * The gap kept between layers, as a share of a cell's diagonal. Edges are never tested against edges: at over half the
 * longest edge, the particles at their ends meet something first.
 */
const THICKNESS = 0.6;

/** In metres. A coarse sheet would otherwise float its layers a hand apart. */
const GREATEST_THICKNESS = 0.08;

/** The gap between a cell and the ring of particles round it, as a share of their distance when the cloth is flat. */
const RING_THICKNESS = 0.65;

/** A particle that has changed sides counts as having passed through if it is within 45° of straight behind. */
const BEHIND = 0.7;

/** With more pairs than this, the sheet has been crushed past saving, and further passes would only stall the page. */
const HOPELESS_PAIRS = 500_000;

/** Point against triangle: C = n·(p − q) − thickness ≥ 0, with n toward the side that p came from. */
export class SelfContacts {
  private readonly thickness: number;
  private readonly ringThickness: number;
  private readonly near: NearPairs;
  private readonly creases: Creases;
  private readonly nearest: NearestPoint;
  // The contact in hand.
  private readonly normal = new Float64Array(3);
  private gap = 0;
  private crossings = 0;

  constructor(
    private readonly fabric: Fabric,
    private readonly particles: Particles,
    private readonly friction: number,
  ) {
    const spacing = Math.min(fabric.columnGap, fabric.rowGap);
    const diagonal = length(fabric.columnGap, fabric.rowGap);
    this.thickness = Math.min(THICKNESS * diagonal, 2 * RING_THICKNESS * spacing, GREATEST_THICKNESS);
    this.ringThickness = Math.min(this.thickness, RING_THICKNESS * spacing);
    this.near = new NearPairs(fabric, particles, this.thickness);
    this.creases = new Creases(fabric, particles.positions);
    this.nearest = new NearestPoint(particles.positions, fabric.triangles);
  }

  /** Returns whether another pass is due, because some particle had passed through a triangle. */
  separate(): boolean {
    const { near } = this;
    near.update();
    this.crossings = 0;
    this.gap = this.thickness;
    for (let cell = 0, start = 0; cell < near.ends.length; start = near.ends[cell++]) {
      if (start < near.ends[cell]) this.separateFromCell(cell, near.listed, start, near.ends[cell]);
    }
    this.gap = this.ringThickness;
    for (let i = 0, count = this.creases.find(); i < count; i++) {
      const cell = this.creases.cells[i];
      this.separateFromCell(cell, this.creases.ring, 0, this.creases.findRing(cell));
    }
    return this.crossings > 0 && near.ends[near.ends.length - 1] < HOPELESS_PAIRS;
  }

  private separateFromCell(cell: number, listed: Int32Array, start: number, end: number): void {
    const { gap } = this;
    const { ball } = this.near;
    const { positions, previous } = this.particles;
    const { triangles, torn } = this.fabric;
    if (torn[2 * cell] && torn[2 * cell + 1]) return;
    this.near.fitBall(cell);
    const wing = 3 * triangles[6 * cell + CELL.wing];
    const otherWing = 3 * triangles[6 * cell + CELL.otherWing];
    const centreX = ball[0];
    const centreY = ball[1];
    const centreZ = ball[2];
    const radius = ball[3];
    const mayLeap = this.near.largestMove > gap;
    for (let i = start; i < end; i++) {
      const at = 3 * listed[i];
      const x = positions[at] - centreX;
      const y = positions[at + 1] - centreY;
      const z = positions[at + 2] - centreZ;
      const squared = x * x + y * y + z * z;
      if (squared > (radius + gap) * (radius + gap)) {
        if (!mayLeap) continue;
        // Out of touch now, it may still have leapt right through.
        const moveX = positions[at] - previous[at] - positions[wing] + previous[wing];
        const moveY = positions[at + 1] - previous[at + 1] - positions[wing + 1] + previous[wing + 1];
        const moveZ = positions[at + 2] - previous[at + 2] - positions[wing + 2] + previous[wing + 2];
        if (Math.sqrt(squared) - radius > Math.sqrt(moveX * moveX + moveY * moveY + moveZ * moveZ)) continue;
      }
      // Of the cell's two triangles, the nearer is the one on the particle's side of the diagonal.
      const towardWing =
        x * (positions[wing] - positions[otherWing]) +
        y * (positions[wing + 1] - positions[otherWing + 1]) +
        z * (positions[wing + 2] - positions[otherWing + 2]);
      const nearer = towardWing > 0 ? 2 * cell : 2 * cell + 1;
      this.separatePair(listed[i], torn[nearer] ? nearer ^ 1 : nearer);
    }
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
    if (!crossed && distance >= this.gap) return;
    if (crossed) this.crossings++;
    else for (let axis = 0; axis < 3; axis++) normal[axis] = offset[axis] / (distance + TINY);
    const depth = this.gap - (normal[0] * offset[0] + normal[1] * offset[1] + normal[2] * offset[2]);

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
    return -(normal[0] * offset[0] + normal[1] * offset[1] + normal[2] * offset[2]) >= BEHIND * distance;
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
