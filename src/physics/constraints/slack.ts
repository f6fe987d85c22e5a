// A joint or a rope under a force F is stretched by F h² w. If the substep is then cut, the same stretch means a greater
// force, and a bridge fires off what has just landed on it. So the stretch that no longer bears the load becomes slack,
// which is taken up slowly.
import type { World } from '../world.ts';
import type { Anchor } from './anchor.ts';

/** In 1/s. Much faster would toss the load after all. */
const TAKE_UP = 3;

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
