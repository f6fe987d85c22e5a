// Whether a puzzle can be won: first at all, and then with every cherry.
import { type Game, packTrail, type Progress, Replay, solve, Tracker } from '../game/index.ts';
import type { Level, RecordedInput } from '../level/index.ts';
import { type Point, type Polygon, TICK } from '../math/index.ts';
import { hasBody, rowOf } from '../physics/index.ts';

/** A way to win. */
export interface Way {
  readonly solution: readonly RecordedInput[];
  readonly seconds: number;
  readonly cherries: number;
  readonly trail: Polygon;
  /** Its path, packed. With no hero and no body to follow, there is none. */
  readonly ghost?: string;
}

/** What is known so far. The search is guesswork, so it can show that there is a way, and never that there is none. */
export interface Finding {
  readonly way?: Way;
  /** What the search is trying to reach, and the nearest that it has come. */
  readonly goal?: string;
  readonly nearest?: Point;
}

/** A trail has a point for each so many ticks. */
const TRAIL_TICKS = 4;

/** Where the hero is, or with no hero, the first body that the jar is waiting for. */
function travellerOf({ hero, level, bodyIds, world }: Game): Point[] {
  const body = hero?.body ?? bodyIds[level.bodies.findIndex(({ id }) => id === level.jar?.takes?.[0])];
  if (!hasBody(world, body)) return [];
  return [[world.bodies.centreX[rowOf(world, body)], world.bodies.centreY[rowOf(world, body)]]];
}

function wayOf(level: Level, solution: readonly RecordedInput[]): Way | undefined {
  const replay = new Replay(level, solution);
  const { game } = replay;
  const trail: Point[] = [];
  const tracker = new Tracker();
  while (!replay.finished) {
    if (game.ticks % TRAIL_TICKS === 0) trail.push(...travellerOf(game));
    tracker.note(game, game.ticks);
    replay.tick();
  }
  if (game.status !== 'won') return undefined;
  const seconds = game.ticks * TICK;
  const run = tracker.finish(game, seconds);
  return { solution, seconds, cherries: game.picked, trail, ghost: run && packTrail(run) };
}

const goalOf = ({ next }: Progress) =>
  next.replace(/^cherries.*/, 'a cherry').replace(/^waypoints\[(\d+)]/, (_, index) => `waypoint ${Number(index) + 1}`);

function* search(level: Level, way?: Way): Generator<Finding, RecordedInput[]> {
  const steps = solve(level);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    yield { way, goal: goalOf(step.value), nearest: step.value.nearest?.at };
  }
}

/** Yields after every try, and may go on for ever: the caller decides when to give up. */
export function* judge(level: Level): Generator<Finding, Finding> {
  let way = level.solution && wayOf(level, level.solution);
  way ??= wayOf(level, yield* search({ ...level, cherries: undefined }));
  if (!way || way.cherries < (level.cherries?.length ?? 0)) way = wayOf(level, yield* search(level, way)) ?? way;
  return { way };
}

/** Why a level cannot be judged, if it cannot. */
export function whyNoPuzzle({ hero, jar }: Level): string | undefined {
  if (!jar) return 'Place a jar first, with Parts.';
  return hero || jar.takes?.length ? undefined : 'Place a hero first, with Parts.';
}

const COSMETIC = ['name', 'notes', 'theme', 'labels', 'idea', 'hint', 'ghost', 'par', 'prompts', 'views'];

/** Whether what was found about one version of a level holds for another. */
export const playsAlike = (a: Level, b: Level): boolean =>
  (Object.keys({ ...a, ...b }) as (keyof Level)[]).every(
    (key) => a[key] === b[key] || COSMETIC.includes(key) || JSON.stringify(a[key]) === JSON.stringify(b[key]),
  );
