import { bodyOutline, type Level, type Shape, terrainOutline } from '../level/index.ts';
import { contains, distance, farthestFrom, meanPoint, perimeter, type Point, signedArea } from '../math/index.ts';
import { tidyPoint } from './shapes/tidy.ts';
import { adding } from './things.ts';

const HILL = { colour: 'mint', density: 0.5, stiffness: 24 } as const;
const TRAMPOLINE = { colour: 'orange', density: 0.3, stiffness: 120 } as const;

/** Soft ground that is thinner than this, in metres, has to be taut to bear anything. */
const THIN = 0.5;

/** An outline that comes this near to the top of the terrain, in metres, takes root in it. */
const RESTING = 0.04;

/** In metres. It covers the whole end of a line, which is then clamped and not merely hung. */
const PEG_RADIUS = 0.4;

/** Adds ground that gives. It has to be rooted, so what is drawn in the air gets a peg of hard ground at each end. */
export function withSoftGround(level: Level, outline: Shape): Level {
  const ring = bodyOutline(outline);
  const thickness = (2 * Math.abs(signedArea(ring))) / perimeter(ring);
  const added = adding(level, 'bodies', { outline, rooted: true, ...(thickness < THIN ? TRAMPOLINE : HILL) });
  const grounds = level.terrain.map((piece) => terrainOutline(piece.outline));
  const isOnGround = ([x, y]: Point) => grounds.some((ground) => contains(ground, [x, y - RESTING]));
  if (ring.some(isOnGround)) return added;
  const first = ring[farthestFrom(ring, meanPoint(ring))];
  const pegs = [first, ring[farthestFrom(ring, first)]].map((end) => {
    const middle = meanPoint(ring.filter((point) => distance(point, end) < PEG_RADIUS));
    return { outline: { circle: tidyPoint(middle), radius: PEG_RADIUS } };
  });
  return adding(added, 'terrain', ...pegs);
}
