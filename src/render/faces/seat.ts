// Where on a body a face can sit.
import type { Point } from '../../math/index.ts';
import type { Contour } from '../bodies/contour.ts';

/** How far a point is inside the traced body, in metres: 0 if it is outside, or in a hole. */
export function depthIn({ corners, cornerX, cornerY, ahead }: Contour, [x, y]: Point): number {
  let nearest = Infinity;
  let inside = false;
  for (let k = 0; k < corners; k++) {
    const fromX = x - cornerX[k];
    const fromY = y - cornerY[k];
    const edgeX = cornerX[ahead[k]] - cornerX[k];
    const edgeY = cornerY[ahead[k]] - cornerY[k];
    if (cornerY[k] > y !== cornerY[ahead[k]] > y && fromX < (edgeX * fromY) / edgeY) inside = !inside;
    const along = Math.min(1, Math.max(0, (fromX * edgeX + fromY * edgeY) / (edgeX * edgeX + edgeY * edgeY + 1e-12)));
    nearest = Math.min(nearest, (fromX - along * edgeX) ** 2 + (fromY - along * edgeY) ** 2);
  }
  return inside ? Math.sqrt(nearest) : 0;
}

/** The point that lies `inset` metres in from a point of the curve. */
export const behind = ({ x, y, outX, outY }: Contour, point: number, inset: number): Point => [
  x[point] - inset * outX[point],
  y[point] - inset * outY[point],
];

/** The point of the curve that has most of the body behind it. A puddle's or a ring's centre may lie outside it. */
export function plumpest(contour: Contour, inset: number): number {
  const depths = Array.from({ length: contour.count }, (_, k) => depthIn(contour, behind(contour, k, inset)));
  return depths.indexOf(Math.max(...depths));
}

/** The mean of the curve's points. */
export function middleOf({ x, y, count }: Contour): Point {
  let [sumX, sumY] = [0, 0];
  for (let k = 0; k < count; k++) {
    sumX += x[k];
    sumY += y[k];
  }
  return [sumX / count, sumY / count];
}
