// The points by which each kind of thing can be dragged.
import {
  bodyOutline,
  isPointList,
  type Level,
  type LevelBody,
  type LevelMachine,
  machineOutline,
  type Shape,
} from '../level/index.ts';
import { distance, meanPoint, type Point, type Polygon, sides, subdivide } from '../math/index.ts';
import { entriesOf } from './machines.ts';
import { type Corners, cutOf, detailed, frameOfCorners, type Stop, withCut } from './marks.ts';
import { STILL } from './shapes/motion.ts';
import { type Handle, handlesWithin, outlineHandles, ROOM_FOR_A_POINT } from './shapes/reshape.ts';
import { tidyPoint } from './shapes/tidy.ts';
import { type Item, itemsOf, type Kind, type Thing, withItems } from './things.ts';

/** A body's side gets more particles once it is longer than about one and a half times this, in metres. */
const PARTICLE_SPACING = 0.25;

const withParticles = (shape: Shape): Shape =>
  isPointList(shape) ? subdivide(shape, PARTICLE_SPACING).map(tidyPoint) : shape;

function bodyHandles(body: LevelBody, reach: number): Handle<LevelBody>[] {
  const { holes = [] } = body;
  const of = (shape: Shape) => handlesWithin(outlineHandles(shape, reach, bodyOutline), withParticles);
  return [
    ...handlesWithin(of(body.outline), (outline) => ({ ...body, outline })),
    ...holes.flatMap((hole, k) =>
      handlesWithin(of(hole), (moved) => ({
        ...body,
        outline: STILL.shape(body.outline),
        holes: holes.with(k, moved),
      })),
    ),
  ];
}

export const withPins = (body: LevelBody, pins: readonly Point[]): LevelBody => ({
  ...body,
  outline: STILL.shape(body.outline),
  pins: pins.length > 0 ? pins : undefined,
});

function pinHandles(body: LevelBody): Handle<LevelBody>[] {
  const { pins = [] } = body;
  return pins.map((at, k) => ({
    at,
    moved: (to) => withPins(body, pins.with(k, to)),
    removed: () => withPins(body, pins.toSpliced(k, 1)),
  }));
}

/** Stops are written as offsets from `home`. */
function stopHandles(home: Point, path: Polygon, reach: number): Handle<Polygon>[] {
  const offset = ([x, y]: Point) => tidyPoint([x - home[0], y - home[1]]);
  const legs = sides([home, ...path.map(([dx, dy]): Point => [home[0] + dx, home[1] + dy])]).slice(0, -1);
  return legs.flatMap(([from, at], k): Handle<Polygon>[] => {
    const own = { at, moved: (to: Point) => path.with(k, offset(to)), removed: () => path.toSpliced(k, 1) };
    if (distance(from, at) < ROOM_FOR_A_POINT * reach) return [own];
    return [own, { at: meanPoint([from, at]), isNew: true, moved: (to) => path.toSpliced(k, 0, offset(to)) }];
  });
}

function travelHandles(machine: LevelMachine, reach: number): Handle<LevelMachine>[] {
  const home = meanPoint(machineOutline(machine));
  return entriesOf(machine).flatMap(({ name, key, value }) => {
    const put = (changed: unknown): LevelMachine => ({ ...machine, [name]: changed });
    if (key.is === 'path') return handlesWithin(stopHandles(home, (value ?? []) as Polygon, reach), put);
    if (key.is !== 'offset') return [];
    const [{ at, moved }] = stopHandles(home, [value as Point], reach);
    return [{ at, moved: (to: Point) => put(moved(to)[0]) }];
  });
}

function cornerHandles(corners: Corners): Handle<Corners>[] {
  const frame = frameOfCorners(corners);
  return frame.map((at, k) => {
    const [x, y] = frame[(k + 2) % 4];
    return {
      at,
      moved: ([toX, toY]) => [
        [Math.min(x, toX), Math.min(y, toY)],
        [Math.max(x, toX), Math.max(y, toY)],
      ],
    };
  });
}

function waypointHandles(stop: Stop): Handle<Stop>[] {
  const waypoint = detailed(stop);
  const { from } = waypoint;
  const cut = cutOf(waypoint);
  return [
    ...(from ? [{ at: from, moved: (to: Point) => ({ ...waypoint, from: to }) }] : []),
    ...(cut ?? []).map((at, k, ends) => ({
      at,
      moved: (to: Point) => withCut(waypoint, k === 0 ? [to, ends[1]] : [ends[0], to]),
    })),
  ];
}

const ownOutline = <Each extends object>(item: Each, reach: number): Handle<Each>[] =>
  'outline' in item && item.outline
    ? handlesWithin(outlineHandles(item.outline as Shape, reach), (outline) => ({ ...item, outline }))
    : [];

type Table = { readonly [K in Kind]?: (item: Item<K>, reach: number) => Handle<Item<K>>[] };

/** These are many, so they show only when they are asked for. */
const OUTLINES: Table = { bodies: bodyHandles, terrain: ownOutline, water: ownOutline, machines: ownOutline };

const OTHERS: Table = {
  bodies: pinHandles,
  machines: travelHandles,
  waypoints: waypointHandles,
  bounds: cornerHandles,
  views: (view) => [
    ...handlesWithin(cornerHandles(view.within), (within) => ({ ...view, within })),
    ...handlesWithin(cornerHandles(view.show), (show) => ({ ...view, show })),
  ],
};

const handlesOfItem = <K extends Kind>(table: Table, kind: K, item: Item<K>, reach: number) =>
  table[kind]?.(item, reach) ?? [];

export function handlesOf(level: Level, { kind, index }: Thing, reach: number, ofOutline: boolean): Handle<Level>[] {
  const items = itemsOf(level, kind);
  const handles = index < items.length ? handlesOfItem(ofOutline ? OUTLINES : OTHERS, kind, items[index], reach) : [];
  return handlesWithin(handles, (item) => withItems(level, kind, items.with(index, item)));
}

export const hasOutline = (level: Level, thing: Thing): boolean => handlesOf(level, thing, 1, true).length > 0;
