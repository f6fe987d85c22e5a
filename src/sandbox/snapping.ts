// Drawing a pointer onto centres and corners, or else onto a grid.
import type { Game } from '../game/index.ts';
import { isPointList, type Shape, terrainOutline } from '../level/index.ts';
import { centroid, distance, meanPoint, nearestIndex, type Point, withHoles } from '../math/index.ts';
import { bodiesAt } from './picking.ts';
import type { Sandbox } from './sandbox.ts';
import { isCorner, keyIndices } from './shapes/key-points.ts';
import { tidyPoint } from './shapes/tidy.ts';
import { allThings, isMark, isSameThing, itemsOf, outlinesOf, type Thing } from './things.ts';

/** In metres. */
const GRID_STEPS = [0.1, 0.25, 0.5, 1, 2, 5, 10, 20];

/** The finest grid whose lines a pointer of this reach can tell apart. */
export const gridStep = (reach: number): number => GRID_STEPS.find((step) => step > 1.2 * reach) ?? 50;

/** A bend that strays less than this, in metres, hides no corner. */
const CORNER_TOLERANCE = 0.02;

/** The centre, and then the corners. A rounded box has the corners that it would have were it sharp. */
function landmarksOfShape(shape: Shape): Point[] {
  if (!isPointList(shape) && 'circle' in shape) return [shape.circle];
  const isBox = !isPointList(shape) && 'box' in shape;
  const ring = terrainOutline(isBox ? { ...shape, round: 0 } : shape);
  const keys = keyIndices(ring, CORNER_TOLERANCE).map((index) => ring[index]);
  return [centroid(withHoles(ring)), ...keys.filter((_, k) => isCorner(keys, k))];
}

function landmarksOf(game: Game, thing: Thing): Point[] {
  const item = itemsOf(game.level, thing.kind)[thing.index];
  if ('outline' in item) return item.outline ? landmarksOfShape(item.outline) : [];
  if ('to' in item) return ['at' in item ? item.at : item.from, item.to];
  // A list has an `at` too, which is a method.
  if (!('length' in item) && 'at' in item && item.at) return [item.at];
  return outlinesOf(game, thing).map(meanPoint);
}

/** The centre or the corner of some things that is nearest to a point. It is what snaps when they are dragged. */
export function nearestLandmark({ game }: Sandbox, things: readonly Thing[], to: Point): Point {
  const landmarks = things.flatMap((thing) => landmarksOf(game, thing));
  return landmarks.at(nearestIndex(landmarks, to)) ?? to;
}

interface Options {
  /** What is being dragged, and so cannot be snapped to. */
  readonly except?: readonly Thing[];
  /** For a pin or a tie, which must still hold the bodies that it was aimed at. */
  readonly keepsBodies?: boolean;
}

/** A corner is taken this far inside its body, in metres, by what has to hold the body. */
const INSET = 0.12;

/** Gives what snaps points for one gesture. While snapping is off, that leaves them where they are. */
export function snapper(sandbox: Sandbox, reach: number, { except = [], keepsBodies }: Options = {}) {
  if (!sandbox.snaps) return (point: Point) => point;
  const things = allThings(sandbox.present()).filter(
    (thing) => !isMark(thing) && !except.some((other) => isSameThing(other, thing)),
  );
  const landmarks = things.flatMap((thing) => {
    const own = landmarksOf(sandbox.game, thing);
    if (!keepsBodies || thing.kind !== 'bodies') return own;
    const [centre, ...corners] = own;
    const inset = ([x, y]: Point): Point => {
      const share = Math.min(1, INSET / distance([x, y], centre));
      return [x + share * (centre[0] - x), y + share * (centre[1] - y)];
    };
    return [centre, ...corners.map(inset)];
  });
  const step = gridStep(reach);
  return (point: Point): Point => {
    const aimedAt = keepsBodies ? bodiesAt(sandbox.game, point) : [];
    const near = landmarks.filter((landmark) => distance(landmark, point) < reach);
    const onGrid: Point = [step * Math.round(point[0] / step), step * Math.round(point[1] / step)];
    const found = [...near.sort((a, b) => distance(a, point) - distance(b, point)), onGrid].find((candidate) =>
      aimedAt.every((body) => bodiesAt(sandbox.game, candidate).includes(body)),
    );
    sandbox.snapped = found && tidyPoint(found);
    return sandbox.snapped ?? point;
  };
}
