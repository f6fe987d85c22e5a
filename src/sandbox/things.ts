// Every kind of thing in a level, as the editor sees it: where it is, and how it moves.
import { CHERRY_RADIUS, type Game, HERO_RADIUS, HERO_TAG, JAR_HEIGHT, JAR_WIDTH } from '../game/index.ts';
import { type Level, machineOutline, terrainOutline } from '../level/index.ts';
import type { Point, Polygon } from '../math/index.ts';
import { hasBody, jointEnds, outlineOf } from '../physics/index.ts';
import { machineOutlines, movedMachine } from './machines.ts';
import { type Corners, detailed, frameOfCorners, movedCorners, movedStop, ringRound } from './marks.ts';
import type { Motion } from './shapes/motion.ts';
import { movedFigure } from './shapes/stamps.ts';

/** In the order of picking: what is small or drawn on top comes first. */
export const KINDS = [
  'joints',
  'cherries',
  'prompts',
  'hint',
  'waypoints',
  'views',
  'bounds',
  'hero',
  'bodies',
  'machines',
  'jar',
  'terrain',
  'water',
] as const;

export type Kind = (typeof KINDS)[number];

type Entry<Value> = Value extends readonly (infer Each)[] ? Each : Value;

type Items = { [K in Kind]: K extends 'bounds' ? Corners : Entry<NonNullable<Level[K]>> };

export type Item<K extends Kind> = Items[K];

/** An entry of one of the level's lists. The hero, the jar, the hint and the bounds are lists of one. */
export interface Thing {
  readonly kind: Kind;
  readonly index: number;
}

const isSingle = (kind: Kind) => ['hero', 'jar', 'hint', 'bounds'].includes(kind);

/** Whether only a puzzle's author sees it. */
export const isMark = ({ kind }: Thing): boolean => ['hint', 'waypoints', 'views', 'bounds'].includes(kind);

/** Whether it has no inside, so that it is picked by its line. */
export const isLine = ({ kind }: Thing): boolean => ['joints', 'views', 'bounds'].includes(kind);

export function itemsOf<K extends Kind>(level: Level, kind: K): readonly Item<K>[] {
  const value = level[kind];
  return (value === undefined ? [] : isSingle(kind) ? [value] : value) as readonly Item<K>[];
}

export const withItems = <K extends Kind>(level: Level, kind: K, items: readonly Item<K>[]): Level => ({
  ...level,
  [kind]: isSingle(kind) ? items.at(-1) : items,
});

export const adding = <K extends Kind>(level: Level, kind: K, ...items: readonly Item<K>[]): Level =>
  withItems(level, kind, [...itemsOf(level, kind), ...items]);

interface Behaviour<Each> {
  /** Where it is now. One or two points stand for a dot or a line. */
  outlines(item: Each, index: number, game: Game): Polygon[];
  moved(item: Each, motion: Motion): Each;
}

function outlinesOfTag({ world }: Game, tag: number): Polygon[] {
  const outlines: Polygon[] = [];
  const { bodies } = world;
  for (let row = 0; row < bodies.count; row++) {
    if (bodies.tag[row] === tag) outlines.push(outlineOf(world, bodies.id[row]));
  }
  return outlines;
}

const frame = (box: Point, width: number, height: number) => [terrainOutline({ box, width, height, round: 0.15 })];

