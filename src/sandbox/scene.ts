// A scene as a whole.
import { boundsOf, type Game, HERO_TAG } from '../game/index.ts';
import { FORMAT, type Level, terrainOutline } from '../level/index.ts';
import { boundingBox, type Box, type Point } from '../math/index.ts';
import { tidyPoint } from './shapes/tidy.ts';

/** A floor and nothing else. It has no `bounds`, which would hem in the camera of a puzzle built on it. */
export const BLANK_LEVEL: Level = {
  format: FORMAT,
  name: 'Untitled',
  terrain: [{ outline: { box: [0, -0.75], width: 20, height: 1.5, round: 0.4 } }],
  bodies: [],
  joints: [],
};

/** The least that is worth showing, in metres. */
const SMALLEST_VIEW = [8, 9] as const;

export function sceneBox(level: Level): Box {
  const [left, bottom, right, top] = boundsOf(level);
  if (level.bounds && right > left && top > bottom) return [left, bottom, right, top];
  const spare = Math.max(0, SMALLEST_VIEW[0] - (right - left)) / 2;
  return [left - spare, bottom, right + spare, Math.max(top, bottom + SMALLEST_VIEW[1])];
}

/** Room left around what is placed outside a level's bounds, in metres. */
const MARGIN = 2.5;

/** Widens `bounds` to take in new ground and the puzzle's parts: past them the camera stops, and a hero is lost. */
export function withRoomForAdditions(before: Level, after: Level): Level {
  if (!after.bounds) return after;
  const spots = ({ hero, jar, cherries = [] }: Level) =>
    [hero?.at, jar?.at, ...cherries].filter((spot) => spot !== undefined);
  const old = new Set(spots(before));
  const ground = after.terrain.slice(before.terrain.length).flatMap(({ outline }) => terrainOutline(outline));
  const [left, bottom, right, top] = boundingBox(after.bounds);
  const outside = [...spots(after).filter((spot) => !old.has(spot)), ...ground]
    .filter(([x, y]) => x < left || x > right || y < bottom || y > top)
    .flatMap(([x, y]) => [-MARGIN, MARGIN].map((margin): Point => tidyPoint([x + margin, y + margin])));
  if (outside.length === 0) return after;
  const box = boundingBox([...after.bounds, ...outside]);
  return {
    ...after,
    bounds: [
      [box[0], box[1]],
      [box[2], box[3]],
    ],
  };
}

/** Ropes and the parts of machines are bodies to the engine, but not to the player. */
export function countBodies({ world: { bodies } }: Game): number {
  let count = 0;
  for (let row = 0; row < bodies.count; row++) if (bodies.tag[row] >= HERO_TAG) count++;
  return count;
}
