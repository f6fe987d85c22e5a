import { distance, type Point } from '../../math/index.ts';
import { rowOf } from '../bodies/rows.ts';
import { wake } from '../bodies/sleep.ts';
import { TERRAIN } from '../bodies/tables.ts';
import { check, checkVector } from '../guards.ts';
import { findRow, floats, integers, Table } from '../table.ts';
import type { World } from '../world.ts';
import { Anchor, placeAt } from './anchor.ts';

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
  /** The id of the rope that the joint ties on or tethers, or 0. */
  rope = integers();
  /** The spin of a relative to b that a motor aims for, and the most torque that it has: 0 when there is none. */
  motorSpeed = floats();
  motorTorque = floats();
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
  /** In metres. The present distance unless given. */
  readonly length?: number;
  /** Whether the joint, like a string, only pulls. */
  readonly slack?: boolean;
  /** In m/N. The default, 0, is rigid. */
  readonly compliance?: number;
}

export function addJoint(world: World, spec: JointSpec): number {
  const { joints } = world;
  const { atA, atB = atA, compliance = 0 } = spec;
  checkVector('atA', atA, 'coordinate');
  checkVector('atB', atB, 'coordinate');
  check('compliance', compliance, 'compliance');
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
  joints.shortest[joint] = spec.slack ? 0 : length;
  joints.longest[joint] = length;
  joints.compliance[joint] = compliance;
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

/** Hinged bodies overlap by design, so they do not collide. */
export function areHinged({ joints, bodies }: World, a: number, b: number): boolean {
  for (let end = bodies.firstJointEnd[a]; end >= 0; end = nextJointEnd(joints, end)) {
    if (bodyAcross(joints, end) === b && joints.longest[end >> 1] === 0) return true;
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

const anchorA = new Anchor();
const anchorB = new Anchor();

function readAnchors(world: World, joint: number, xs: Float64Array, ys: Float64Array): void {
  const { joints } = world;
  anchorA.body = joints.a[joint];
  anchorA.placeX = joints.placeAX[joint];
  anchorA.placeY = joints.placeAY[joint];
  anchorA.aim(world);
  anchorA.read(xs, ys);
  anchorB.body = joints.b[joint];
  anchorB.placeX = joints.placeBX[joint];
  anchorB.placeY = joints.placeBY[joint];
  anchorB.aim(world);
  anchorB.read(xs, ys);
}

/** Where the joint in a row holds, now or at the start of the tick. */
export function jointEnds(world: World, joint: number, when: 'now' | 'last' = 'now'): [Point, Point] {
  const { x, y, lastX, lastY } = world.particles;
  readAnchors(world, joint, when === 'now' ? x : lastX, when === 'now' ? y : lastY);
  return [
    [anchorA.x, anchorA.y],
    [anchorB.x, anchorB.y],
  ];
}

/** C = |a − b| − d, and λ = −C / (w_a + w_b + α / h²): XPBD (Macklin et al. 2016), whose λ starts each substep at 0. */
export function solveJoints(world: World): void {
  const { joints, islandJoints, particles, solving } = world;
  for (let k = 0; k < islandJoints.count; k++) {
    const joint = islandJoints.items[k];
    readAnchors(world, joint, particles.x, particles.y);
    const dx = anchorA.x - anchorB.x;
    const dy = anchorA.y - anchorB.y;
    const apart = Math.sqrt(dx * dx + dy * dy);
    const error = apart - Math.max(joints.shortest[joint], Math.min(joints.longest[joint], apart));
    if (error === 0 || apart === 0 || anchorA.inverseMass + anchorB.inverseMass === 0) continue;
    const softness = joints.compliance[joint] / (solving.h * solving.h);
    const lambda = -error / (anchorA.inverseMass + anchorB.inverseMass + softness);
    anchorA.x = (lambda * dx) / apart;
    anchorA.y = (lambda * dy) / apart;
    anchorB.x = -anchorA.x;
    anchorB.y = -anchorA.y;
    anchorA.nudge(world, particles.x, particles.y);
    anchorB.nudge(world, particles.x, particles.y);
  }
}
