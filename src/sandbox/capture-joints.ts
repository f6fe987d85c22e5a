// The joints of a running game, as a level has them. They are read off the world, since a cut moves and makes some.
import type { Game } from '../game/index.ts';
import type { LevelBody, LevelJoint } from '../level/index.ts';
import { clamp, distance, type Point, TAU } from '../math/index.ts';
import { jointEnds, outlineOf, RANGES, ROPE, TERRAIN, type World } from '../physics/index.ts';
import { limitsOf, shiftedLimits } from './joints.ts';
import { tidy, tidyPoint } from './shapes/tidy.ts';

/** The level's bodies, by their row in the world. */
type Bodies = ReadonlyMap<number, LevelBody>;

const degrees = (radians: number) => (360 * radians) / TAU;

const rowsOf = ({ count }: { count: number }) => Array.from({ length: count }, (_, row) => row);

function captureJoint(world: World, row: number, bodies: Bodies, was?: LevelJoint): LevelJoint | undefined {
  const { a, b, goalLength, compliance, motorSpeed, motorTorque, angle, leastAngle, mostAngle } = world.joints;
  const [body, other] = [bodies.get(a[row])?.id, bodies.get(b[row])?.id];
  if (body === undefined || body === other || (other === undefined && b[row] !== TERRAIN)) return undefined;
  const [at, to] = jointEnds(world, row).map(tidyPoint);
  if (was ? 'to' in was : goalLength[row] > 0) {
    const span = { body, at, other, to, length: tidy(goalLength[row]) };
    if (was) return { ...was, ...span };
    return compliance[row] > 0
      ? { kind: 'spring', ...span, stiffness: tidy(1 / compliance[row]) }
      : { kind: 'rod', ...span };
  }
  const ends = { body, at: to, other };
  const limits =
    was && limitsOf(was) && ([leastAngle, mostAngle].map((stop) => degrees(stop[row])) as [number, number]);
  const back = -degrees(angle[row]);
  if (was) return { ...was, ...ends, ...(limits && { limits: shiftedLimits(limits, [back, back]) }) };
  if (motorTorque[row] === 0) return { kind: 'hinge', ...ends };
  return { kind: 'motor', ...ends, speed: motorSpeed[row], torque: motorTorque[row] };
}

/** A rope that is tied to nothing has no form in a level. */
function captureRope(world: World, row: number, bodies: Bodies): LevelJoint | undefined {
  const { joints } = world;
  const beads = outlineOf(world, world.bodies.id[row]);
  const tips = [beads[0], beads[beads.length - 1]];
  const ties = rowsOf(joints).filter((joint) => joints.a[joint] === row);
  const knots = ties.map((joint) => ({
    at: tidyPoint(jointEnds(world, joint)[1]),
    body: bodies.get(joints.b[joint])?.id,
  }));
  const [first, second] = [knots.at(0), knots.at(1)];
  if (!first) return undefined;
  const farTip: Point = distance(first.at, tips[0]) < distance(first.at, tips[1]) ? tips[1] : tips[0];
  return {
    kind: 'rope',
    ...first,
    ...(second ? { other: second.body, to: second.at } : { to: tidyPoint(farTip), loose: true }),
    length: clamp(tidy(world.bodies.restPerimeter[row]), ...RANGES.ropeLength),
    strength: Math.max(...ties.map((joint) => joints.strength[joint])) || undefined,
  };
}

/** By id in the world, which for a rope is the id of a body. */
export function captureJoints({ world, level, jointIds }: Game, bodies: Bodies): Map<number, LevelJoint> {
  const { joints } = world;
  const known = new Map(jointIds.map((id, index) => [id, level.joints[index]]));
  const plain = rowsOf(joints)
    .filter((row) => joints.rope[row] === 0)
    .map((row) => [joints.id[row], captureJoint(world, row, bodies, known.get(joints.id[row]))] as const);
  const ropes = rowsOf(world.bodies)
    .filter((row) => world.bodies.kind[row] === ROPE)
    .map((row) => [world.bodies.id[row], captureRope(world, row, bodies)] as const);
  const found = [...plain, ...ropes].sort(([a], [b]) => a - b);
  return new Map(found.flatMap(([id, joint]) => (joint ? [[id, joint]] : [])));
}
