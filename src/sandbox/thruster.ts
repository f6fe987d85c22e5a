import { bodyOutline, type Level, type LevelBody } from '../level/index.ts';
import { atan2, contains, distance, meanPoint, type Point, type Polygon, TAU } from '../math/index.ts';
import { withNames } from './names.ts';
import { Motion } from './shapes/motion.ts';
import { adding } from './things.ts';

/** One side of a bottle of pop that pushes to the right. Its mouth is its farthest point, which makes that the nozzle. */
const SIDE: Polygon = [
  [0.42, 0.12],
  [0.34, 0.21],
  [-0.16, 0.21],
  [-0.3, 0.16],
  [-0.42, 0.08],
  [-0.6, 0.07],
];
const BOTTLE: Polygon = [...SIDE, [-0.67, 0], ...SIDE.map(([x, y]): Point => [x, -y]).reverse()];

/** A new one points along one of this many directions, so that a hand can aim it dead level. */
const WAYS = 4;

/** Adds a thruster. On a body it is welded there, and pushes toward the body's middle. Otherwise it stands ready to fly up. */
export function placeThruster(level: Level, at: Point): Level {
  const index = level.bodies.findLastIndex((body) => !body.rooted && contains(bodyOutline(body.outline), at));
  const middle = index < 0 ? at : meanPoint(bodyOutline(level.bodies[index].outline));
  const aim = distance(at, middle) < 0.1 ? TAU / 4 : atan2(middle[1] - at[1], middle[0] - at[0]);
  const motion = new Motion([0.25, 0], at, (TAU / WAYS) * Math.round((WAYS * aim) / TAU));
  const bottle: LevelBody = { outline: motion.shape(BOTTLE), material: 'biscuit', thrust: 80, key: 'jump' };
  const added = adding(level, 'bodies', bottle);
  if (index < 0) return added;
  const [named, [body, other]] = withNames(added, [level.bodies.length, index]);
  return adding(named, 'joints', { kind: 'weld', body, other, at });
}
