// The two ways in which a joint or a rope changes its length without a jerk: it is reeled, or it takes up slack.
//
// A joint or a rope under a force F is stretched by F h² w. If the substep is then cut, the same stretch means a greater
// force, and a bridge fires off what has just landed on it. So the stretch that no longer bears the load becomes slack,
// which is taken up slowly.
import { clamp, type Point } from '../../math/index.ts';
import { ROPE, TERRAIN } from '../bodies/tables.ts';
import type { World } from '../world.ts';
import type { Anchor } from './anchor.ts';

/** In 1/s. Much faster would toss the load after all. */
const TAKE_UP = 3;

/** In m/s². It is less than gravity, so that a load that hangs is neither tossed nor dropped. */
const REEL_ACCELERATION = 8;

/** The length after one more substep on a joint's reel, which goes as fast as still lets it stop at its goal: v² = 2 a s. */
function reeled({ joints, bodies, solving: { h } }: World, joint: number, length: number): number {
  const { goalLength, reelSpeed, reelLimit } = joints;
  const way = goalLength[joint] - length;
  const change = REEL_ACCELERATION * h;
  const stoppable = Math.sqrt(2 * REEL_ACCELERATION * Math.abs(way) + change * change) - change;
  const wanted = Math.sign(way) * Math.min(reelLimit[joint], stoppable);
  reelSpeed[joint] += Math.max(-change, Math.min(change, wanted - reelSpeed[joint]));
  bodies.calmTicks[joints.a[joint]] = 0;
  if (Math.abs(way) > change * h || Math.abs(reelSpeed[joint]) > change) {
    // It may overshoot a goal that has just been moved, but not to nothing.
    return Math.max(length / 2, length + h * reelSpeed[joint]);
  }
  reelSpeed[joint] = reelLimit[joint] = 0;
  return goalLength[joint];
}

/** A new rod's reel starts at the speed with which its bodies are already going its way, so that it does not stop them dead. */
export function startReel({ joints, bodies }: World, joint: number, [alongX, alongY]: Point): void {
  const speedOf = (body: number) =>
    body === TERRAIN ? 0 : alongX * bodies.velocityX[body] + alongY * bodies.velocityY[body];
  const way = joints.goalLength[joint] - joints.longest[joint];
  const speed = Math.sign(way) * (speedOf(joints.b[joint]) - speedOf(joints.a[joint]));
  const most = Math.min(joints.reelLimit[joint], Math.sqrt(2 * REEL_ACCELERATION * Math.abs(way)));
  joints.reelSpeed[joint] = Math.sign(way) * clamp(speed, 0, most);
}

export function windJoint(world: World, joint: number): void {
  const { shortest, longest, a } = world.joints;
  if (world.bodies.kind[a[joint]] === ROPE) return;
  const length = reeled(world, joint, longest[joint]);
  if (shortest[joint] === longest[joint]) shortest[joint] = length;
  longest[joint] = length;
}

/** A rope goes by the reel of one of its ties. Its tether has the same goal, and so keeps pace. */
export function windRope(world: World, rope: number): void {
  const { first, end, firstJointEnd } = world.bodies;
  const { edgeLength } = world.particles;
  const tie = firstJointEnd[rope] >> 1;
  if (tie < 0 || world.joints.reelLimit[tie] === 0) return;
  const links = end[rope] - first[rope] - 1;
  edgeLength.fill(reeled(world, tie, links * edgeLength[first[rope]]) / links, first[rope], end[rope]);
}

export function slackenJoint({ joints, bodies, solving }: World, joint: number, a: Anchor, b: Anchor): void {
  const { slackX, slackY } = joints;
  const { h } = solving;
  const cut = h / bodies.lastSubstep[a.body];
  slackX[joint] *= 1 - TAKE_UP * h;
  slackY[joint] *= 1 - TAKE_UP * h;
  if (cut >= 1 || solving.substepsLeft < solving.substeps) return;
  const dx = a.startX - b.startX - slackX[joint];
  const dy = a.startY - b.startY - slackY[joint];
  const apart = Math.sqrt(dx * dx + dy * dy) + 1e-12;
  const stretch = 1 - Math.max(joints.shortest[joint], Math.min(joints.longest[joint], apart)) / apart;
  slackX[joint] += (1 - cut * cut) * stretch * dx;
  slackY[joint] += (1 - cut * cut) * stretch * dy;
}

export function slackenRope({ particles: { startX, startY, edgeLength }, bodies, solving }: World, rope: number): void {
  const { linkSlack, first, end } = bodies;
  const cut = solving.h / bodies.lastSubstep[rope];
  linkSlack[rope] *= 1 - TAKE_UP * solving.h;
  if (cut >= 1 || solving.substepsLeft < solving.substeps) return;
  let stretch = 0;
  for (let a = first[rope]; a < end[rope] - 1; a++) {
    const dx = startX[a + 1] - startX[a];
    const dy = startY[a + 1] - startY[a];
    stretch += Math.sqrt(dx * dx + dy * dy) - edgeLength[a] - linkSlack[rope];
  }
  linkSlack[rope] += ((1 - cut * cut) * Math.max(0, stretch)) / (end[rope] - first[rope] - 1);
}

export function noteSubstep({ bodies, order, solving }: World): void {
  for (let k = solving.first; k < solving.end; k++) bodies.lastSubstep[order.items[k]] = solving.h;
}
