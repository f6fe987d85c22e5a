import type { Particles } from '../bodies/tables.ts';

/** Where along an outline to look for a point's nearest place: on the edge before, on this one, or on the next. */
export const BEFORE = -1;
export const HERE = 0;
export const AFTER = 1;

export type Geometry = Pick<Nearest, 'along' | 'normalX' | 'normalY' | 'distance'>;

/** A point, and the place on an edge that is nearest to it. */
export class Nearest {
  pointX = 0.5;
  pointY = 0.5;
  /** Where on the edge, from 0 to 1. */
  along = 0.5;
  /** The unit direction out of the edge, toward the point unless that is inside. */
  normalX = 0.5;
  normalY = 0.5;
  /** Along that normal, so it is negative inside. */
  distance = 0.5;

  /**
   * An edge of an outline owns the strip beside it and the wedge of its first corner. For a point in neither, this only
   * says which way to look. An edge that is `twoSided`, such as a rope's, has no inside and owns everything.
   */
  measure({ x, y, next, previous }: Particles, edge: number, twoSided: boolean): number {
    const ax = x[edge];
    const ay = y[edge];
    const b = next[edge];
    const edgeX = x[b] - ax;
    const edgeY = y[b] - ay;
    const lengthSquared = edgeX * edgeX + edgeY * edgeY;
    let dx = this.pointX - ax;
    let dy = this.pointY - ay;
    const forward = dx * edgeX + dy * edgeY;

    if (forward >= 0 && forward < lengthSquared) {
      const outward = dx * edgeY - dy * edgeX;
      const perLength = (twoSided && outward < 0 ? -1 : 1) / Math.sqrt(lengthSquared);
      this.along = forward * perLength * perLength;
      this.normalX = edgeY * perLength;
      this.normalY = -edgeX * perLength;
      this.distance = outward * perLength;
      return HERE;
    }

    let sign = 1;
    this.along = forward < 0 ? 0 : 1;
    if (twoSided) {
      dx -= this.along * edgeX;
      dy -= this.along * edgeY;
    } else {
      if (forward >= 0) return AFTER;
      const lastX = ax - x[previous[edge]];
      const lastY = ay - y[previous[edge]];
      if (dx * lastX + dy * lastY < 0) return BEFORE;
      // The wedge of a concave corner lies inside.
      if (lastX * edgeY - lastY * edgeX < 0) sign = -1;
    }
    const distance = (this.distance = sign * Math.sqrt(dx * dx + dy * dy + 1e-24));
    this.normalX = dx / distance;
    this.normalY = dy / distance;
    return HERE;
  }
}
