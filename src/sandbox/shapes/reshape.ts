// The handles by which an outline is reshaped.
import { isPointList, type Shape, terrainOutline } from '../../level/index.ts';
import { distance, lerp, meanPoint, type Point, type Polygon, resample, resampleLine } from '../../math/index.ts';
import { isCorner, keyIndices } from './key-points.ts';
import { tidyPoint } from './tidy.ts';

/** A point of something, which can be dragged. */
export interface Handle<Each> {
  readonly at: Point;
  /** Whether it stands between two points, where dragging makes a new one. */
  readonly isNew?: boolean;
  readonly moved: (to: Point) => Each;
  readonly removed?: () => Each;
}

/** The same handles, for what holds their subject. */
export const handlesWithin = <Part, Whole>(handles: readonly Handle<Part>[], put: (part: Part) => Whole) =>
  handles.map(({ moved, removed, ...rest }): Handle<Whole> => ({
    ...rest,
    moved: (to) => put(moved(to)),
    removed: removed && (() => put(removed())),
  }));

/** In reaches of the pointer: how far an outline may stray from its handles, and the least gap that offers a new one. */
const TOLERANCE = 0.35;
export const ROOM_FOR_A_POINT = 4;

const CIRCLE_POINTS = 8;

type Curve = Extract<Shape, { curve: unknown }>['curve'];

function curveHandles(curve: Curve, reach: number): Handle<Shape>[] {
  return curve.flatMap(([x, y, corner], k): Handle<Shape>[] => {
    const [nextX, nextY] = curve[(k + 1) % curve.length];
    const [at, next]: Point[] = [
      [x, y],
      [nextX, nextY],
    ];
    const own: Handle<Shape> = {
      at,
      moved: (to) => ({ curve: curve.with(k, corner ? [...to, corner] : to) }),
      removed: curve.length > 3 ? () => ({ curve: curve.toSpliced(k, 1) }) : undefined,
    };
    if (distance(at, next) < ROOM_FOR_A_POINT * reach) return [own];
    return [own, { at: meanPoint([at, next]), isNew: true, moved: (to) => ({ curve: curve.toSpliced(k + 1, 0, to) }) }];
  });
}

/** The share of a line's length that lies before each of its points. */
function sharesAlong(line: Polygon): number[] {
  let walked = 0;
  return line.map((point, k) => (walked += k > 0 ? distance(line[k - 1], point) : 0)).map((each) => each / walked);
}

/** Moves the point where two stretches of an outline meet. The others follow, less and less toward the far ends. */
function pulled(before: Polygon, after: Polygon, [toX, toY]: Point, isSharp: boolean): Point[] {
  const [dx, dy] = [toX - after[0][0], toY - after[0][1]];
  const follow = (line: Polygon) =>
    sharesAlong(line).map((share, k): Point => {
      const weight = isSharp ? share : lerp(share * share, share * (2 - share), share);
      return tidyPoint([line[k][0] + weight * dx, line[k][1] + weight * dy]);
    });
  return [...follow(before), ...follow(after.toReversed()).reverse().slice(1)];
}

/** A drawn outline has far more points than a finger can tell apart, so only its key points are handles. */
function ringHandles(ring: Polygon, reach: number): Handle<Shape>[] {
  const keys = keyIndices(ring, TOLERANCE * reach);
  const keyPoints = keys.map((index) => ring[index]);
  const twice = [...ring, ...ring];
  /** From one key point round to another, with both. */
  const stretch = (from: number, to: number) => {
    const [first, last] = [from, to].map((k) => keys[(k + keys.length) % keys.length]);
    return twice.slice(first, (last > first ? last : last + ring.length) + 1);
  };
  return keyPoints.flatMap((at, k): Handle<Shape>[] => {
    const [before, after] = [stretch(k - 1, k), stretch(k, k + 1)];
    const own: Handle<Shape> = {
      at,
      moved: (to) => [...pulled(before, after, to, isCorner(keyPoints, k)), ...stretch(k + 1, k - 1).slice(1, -1)],
      removed: keys.length > 3 ? () => stretch(k + 1, k - 1) : undefined,
    };
    if (distance(at, after[after.length - 1]) < ROOM_FOR_A_POINT * reach) return [own];
    const middle = resampleLine(after, 3)[1];
    const shares = sharesAlong(after);
    const moved = (to: Point) => {
      const first = [...after.filter((_, i) => shares[i] < 0.49), middle];
      const second = [middle, ...after.filter((_, i) => shares[i] > 0.51)];
      return [...pulled(first, second, to, true), ...stretch(k + 1, k).slice(1, -1)];
    };
    return [own, { at: middle, isNew: true, moved }];
  });
}

/** `reach` is the pointer's, in metres, so that a closer view has more handles. */
export function outlineHandles(shape: Shape, reach: number, trace = terrainOutline): Handle<Shape>[] {
  if (!isPointList(shape) && 'curve' in shape) return curveHandles(shape.curve, reach);
  if (isPointList(shape) || !('circle' in shape)) return ringHandles(trace(shape).map(tidyPoint), reach);
  return curveHandles(resample(terrainOutline(shape), CIRCLE_POINTS).map(tidyPoint), reach);
}
