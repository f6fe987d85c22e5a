// Drops have no identity, so the build's water follows the run's by amount.
import { buildWorld, type Level, USUAL } from '../../level/index.ts';
import { direction, distance, length, type Point } from '../../math/index.ts';
import { addDrop, DROP_SPACING } from '../../physics/index.ts';
import { captureWater } from '../capture.ts';

type Water = Level['water'];

/** How many places are tried above a poured drop, in search of room for it. */
const MOST_LIFTS = 200;

const dropsOf = (water: Water) => water?.flatMap(({ drops = [] }) => drops) ?? [];

/** A pool that has not flowed yet is the same object in the build and in the present. */
export function mergeWater(build: Water = [], before: Water = [], after: Water = []): Water {
  const gone = before.filter((pool) => !after.includes(pool));
  const added = after.filter((pool) => !before.includes(pool));
  if (gone.length + added.length === 0) return build.length > 0 ? build : undefined;
  const isFlowedGone = gone.some((pool) => !build.includes(pool));
  return [...build.filter((pool) => (before.includes(pool) ? !gone.includes(pool) : !isFlowedGone)), ...added];
}

/** Adds drops where they are now, or above whatever is there at the start. */
export function withPoured(build: Level, poured: readonly Point[]): Level {
  const { world } = buildWorld(build);
  const earlier = world.water.count;
  const gravity = build.gravity ?? USUAL.gravity;
  const [upX, upY] = length(...gravity) > 0 ? direction(gravity, [0, 0]) : [0, 1];
  for (const [x, y] of poured) {
    for (let lifts = 0; lifts < MOST_LIFTS; lifts++) {
      if (addDrop(world, [x + lifts * DROP_SPACING * upX, y + lifts * DROP_SPACING * upY])) break;
    }
  }
  const pools = build.water ?? [];
  // A level holds only so many pools, so pours share one.
  const shared = pools.at(-1)?.outline ? [] : pools.slice(-1);
  const drops = [...dropsOf(shared), ...dropsOf(captureWater(world)).slice(earlier)];
  return { ...build, water: [...pools.slice(0, pools.length - shared.length), { drops }] };
}

/** Takes out as many drops as were mopped up at a point: those that start nearest to it. */
export function withoutMopped(build: Level, point: Point, count: number): Level {
  const hasPools = build.water?.some(({ outline }) => outline);
  const all = dropsOf(hasPools ? captureWater(buildWorld(build).world) : build.water);
  const mopped = new Set(all.toSorted((a, b) => distance(a, point) - distance(b, point)).slice(0, count));
  const drops = all.filter((drop) => !mopped.has(drop));
  return { ...build, water: drops.length > 0 ? [{ drops }] : undefined };
}
