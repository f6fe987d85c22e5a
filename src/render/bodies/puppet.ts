import type { Blob } from '../../game/index.ts';
import { areaOf, boundingBox, type Point, type Polygon, TAU } from '../../math/index.ts';
import { addBody, World } from '../../physics/index.ts';

const POINTS = 56;

/** The directions of a puppet's points from its centre. */
export const SPOKES: Polygon = Array.from({ length: POINTS }, (_, k): Point => {
  const angle = (TAU * k) / POINTS;
  return [Math.cos(angle), Math.sin(angle)];
});

export const outlineOfBlob = ([x, y, xx, xy, yy]: Blob): Polygon =>
  SPOKES.map(([across, up]) => [x + xx * across + xy * up, y + xy * across + yy * up]);

/** One jelly, in row 0 of a world that never steps. It is posed by hand, and drawn as any body is. */
export class Puppet {
  readonly world = new World();
  readonly body = addBody(this.world, { outline: outlineOfBlob([0, 0, 0.5, 0, 0.5]), material: 'syrup' });

  /** `outline` has a point for each spoke. `restArea` is its area when it is not blown up. */
  pose(outline: Polygon, restArea: number): void {
    const { particles, bodies } = this.world;
    outline.forEach(([x, y], k) => {
      particles.x[k] = particles.lastX[k] = x;
      particles.y[k] = particles.lastY[k] = y;
    });
    [bodies.left[0], bodies.bottom[0], bodies.right[0], bodies.top[0]] = boundingBox(outline);
    bodies.areaGoal[0] = Math.max(Math.abs(areaOf([outline])), 1e-4);
    bodies.restArea[0] = Math.min(restArea, bodies.areaGoal[0]);
  }
}
