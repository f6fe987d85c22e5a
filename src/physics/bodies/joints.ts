// The table of joints, and which bodies they join. constraints/joints.ts solves them.
import { direction, distance, type Point } from '../../math/index.ts';
import { placeAt, pointAt } from '../constraints/anchor.ts';
import { startReel } from '../constraints/slack.ts';
import { check, checkVector } from '../guards.ts';
import { findRow, floats, integers, Table } from '../table.ts';
import { RECOVERY_SPEED, TOP_SPEED } from '../tuning.ts';
import type { World } from '../world.ts';
import { rowOf } from './rows.ts';
import { wake } from './sleep.ts';
import { TERRAIN } from './tables.ts';

/** Distance constraints between two anchors. A length of zero makes a hinge, and a compliance makes a spring. */
export class Joints extends Table {
  id = integers();
  /** Body rows. Only `b` may be TERRAIN. */
  a = integers();
  b = integers();
  placeAX = floats();
  placeAY = floats();
  placeBX = floats();
  placeBY = floats();
  shortest = floats();
  longest = floats();
  compliance = floats();
  /** The length that it is reeled to, how fast that goes, and how fast it may: 0 once it is there. See constraints/slack.ts. */
  goalLength = floats();
  reelSpeed = floats();
  reelLimit = floats();
  /** How far the anchors may stay apart for now. See constraints/slack.ts. */
  slackX = floats();
  slackY = floats();
  /** The id of the rope that the joint ties on or tethers, or 0. */
  rope = integers();
  /** The spin of a relative to b that a motor aims for, and the most torque that it has: 0 when there is none. */
  motorSpeed = floats();
  motorTorque = floats();
  motorGoal = floats();
  /** How far a has turned against b since they were joined, in radians, and how far it may. */
  angle = floats();
  leastAngle = floats();
  mostAngle = floats();
  /** The rotation of a against b when the angle was last brought up to date, or zeros if it has yet to be. */
  cos = floats();
  sin = floats();
  /** The force that breaks it, in newtons, or 0. */
  strength = floats();
  /** What it bore in the last substep, in newtons, and has borne in this tick, in N s. */
  force = floats();
  impulse = floats();
  /** Its mean force in the last tick that it was awake, in newtons. */
  load = floats();
  /** The next entry in the list of joint ends on body a, and on body b. Joint j has ends 2j and 2j + 1. */
  nextOnA = integers();
  nextOnB = integers();
}

export interface JointSpec {
  /** A body's id, and the point of it that is held. */
  readonly a: number;
  readonly atA: Point;
  /** The other body's id. With none, `atB` is fixed in the world. */
  readonly b?: number;
  /** The same as `atA` unless given, which makes a hinge. */
  readonly atB?: Point;
  /** In metres. The present distance unless given. A rigid joint that does not fit is reeled to its length, gently. */
  readonly length?: number;
  /** Whether the joint, like a string, only pulls. */
  readonly slack?: boolean;
  /** In m/N. The default, 0, is rigid. */
  readonly compliance?: number;
  /** The least and the most that `a` may turn against `b` from now, in radians anticlockwise. [0, 0] makes a weld. */
  readonly limits?: readonly [least: number, most: number];
  /** The force that breaks it, in newtons. Unless given, none does. */
  readonly strength?: number;
}

export function addJoint(world: World, spec: JointSpec): number {
  const { joints } = world;
  const { atA, atB = atA, compliance = 0, limits, strength = 0 } = spec;
  checkVector('atA', atA, 'coordinate');
  checkVector('atB', atB, 'coordinate');
  check('compliance', compliance, 'compliance');
  check('strength', strength, 'force');
  limits?.forEach((limit, end) => check(`limits[${end}]`, limit, 'angle'));
  if (limits && !(limits[0] <= 0 && limits[1] >= 0)) {
    throw new RangeError(`limits must run from 0 or less to 0 or more, but are ${limits.join(' to ')}`);
  }
  const length = check('length', spec.length ?? distance(atA, atB), 'length');
  const a = rowOf(world, spec.a);
  const b = spec.b === undefined ? TERRAIN : rowOf(world, spec.b);
  if (a === b) throw new RangeError(`A joint needs two different bodies, but both are ${spec.a}`);

  const joint = joints.addBlank();
  joints.id[joint] = world.nextId++;
  joints.a[joint] = a;
  joints.b[joint] = b;
  [joints.placeAX[joint], joints.placeAY[joint]] = placeAt(world, a, atA);
  [joints.placeBX[joint], joints.placeBY[joint]] = placeAt(world, b, atB);
  const span = distance(atA, atB);
  const fits = compliance > 0 || span === length || (spec.slack && span < length);
  joints.longest[joint] = fits ? length : span;
  joints.shortest[joint] = spec.slack ? 0 : joints.longest[joint];
  joints.goalLength[joint] = length;
  joints.reelLimit[joint] = fits ? 0 : RECOVERY_SPEED;
  if (!fits && !spec.slack) startReel(world, joint, direction(atA, atB));
  joints.compliance[joint] = compliance;
  [joints.leastAngle[joint], joints.mostAngle[joint]] = limits ?? [-Infinity, Infinity];
  joints.strength[joint] = strength;
  threadJoint(world, joint);
  wake(world, a);
  return joints.id[joint];
}

