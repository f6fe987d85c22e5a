// What a puzzle has that is not a thing in its world: prompts, the hint's place, waypoints, views and bounds.
import { type Level, terrainOutline, type Waypoint } from '../level/index.ts';
import { boundingBox, cornersOf, type Point, type Polygon } from '../math/index.ts';
import type { Motion } from './shapes/motion.ts';
import { tidyPoint } from './shapes/tidy.ts';

export type Corners = readonly [Point, Point];

/** A waypoint, in its short form or its long. */
export type Stop = Point | Waypoint;

/** In metres. */
const MARK_RADIUS = 0.4;

export const ringRound = (circle: Point): Polygon => terrainOutline({ circle, radius: MARK_RADIUS });

export const frameOfCorners = (corners: Corners): Polygon => cornersOf(boundingBox(corners));

export const movedCorners = ([a, b]: Corners, motion: Motion): Corners => [motion.point(a), motion.point(b)];

export const detailed = (stop: Stop): Waypoint => ('length' in stop ? { at: stop } : stop);

const shifted = ([a, b]: Corners, dx: number, dy: number): Corners => [
  tidyPoint([a[0] + dx, a[1] + dy]),
  tidyPoint([b[0] + dx, b[1] + dy]),
];

/** Where a waypoint's cut is shown. One that is measured from the hero is shown as if the hero were at the waypoint. */
export const cutOf = ({ at, cut, relative }: Waypoint): Corners | undefined =>
  cut && relative ? shifted(cut, ...at) : cut;

export const withCut = (waypoint: Waypoint, shown: Corners): Waypoint => ({
  ...waypoint,
  cut: waypoint.relative ? shifted(shown, -waypoint.at[0], -waypoint.at[1]) : shown,
});

export function movedStop(stop: Stop, motion: Motion): Stop {
  if ('length' in stop) return motion.point(stop);
  const moved = { ...stop, at: motion.point(stop.at), from: stop.from && motion.point(stop.from) };
  const cut = cutOf(stop);
  return cut ? withCut(moved, movedCorners(cut, motion)) : moved;
}

/** How one is drawn: a label, and lines. */
export interface Mark {
  readonly look: 'prompt' | 'hint' | 'route' | 'camera';
  readonly label: string;
  readonly at: Point;
  readonly lines: readonly Polygon[];
}

const closed = (ring: Polygon): Polygon => [...ring, ring[0]];

function frameMark(label: string, corners: Corners): Mark {
  const [left, , right, top] = boundingBox(corners);
  return { look: 'camera', label, at: [(left + right) / 2, top], lines: [closed(frameOfCorners(corners))] };
}

export const promptMarks = ({ prompts = [] }: Level): Mark[] =>
  prompts.map(({ at, move, text }) => ({ look: 'prompt', label: text ?? move, at, lines: [] }));

/** Those that a player never sees as they are. */
export function authorsMarks({ hero, jar, hint, bounds, views = [], waypoints = [] }: Level): Mark[] {
  const route = waypoints.map(detailed).map((waypoint, k, all): Mark => {
    const { at, from } = waypoint;
    const [before, cut] = [k > 0 ? all[k - 1].at : hero?.at, cutOf(waypoint)];
    const lines = [before && [before, at], from && [at, from], cut].filter((line) => line !== undefined);
    return { look: 'route', label: `${k + 1}`, at, lines };
  });
  return [
    ...(bounds && (hero ?? jar) ? [frameMark('Bounds', bounds)] : []),
    ...views.flatMap(({ within, show }, k) => [
      frameMark(`View ${k + 1} shows`, show),
      frameMark(`View ${k + 1}`, within),
    ]),
    ...route,
    ...(hint?.at ? [{ look: 'hint', label: '?', at: hint.at, lines: [] } as const] : []),
  ];
}
