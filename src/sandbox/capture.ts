// From a running game back to a level that starts where the game now is.
import type { Game } from '../game/index.ts';
import { type Level, type LevelBody, printOf, type WornPicture } from '../level/index.ts';
import { areaOf, atan2, clamp, findSelfCrossing, lerp, type Point, type Region, signedArea } from '../math/index.ts';
import { fitRotation, hasFlowed, RANGES, ringsOfRow, rowOf, type World } from '../physics/index.ts';
import { namer, reindexed } from './names.ts';
import { tidy, tidyPoint } from './shapes/tidy.ts';
import { Motion } from './shapes/motion.ts';
import { movedFigure } from './shapes/stamps.ts';

type Pose = Pick<LevelBody, 'outline' | 'holes' | 'pins' | 'picture'>;

/** A body as it was put into the world. Poses are always taken from this, so that rounding never adds up. */
export interface Origin extends Pose {
  readonly centre: Point;
  /** Changes if the rest shape does, by a cut or a dent. */
  readonly restPerimeter: number;
}

export function originOf(world: World, id: number, { outline, holes, pins, picture }: LevelBody): Origin {
  const row = rowOf(world, id);
  const { centreX, centreY, restPerimeter } = world.bodies;
  return { outline, holes, pins, picture, centre: [centreX[row], centreY[row]], restPerimeter: restPerimeter[row] };
}

/** Slower than this, in m/s or rad/s, a body is written down as still. */
const STILL = 0.05;

const speed = (value: number, [low, high]: readonly [number, number]) =>
  Math.abs(value) < STILL ? 0 : tidy(clamp(value, low, high));

const isSound = (rings: Region) =>
  rings.every((ring) => Math.abs(signedArea(ring)) > RANGES.area[0]) &&
  areaOf(rings) > RANGES.area[0] &&
  !findSelfCrossing(...rings);

/** The rest shape in the present pose: a level holds no squash and no wobble. What has flowed keeps the shape that it has. */
function poseOf(world: World, row: number, body: LevelBody, origin?: Origin): Pose {
  const { bodies, particles } = world;
  const centre: Point = [bodies.centreX[row], bodies.centreY[row]];
  fitRotation(world, row);
  const [cos, sin] = [bodies.cos[row], bodies.sin[row]];
  const flowed = hasFlowed(world, row);
  if (origin?.restPerimeter === bodies.restPerimeter[row] && !flowed) {
    const { outline, holes, pins, picture } = origin;
    // However it sways, a body with two pins is where it was.
    if (bodies.pinCount[row] > 1) return { outline, holes, pins, picture };
    const motion = new Motion(origin.centre, centre, atan2(sin, cos));
    return { ...movedFigure(origin, motion), pins: pins?.map(motion.point) };
  }
  const shrink = Math.sqrt(bodies.restArea[row] / bodies.areaGoal[row]);
  const place = ([x, y]: Point): Point =>
    flowed
      ? [lerp(centre[0], x, shrink), lerp(centre[1], y, shrink)]
      : [centre[0] + cos * x - sin * y, centre[1] + sin * x + cos * y];
  const exact = ringsOfRow(world, row, flowed ? 'now' : 'rest').map((ring) => ring.map(place));
  const rounded = exact.map((ring) => ring.map(tidyPoint));
  const pins = rounded.flat().filter((_, k) => particles.pinned[bodies.first[row] + k] && !bodies.rooted[row]);
  // Rounding can spoil a sliver, and kneading can fold dough over itself. The level must stay readable all the same.
  const lump = { circle: tidyPoint(centre), radius: tidy(Math.sqrt(bodies.restArea[row] / Math.PI) + 0.01) };
  const [outline, ...holes] = [rounded, exact].find(isSound) ?? [lump];
  return {
    outline,
    holes: holes.length > 0 ? holes : undefined,
    pins: pins.length > 0 ? pins : undefined,
    picture: body.picture && pictureOf(world, row, body.picture, centre, atan2(sin, cos)),
  };
}

/** The picture on a body whose rest shape has been turned by `angle` and put at `centre`. */
function pictureOf(world: World, row: number, { id }: WornPicture, centre: Point, angle: number): Pose['picture'] {
  const print = printOf(world, row);
  if (!print) return undefined;
  const at = new Motion([0, 0], centre, angle).point(print.at);
  const upright = { id, at, width: tidy(print.width), height: tidy(print.height) };
  return new Motion(at, at, angle + print.angle).picture(upright);
}

function captureBody(world: World, row: number, body: LevelBody, origin?: Origin): LevelBody {
  const { velocityX, velocityY, spin } = world.bodies;
  const velocity: Point = [speed(velocityX[row], RANGES.velocity), speed(velocityY[row], RANGES.velocity)];
  return {
    ...body,
    ...poseOf(world, row, body, origin),
    // A piece that has been cut free must not take root where it lands.
    rooted: body.rooted && (origin !== undefined || world.bodies.rooted[row] === 1) ? true : undefined,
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
