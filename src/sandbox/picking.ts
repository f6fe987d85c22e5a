import type { Game } from '../game/index.ts';
import {
  boundingBox,
  type Box,
  contains,
  cos,
  distanceToSegment,
  type Point,
  type Polygon,
  sides,
  sin,
  TAU,
} from '../math/index.ts';
import { outlineOf } from '../physics/index.ts';
import { allThings, isLine, outlinesOf, type Thing } from './things.ts';

const distanceToOutline = (outline: Polygon, point: Point) =>
  Math.min(...sides(outline).map(([a, b]) => distanceToSegment(a, b, point)));

/** The thing under a point, or else the first within `reach` metres. For a line, near is enough. */
export function thingAt(
  game: Game,
  point: Point,
  reach: number,
  wanted: (thing: Thing) => boolean = () => true,
): Thing | undefined {
  let near: Thing | undefined;
  for (const thing of allThings(game.level).filter(wanted)) {
    for (const outline of outlinesOf(game, thing)) {
      const [left, bottom, right, top] = boundingBox(outline);
      if (Math.max(left - point[0], point[0] - right, bottom - point[1], point[1] - top) > reach) continue;
      const away = distanceToOutline(outline, point);
      if (isLine(thing) ? away < 0.7 * reach : contains(outline, point)) return thing;
      if (away < reach) near ??= thing;
    }
  }
  return near;
}

/** The things that lie wholly in a box. */
export const thingsIn = (game: Game, [left, bottom, right, top]: Box): Thing[] =>
  allThings(game.level).filter((thing) => {
    const points = outlinesOf(game, thing).flat();
    return points.length > 0 && points.every(([x, y]) => x >= left && x <= right && y >= bottom && y <= top);
  });

/** A point that is on a body, as near as may be to one that has just missed. With none in reach, the point itself. */
export function ontoBody(game: Game, [x, y]: Point, reach: number): Point {
  const around = [0, 0.25, 0.5, 0.75, 1].flatMap((share) =>
    Array.from({ length: 12 }, (_, hour): Point => [
      x + share * reach * cos((TAU * hour) / 12),
      y + share * reach * sin((TAU * hour) / 12),
    ]),
  );
  return around.find((point) => bodiesAt(game, point).length > 0) ?? [x, y];
}

/** The indices of the level's bodies under a point, the smallest first. */
export function bodiesAt({ world, bodyIds }: Game, point: Point): number[] {
  const { left, bottom, right, top, id, tag, restArea, count } = world.bodies;
  const [x, y] = point;
  return Array.from({ length: count }, (_, row) => row)
    .filter((row) => x >= left[row] && x <= right[row] && y >= bottom[row] && y <= top[row])
    .filter((row) => bodyIds[tag[row]] === id[row] && contains(outlineOf(world, id[row]), point))
    .sort((a, b) => restArea[a] - restArea[b])
    .map((row) => tag[row]);
}
