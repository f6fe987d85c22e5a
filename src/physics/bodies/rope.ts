import { clamp, direction, distance, type Point, resampleLine } from '../../math/index.ts';
import { addJoint, jointRow, reelJoint, type JointSpec } from './joints.ts';
import { check, checkVector } from '../guards.ts';
import { MATERIALS } from '../materials.ts';
import { RECOVERY_SPEED } from '../tuning.ts';
import type { World } from '../world.ts';
import { setTraits } from './control.ts';
import { addRows, placeParticles } from './lifecycle.ts';
import { measureBody } from './measure.ts';
import { rowOf } from './rows.ts';
import { ROPE } from './tables.ts';

/** The tag of every rope. */
export const ROPE_TAG = -100;

/** In metres, and in kg/m. A lighter rope stretches more under a load. */
const BEAD_SPACING = 0.15;
const MASS_PER_METRE = 0.15;
const MOST_BEADS = 400;

/** What stands for a rope's thickness when substeps are counted, in metres. */
const NOMINAL_THICKNESS = 0.4;

export interface RopeEnd {
  readonly at: Point;
  /** The id of the body that the end is tied to. With none, it is tied to the world. */
  readonly body?: number;
  /** Whether the end is tied to nothing. */
  readonly loose?: boolean;
}

/**
 * Adds a rope, which is a body of kind ROPE, and returns its id. One longer than the span starts with a sag. One that is
 * shorter starts as long as the span, and is reeled in gently.
 */
export function addRope(
  world: World,
  from: RopeEnd,
  to: RopeEnd,
  length = distance(from.at, to.at),
  strength = 0,
): number {
  checkVector('rope start', from.at, 'coordinate');
  checkVector('rope end', to.at, 'coordinate');
  check('rope length', length, 'ropeLength');
  check('strength', strength, 'force');
  for (const { body } of [from, to]) if (body !== undefined) rowOf(world, body);

  const beads = clamp(Math.round(length / BEAD_SPACING) + 1, 3, MOST_BEADS);
  const laid = Math.max(length, distance(from.at, to.at));
  const id = addChain(world, resampleLine(sag(from.at, to.at, length), beads), laid / (beads - 1));
  const tie = (spec: JointSpec) => {
    const joint = jointRow(world, addJoint(world, spec));
    world.joints.rope[joint] = id;
  };
  const tied = [from, to].filter(({ loose }) => !loose);
  for (const end of tied) tie({ a: id, atA: end.at, b: end.body, strength: end === tied.at(-1) ? strength : 0 });
  const [held, other] = from.body === undefined ? [to, from] : [from, to];
  if (held.body !== undefined && held.body !== other.body && !held.loose && !other.loose) {
    tie({ a: held.body, atA: held.at, b: other.body, atB: other.at, length, slack: true });
  }
  if (laid > length) reelRope(world, id, length, RECOVERY_SPEED);
  return id;
}

/** The rows of the joints that tie a rope on, and then that of its tether. */
export const jointsOfRope = ({ joints }: World, id: number): number[] =>
  [...Array(joints.count).keys()].filter((joint) => joints.rope[joint] === id);

/** Reels a rope to a new length. It keeps its beads and its mass. The reel is in its ties, so one that has none stays as it is. */
export function reelRope(world: World, id: number, length: number, limit?: number): void {
  world.bodies.restPerimeter[rowOf(world, id)] = check('rope length', length, 'ropeLength');
  for (const joint of jointsOfRope(world, id)) reelJoint(world, world.joints.id[joint], length, limit);
}

/** A parabola of the given length between two points, found by bisection on its depth. */
function sag(from: Point, to: Point, length: number): Point[] {
  const [alongX, alongY] = direction(from, to);
  const [downX, downY] = alongX >= 0 ? [alongY, -alongX] : [-alongY, alongX];
  const curve = (depth: number) =>
    Array.from({ length: 65 }, (_, k): Point => {
      const t = k / 64;
      const drop = 4 * depth * t * (1 - t);
      return [from[0] + t * (to[0] - from[0]) + drop * downX, from[1] + t * (to[1] - from[1]) + drop * downY];
    });
  const lengthOf = (line: Point[]) => line.slice(1).reduce((sum, point, k) => sum + distance(line[k], point), 0);
  let [shallow, deep] = [0, length / 2];
  for (let halvings = 0; halvings < 30; halvings++) {
    const depth = (shallow + deep) / 2;
    if (lengthOf(curve(depth)) < length) shallow = depth;
    else deep = depth;
  }
  return curve(shallow);
}

/** A rope through the given beads, tied to nothing. */
export function addChain(world: World, beads: readonly Point[], linkLength: number): number {
  const { particles, bodies } = world;
  const body = addRows(world, [beads]);
  placeParticles(world, body, beads);
  const [first, last] = [bodies.first[body], bodies.end[body] - 1];
  bodies.kind[body] = ROPE;
  bodies.tag[body] = ROPE_TAG;
  bodies.restArea[body] = bodies.areaGoal[body] = MASS_PER_METRE * linkLength * beads.length;
  bodies.restPerimeter[body] = linkLength * (beads.length - 1);
  bodies.thickness[body] = NOMINAL_THICKNESS;
  particles.edgeLength.fill(linkLength, first, last + 1);
  particles.share.fill((bodies.outlineShare[body] = 1 / beads.length), first, last + 1);
  particles.next[last] = last;
  particles.previous[first] = first;
  const { stiffness, friction, sideFriction, inflation, weight, density } = MATERIALS.jelly;
  setTraits(world, bodies.id[body], {
    stiffness,
    friction,
    sideFriction,
    inflation,
    weight,
    density,
    damping: 1,
    drag: 0.2,
  });
  measureBody(world, body);
  return bodies.id[body];
}