const BEHAVIOURS: { readonly [K in Kind]: Behaviour<Item<K>> } = {
  joints: {
    outlines(_, index, { world, jointIds }) {
      // A rope is a body. There and back again, its beads make an outline with no inside.
      const beads = hasBody(world, jointIds[index]) && outlineOf(world, jointIds[index]);
      if (beads) return [[...beads, ...beads.slice(1, -1).reverse()]];
      const row = world.joints.id.subarray(0, world.joints.count).indexOf(jointIds[index]);
      return row < 0 ? [] : [jointEnds(world, row)];
    },
    moved(joint, motion) {
      const at = motion.point(joint.at);
      if (!('to' in joint)) return { ...joint, at };
      return { ...joint, at, to: motion.point(joint.to), length: joint.length && motion.size(joint.length) };
    },
  },
  cherries: {
    outlines: (circle) => [terrainOutline({ circle, radius: 1.3 * CHERRY_RADIUS })],
    moved: (at, motion) => motion.point(at),
  },
  prompts: {
    outlines: ({ at }) => frame(at, 1.6, 0.6),
    moved: (prompt, motion) => ({ ...prompt, at: motion.point(prompt.at) }),
  },
  hint: {
    outlines: ({ at }) => (at ? [ringRound(at)] : []),
    moved: (hint, motion) => ({ ...hint, at: hint.at && motion.point(hint.at) }),
  },
  waypoints: { outlines: (stop) => [ringRound(detailed(stop).at)], moved: movedStop },
  views: {
    outlines: ({ within, show }) => [within, show].map(frameOfCorners),
    moved: ({ within, show }, motion) => ({ within: movedCorners(within, motion), show: movedCorners(show, motion) }),
  },
  bounds: {
    // They matter only to a puzzle.
    outlines: (bounds, _, { level }) => ((level.hero ?? level.jar) ? [frameOfCorners(bounds)] : []),
    moved: movedCorners,
  },
  hero: {
    outlines: (_, __, game) => outlinesOfTag(game, HERO_TAG),
    moved: (hero, motion) => ({
      ...hero,
      at: motion.point(hero.at),
      radius: motion.sizeOr(hero.radius, HERO_RADIUS),
    }),
  },
  bodies: {
    outlines: (_, index, game) => outlinesOfTag(game, index),
    moved: (body, motion) => ({
      ...body,
      ...movedFigure(body, motion),
      pins: body.pins?.map(motion.point),
      velocity: undefined,
      spin: undefined,
    }),
  },
  machines: { outlines: machineOutlines, moved: movedMachine },
  jar: {
    outlines: ({ at: [x, y], width = JAR_WIDTH, height = JAR_HEIGHT }) => frame([x, y + height / 2], width, height),
    moved: (jar, motion) => ({
      ...jar,
      at: motion.point(jar.at),
      width: motion.sizeOr(jar.width, JAR_WIDTH),
      height: motion.sizeOr(jar.height, JAR_HEIGHT),
    }),
  },
  water: {
    // Once it has flowed, it is drops and has no outline.
    outlines: ({ outline }) => (outline ? [terrainOutline(outline)] : []),
    moved: ({ outline, drops }, motion) => ({
      outline: outline && motion.shape(outline),
      drops: drops?.map(motion.point),
    }),
  },
  terrain: {
    outlines: ({ outline }) => [terrainOutline(outline)],
    moved: (piece, motion) => ({ ...piece, outline: motion.shape(piece.outline) }),
  },
};

export const moved = <K extends Kind>(kind: K, item: Item<K>, motion: Motion): Item<K> =>
  BEHAVIOURS[kind].moved(item, motion);

const trace = <K extends Kind>(kind: K, item: Item<K>, index: number, game: Game) =>
  BEHAVIOURS[kind].outlines(item, index, game);

export function outlinesOf(game: Game, { kind, index }: Thing): Polygon[] {
  const item = itemsOf(game.level, kind).at(index);
  return item === undefined ? [] : trace(kind, item, index, game);
}

/** Points that span all that a level holds, as it is written. */
export const extentOf = ({ terrain, bodies, water = [], machines = [], ...level }: Level): Point[] => [
  ...[...terrain, ...bodies, ...water].flatMap(({ outline }) => (outline ? terrainOutline(outline) : [])),
  ...water.flatMap(({ drops = [] }) => drops),
  ...machines.flatMap(machineOutline),
  ...[level.hero, level.jar, ...(level.prompts ?? [])].flatMap((part) => (part ? [part.at] : [])),
  ...(level.cherries ?? []),
  ...(level.views ?? []).flatMap(({ within }) => within),
];

export const allThings = (level: Level): Thing[] =>
  KINDS.flatMap((kind) =>
    itemsOf(level, kind)
      .map((_, index) => ({ kind, index }))
      .reverse(),
  );

export const isSameThing = (a: Thing, b: Thing): boolean => a.kind === b.kind && a.index === b.index;

export const indicesOf = (things: readonly Thing[], kind: Kind): Set<number> =>
  new Set(things.filter((thing) => thing.kind === kind).map(({ index }) => index));
