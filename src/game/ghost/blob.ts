import type { World } from '../../physics/index.ts';

/** A body as an ellipse, in metres: its centre, and the symmetric matrix that takes the unit circle to it. */
export type Blob = readonly [x: number, y: number, xx: number, xy: number, yy: number];

/** The ellipse that has the area of the body in a row, and is drawn out as its outline is. */
export function blobOf({ bodies, particles }: World, row: number): Blob {
  const [x, y] = [bodies.centreX[row], bodies.centreY[row]];
  let [xx, xy, yy] = [1e-6, 0, 1e-6];
  for (let i = bodies.first[row]; i < bodies.outlineEnd[row]; i++) {
    const [dx, dy] = [particles.x[i] - x, particles.y[i] - y];
    xx += dx * dx;
    xy += dx * dy;
    yy += dy * dy;
  }
  // The square root of S = Σ r rᵀ is in proportion to S + √(det S) I, and an ellipse's area is π det M.
  const root = Math.sqrt(xx * yy - xy * xy);
  const scale = Math.sqrt(bodies.areaGoal[row] / Math.PI / (root * (xx + yy + 2 * root)));
  return [x, y, scale * (xx + root), scale * xy, scale * (yy + root)];
}
