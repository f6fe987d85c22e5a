import { type Level, terrainOutline } from '../../level/index.ts';
import { contains, type Point, sides } from '../../math/index.ts';
import { PARTS } from '../parts.ts';
import { tidyPoint } from '../shapes/tidy.ts';
import { snapper } from '../snapping.ts';
import { dragEdit } from './carry.ts';
import type { Tool } from './tool.ts';

/** A part that stands finds ground within this many metres above or below the pointer. */
const SETTLING = 1.5;

/** How far above a top there has to be air, in metres. */
const CLEAR = 0.1;

/** The nearest point straight above or below at which the ground has a top. From underground, it is never too far. */
function footing({ terrain }: Level, [x, y]: Point): Point {
  const rings = terrain.map(({ outline }) => terrainOutline(outline));
  const isBuried = (height: number) => rings.some((ring) => contains(ring, [x, height]));
  const tops = rings
    .flatMap(sides)
    .filter(([a, b]) => a[0] > x !== b[0] > x)
    .map(([a, b]) => a[1] + ((x - a[0]) * (b[1] - a[1])) / (b[0] - a[0]))
    .filter((height) => isBuried(height - CLEAR / 10) && !isBuried(height + CLEAR));
  const near = tops.filter((top) => (isBuried(y) ? top >= y : Math.abs(top - y) < SETTLING));
  return [x, near.sort((a, b) => Math.abs(a - y) - Math.abs(b - y)).at(0) ?? y];
}

export const placeTool: Tool = {
  label: 'Parts',
  hint: 'Place a machine, or a hero and a jar to make a puzzle.',
  key: 'L',
  choices: ['part'],
  showsMarks: true,
  begin(sandbox, press) {
    const { place, stands } = PARTS[sandbox.choices.part];
    const snap = snapper(sandbox, press.reach);
    const placeAt = (start: Level, to: Point) => place(start, tidyPoint(stands ? footing(start, snap(to)) : snap(to)));
    return dragEdit(sandbox, press, placeAt, { atOnce: true });
  },
};
