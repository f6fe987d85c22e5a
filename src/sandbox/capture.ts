// From a running game back to a level that starts where the game now is.
import type { Game } from '../game/index.ts';
import type { Level, LevelBody, Shape } from '../level/index.ts';
import { atan2, clamp, findSelfCrossing, type Point, type Polygon, signedArea } from '../math/index.ts';
import { RANGES, rowOf, type World } from '../physics/index.ts';
import { namer, reindexed } from './names.ts';
import { tidy, tidyPoint } from './shapes/tidy.ts';
import { Motion } from './shapes/motion.ts';

/** A body as it was put into the world. Poses are always taken from this, so that rounding never adds up. */
export interface Origin extends Pick<LevelBody, 'outline' | 'pins'> {
  readonly centre: Point;
  /** Changes if the rest shape does, by a cut or a dent. */
  readonly restSpread: number;
}

export function originOf(world: World, id: number, { outline, pins }: LevelBody): Origin {
  const row = rowOf(world, id);
  const { centreX, centreY, restSpread } = world.bodies;
  return { outline, pins, centre: [centreX[row], centreY[row]], restSpread: restSpread[row] };
}

/** Slower than this, in m/s or rad/s, a body is written down as still. */
const STILL = 0.05;

const speed = (value: number, [low, high]: readonly [number, number]) =>
  Math.abs(value) < STILL ? 0 : tidy(clamp(value, low, high));

const isSound = (outline: Polygon) => signedArea(outline) > RANGES.area[0] && !findSelfCrossing(outline);

/** The rest shape in the present pose: a level holds no squash and no wobble. */
function poseOf({ bodies, particles }: World, row: number, origin?: Origin): { outline: Shape; pins?: Point[] } {
  const centre: Point = [bodies.centreX[row], bodies.centreY[row]];
  const [cos, sin] = [bodies.cos[row], bodies.sin[row]];
  if (origin?.restSpread === bodies.restSpread[row]) {
    const motion = new Motion(origin.centre, centre, atan2(sin, cos));
    return { outline: motion.shape(origin.outline), pins: origin.pins?.map(motion.point) };
  }
  const rows = Array.from({ length: bodies.end[row] - bodies.first[row] }, (_, k) => bodies.first[row] + k);
  const { restX, restY, inverseMass } = particles;
  const exact = rows.map((i): Point => [
    centre[0] + cos * restX[i] - sin * restY[i],
    centre[1] + sin * restX[i] + cos * restY[i],
  ]);
  const rounded = exact.map(tidyPoint);
  const pins = rounded.filter((_, k) => inverseMass[rows[k]] === 0);
  // Rounding can spoil a sliver, and kneading can fold dough over itself. The level must stay readable all the same.
  const lump = { circle: tidyPoint(centre), radius: tidy(Math.sqrt(bodies.restArea[row] / Math.PI) + 0.01) };
  return { outline: [rounded, exact].find(isSound) ?? lump, pins: pins.length > 0 ? pins : undefined };
}

function captureBody(world: World, row: number, body: LevelBody, origin?: Origin): LevelBody {
  const { velocityX, velocityY, spin } = world.bodies;
  const velocity: Point = [speed(velocityX[row], RANGES.velocity), speed(velocityY[row], RANGES.velocity)];
  return {
    ...body,
    ...poseOf(world, row, origin),
    velocity: velocity.some(Boolean) ? velocity : undefined,
    spin: speed(spin[row], RANGES.spin) || undefined,
  };
}

/** By row, the level's bodies that are left. A body that has been cut gives one for each piece. */
export function captureBodies({ world, level }: Game, origins: ReadonlyMap<number, Origin>): Map<number, LevelBody> {
  const { tag, id, count, firstJointEnd } = world.bodies;
  const rows = Array.from({ length: count }, (_, row) => row)
    .filter((row) => tag[row] >= 0)
    .sort((a, b) => tag[a] - tag[b]);
  const fresh = namer(level.bodies);
  return new Map(
    rows.map((row, k) => {
      const body = captureBody(world, row, reindexed(level.bodies[tag[row]], tag[row], k), origins.get(id[row]));
      const isFirstPiece = k === 0 || tag[rows[k - 1]] !== tag[row];
      return [row, isFirstPiece ? body : { ...body, id: firstJointEnd[row] >= 0 ? fresh() : undefined }];
    }),
  );
}

export function captureWater({ water }: World): Level['water'] {
  // To the centimetre, since there are thousands.
  const round = (metres: number) => Math.round(100 * metres) / 100 + 0;
  const drops = Array.from({ length: water.count }, (_, k): Point => [round(water.x[k]), round(water.y[k])]);
  return drops.length > 0 ? [{ drops }] : undefined;
}