export const hasJoint = (world: World, id: number): boolean => findRow(world.joints, id) >= 0;

export function jointRow(world: World, id: number): number {
  const joint = findRow(world.joints, id);
  if (joint < 0) throw new RangeError(`There is no joint ${id}`);
  return joint;
}

export function removeJoint(world: World, id: number): void {
  const { joints } = world;
  const joint = jointRow(world, id);
  wake(world, joints.a[joint]);
  if (joints.b[joint] !== TERRAIN) wake(world, joints.b[joint]);
  joints.splice(joint, 1);
  threadJoints(world);
}

/** Builds every body's list of joint ends anew. */
export function threadJoints(world: World): void {
  world.bodies.firstJointEnd.fill(-1);
  for (let row = 0; row < world.joints.count; row++) threadJoint(world, row);
}

function threadJoint({ joints, bodies: { firstJointEnd } }: World, joint: number): void {
  joints.nextOnA[joint] = firstJointEnd[joints.a[joint]];
  firstJointEnd[joints.a[joint]] = 2 * joint;
  if (joints.b[joint] === TERRAIN) return;
  joints.nextOnB[joint] = firstJointEnd[joints.b[joint]];
  firstJointEnd[joints.b[joint]] = 2 * joint + 1;
}

export const nextJointEnd = (joints: Joints, end: number): number =>
  end & 1 ? joints.nextOnB[end >> 1] : joints.nextOnA[end >> 1];

/** The body at the other end of the joint, or TERRAIN. */
export const bodyAcross = (joints: Joints, end: number): number => (end & 1 ? joints.a[end >> 1] : joints.b[end >> 1]);

/** Hinged bodies overlap by design, so they do not collide. What is welded to one of them counts as a part of it. */
export function areHinged(world: World, a: number, b: number): boolean {
  return hasPivotTo(world, a, b) || isPartHinged(world, a, b) || isPartHinged(world, b, a);
}

function hasPivotTo({ joints, bodies }: World, a: number, b: number): boolean {
  for (let end = bodies.firstJointEnd[a]; end >= 0; end = nextJointEnd(joints, end)) {
    if (bodyAcross(joints, end) === b && joints.longest[end >> 1] === 0) return true;
  }
  return false;
}

function isPartHinged(world: World, a: number, b: number): boolean {
  const { joints, bodies } = world;
  for (let end = bodies.firstJointEnd[a]; end >= 0; end = nextJointEnd(joints, end)) {
    const part = bodyAcross(joints, end);
    const isWeld = joints.leastAngle[end >> 1] === joints.mostAngle[end >> 1];
    if (isWeld && part !== TERRAIN && hasPivotTo(world, part, b)) return true;
  }
  return false;
}

export function gatherJoints({ joints, bodies, order, solving, islandJoints }: World): void {
  islandJoints.count = 0;
  if (joints.count === 0) return;
  for (let k = solving.first; k < solving.end; k++) {
    for (let end = bodies.firstJointEnd[order.items[k]]; end >= 0; end = nextJointEnd(joints, end)) {
      if (!(end & 1)) islandJoints.push(end >> 1);
    }
  }
}

/** Where the joint in a row holds, now or at the start of the tick. */
export const jointEnds = (world: World, joint: number, when: 'now' | 'last' = 'now'): [Point, Point] => [
  pointAt(world, world.joints.a[joint], [world.joints.placeAX[joint], world.joints.placeAY[joint]], when),
  pointAt(world, world.joints.b[joint], [world.joints.placeBX[joint], world.joints.placeBY[joint]], when),
];

/** Reels a rod or a spring to a new length, in metres, at no more than `limit` m/s. */
export function reelJoint(world: World, id: number, length: number, limit = TOP_SPEED): void {
  const { joints } = world;
  const joint = jointRow(world, id);
  if (joints.goalLength[joint] === check('length', length, 'length')) return;
  joints.goalLength[joint] = length;
  joints.reelLimit[joint] = limit;
  wake(world, joints.a[joint]);
}

/** Makes a hinge turn its first body against the other at `speed` rad/s, anticlockwise, with at most `torque` N m. */
export function setMotor(world: World, jointId: number, speed: number, torque: number): void {
  const { joints } = world;
  const joint = jointRow(world, jointId);
  check('motor speed', speed, 'spin');
  check('motor torque', torque, 'torque');
  if (joints.motorTorque[joint] === torque && joints.motorSpeed[joint] === speed) return;
  joints.motorTorque[joint] = torque;
  joints.motorSpeed[joint] = speed;
  wake(world, joints.a[joint]);
}
