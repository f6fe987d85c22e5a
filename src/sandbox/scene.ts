// A scene as a whole.
import { boundsOf, type Game, HERO_TAG } from '../game/index.ts';
import { FORMAT, isSweet, type Level, terrainOutline } from '../level/index.ts';
import { boundingBox, type Box, contains, cornersOf, distanceToOutline, type Point } from '../math/index.ts';
import { tidyPoint } from './shapes/tidy.ts';

/** Half the width of a new scene's floor, and the height of the walls at its ends, which no throw reaches. In metres. */
const FLOOR = 40;
const WALL = 150;

const kerb = (x: number) => ({ outline: { box: [x, 1.3], width: 0.7, height: 3.4, round: 0.3 } }) as const;

/** A floor that nothing can fall off. Two kerbs keep things in view, and can be erased to make room. */
export const BLANK_LEVEL: Level = {
  format: FORMAT,
  name: 'Untitled',
  terrain: [
    {
      outline: [
        [-FLOOR - 2, -40],
        [FLOOR + 2, -40],
        [FLOOR + 2, WALL],
        [FLOOR, WALL],
        [FLOOR, 0],
        [-FLOOR, 0],
        [-FLOOR, WALL],
        [-FLOOR - 2, WALL],
      ],
    },
    kerb(-9.65),
    kerb(9.65),
  ],
  bodies: [],
  joints: [],
  bounds: [
    [-10, -1],
    [10, 8],
  ],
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

/** Widens `bounds` to take in some points: past them the camera stops, and a hero is lost. */
export function withRoomFor(level: Level, points: readonly Point[]): Level {
  if (!level.bounds) return level;
  const [left, bottom, right, top] = boundingBox(level.bounds);
  const outside = points
    .filter(([x, y]) => x < left || x > right || y < bottom || y > top)
    .flatMap(([x, y]) => [-MARGIN, MARGIN].map((margin): Point => tidyPoint([x + margin, y + margin])));
  if (outside.length === 0) return level;
  const [low, , high] = cornersOf(boundingBox([...level.bounds, ...outside]));
  return { ...level, bounds: [low, high] };
}

/** Makes room for the puzzle's parts, and for new ground where there was none. */
export function withRoomForAdditions(before: Level, after: Level): Level {
  const spots = ({ hero, jar, cherries = [] }: Level) =>
    [hero?.at, jar?.at, ...cherries].filter((spot) => spot !== undefined);
  const old = new Set(spots(before));
  const added = spots(after).filter((spot) => !old.has(spot));
  if (after.terrain.length <= before.terrain.length) return withRoomFor(after, added);
  const oldGround = before.terrain.map(({ outline }) => terrainOutline(outline));
  const ground = after.terrain
    .flatMap((piece) => (before.terrain.includes(piece) ? [] : terrainOutline(piece.outline)))
    .filter((point) => !oldGround.some((ring) => contains(ring, point) || distanceToOutline(ring, point) < 0.01));
  return withRoomFor(after, [...added, ...ground]);
}

/** Ropes and the parts of machines are bodies to the engine, but not to the player. */
export function countBodies({ world: { bodies } }: Game): number {
  let count = 0;
  for (let row = 0; row < bodies.count; row++) if (bodies.tag[row] >= HERO_TAG || isSweet(bodies.tag[row])) count++;
  return count;
}
