import { type Level, terrainOutline } from '../../level/index.ts';
import { type Point, sides } from '../../math/index.ts';
import { PARTS } from '../parts.ts';
import { tidyPoint } from '../shapes/tidy.ts';
import { dragEdit } from './carry.ts';
import type { Tool } from './tool.ts';

/** A part that stands finds ground within this many metres above or below the pointer. */
const SETTLING = 1.5;

/** The nearest point straight above or below at which the ground has a top. */
function footing({ terrain }: Level, [x, y]: Point): Point {
  const tops = terrain.flatMap(({ outline }) => {
    const heights = sides(terrainOutline(outline))
      .filter(([a, b]) => a[0] > x !== b[0] > x)
      .map(([a, b]) => a[1] + ((x - a[0]) * (b[1] - a[1])) / (b[0] - a[0]));
    return heights.sort((a, b) => b - a).filter((_, k) => k % 2 === 0);
  });
  const near = tops.filter((top) => Math.abs(top - y) < SETTLING);
  return [x, near.sort((a, b) => Math.abs(a - y) - Math.abs(b - y)).at(0) ?? y];
}

export const placeTool: Tool = {
  label: 'Parts',
  hint: 'Place a hero and a jar to make a puzzle, then try it.',
  key: 'L',
  choices: ['part'],
  begin(sandbox, press) {
    const { place, stands } = PARTS[sandbox.choices.part];
    const placeAt = (start: Level, to: Point) => place(start, tidyPoint(stands ? footing(start, to) : to));
    return dragEdit(sandbox, press, placeAt, { atOnce: true });
  },
};
