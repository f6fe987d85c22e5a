// What helps to place things: the grid, a puzzle's marks, the solver's trail, and the points of the selection.
import type { Graphics } from 'pixi.js';
import { type Box, distance, type Point, type Polygon, resampleLine, sides } from '../../math/index.ts';
import type { Mark } from '../../sandbox/index.ts';
import { artPoints, CM, ROUND, toArt } from '../art.ts';

export const INK = '#55283a';
export const BERRY = '#cf1f63';

const MARK_COLOURS: Record<Mark['look'], string> = { prompt: INK, hint: INK, route: '#6a3fc4', camera: '#1668a8' };

/** In pixels. A line that is longer than its dashes can cover gets longer ones. */
const DASH = 7;
const MOST_DASHES = 150;

// `pixel` is the size of one, in the art's units.

export function drawGrid(art: Graphics, [left, bottom, right, top]: Box, step: number, pixel: number): void {
  for (let k = Math.ceil(left / step); k * step < right; k++) {
    art.rect(CM * k * step - pixel / 2, -CM * top, pixel, CM * (top - bottom));
  }
  for (let k = Math.ceil(bottom / step); k * step < top; k++) {
    art.rect(CM * left, -CM * k * step - pixel / 2, CM * (right - left), pixel);
  }
  art.fill({ color: INK, alpha: 0.13 });
}

function drawDashes(art: Graphics, line: Polygon, color: string, pixel: number): void {
  for (const [from, to] of sides(line).slice(0, -1)) {
    const dashes = Math.min(MOST_DASHES, Math.ceil((CM * distance(from, to)) / (2 * DASH * pixel)));
    const points = artPoints(resampleLine([from, to], 2 * dashes));
    for (let k = 0; k + 1 < points.length; k += 2)
      art.moveTo(points[k].x, points[k].y).lineTo(points[k + 1].x, points[k + 1].y);
  }
  art.stroke({ color, width: 2 * pixel });
}

export function drawMarks(art: Graphics, marks: readonly Mark[], pixel: number): void {
  for (const { lines, look } of marks) for (const line of lines) drawDashes(art, line, MARK_COLOURS[look], pixel);
}

export function drawTrail(art: Graphics, trail: Polygon, pixel: number): void {
  if (trail.length < 2) return;
  art.poly(artPoints(trail), false).stroke({ color: 'white', width: 7 * pixel, ...ROUND });
  art.poly(artPoints(trail), false).stroke({ color: '#12a06e', width: 3.5 * pixel, ...ROUND });
}

export function drawPoint(art: Graphics, at: Point, isNew: boolean, pixel: number): void {
  const { x, y } = toArt(at);
  art.circle(x, y, (isNew ? 6 : 7.5) * pixel).fill(isNew ? 'white' : BERRY);
  art.stroke({ color: isNew ? BERRY : 'white', width: (isNew ? 1 : 2) * pixel });
  if (!isNew) return;
  art.rect(x - 3.5 * pixel, y - 0.75 * pixel, 7 * pixel, 1.5 * pixel).fill(BERRY);
  art.rect(x - 0.75 * pixel, y - 3.5 * pixel, 1.5 * pixel, 7 * pixel).fill(BERRY);
}

export function drawSnap(art: Graphics, at: Point, pixel: number): void {
  const { x, y } = toArt(at);
  art.circle(x, y, 12 * pixel).stroke({ color: 'white', width: 5 * pixel });
  art.circle(x, y, 12 * pixel).stroke({ color: INK, width: 2 * pixel });
  art.circle(x, y, 2.5 * pixel).fill(INK);
}
