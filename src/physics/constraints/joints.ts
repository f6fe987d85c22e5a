// A joint holds two anchors together, or a distance apart.
import { TICK } from '../../math/index.ts';
import { JOINT_GIVE, SKIN } from '../tuning.ts';
import type { World } from '../world.ts';
import type { Anchor } from './anchor.ts';
import { holdAngle } from './angles.ts';
import { slackenJoint, windJoint } from './slack.ts';

export function solveJoints(world: World): void {
  const { joints, islandJoints, anchorA: a, anchorB: b } = world;
  for (let k = 0; k < islandJoints.count; k++) {
    const joint = islandJoints.items[k];
    a.body = joints.a[joint];
    a.placeX = joints.placeAX[joint];
    a.placeY = joints.placeAY[joint];
    a.attach(world);
    b.body = joints.b[joint];
    b.placeX = joints.placeBX[joint];
    b.placeY = joints.placeBY[joint];
    b.attach(world);
    if (joints.reelLimit[joint] > 0) windJoint(world, joint);
    const isHinge = joints.longest[joint] === 0 && joints.rope[joint] === 0;
    if (isHinge || joints.motorTorque[joint] > 0 || joints.mostAngle[joint] < Infinity) holdAngle(world, joint, a, b);
    if (joints.compliance[joint] === 0) slackenJoint(world, joint, a, b);
    holdDistance(world, joint, a, b);
    joints.load[joint] = joints.impulse[joint] / TICK;
  }
}

/**
 * C = |a − b| − d, and λ = −C / (w_a + w_b + α / h²): XPBD (Macklin et al. 2016), whose λ starts each substep at 0.
 *
 * The gradients are those of the start of the substep, as in SHAKE. Those of its end would cost a pendulum (ω h)² of its
 * energy each time. But they are the stable ones, so a joint turns toward them as it is strained.
 */
function holdDistance(world: World, joint: number, a: Anchor, b: Anchor): void {
  const { joints, bodies, correction, solving } = world;
  a.locate(world);
  b.locate(world);
  const dx = a.x - b.x - joints.slackX[joint];
  const dy = a.y - b.y - joints.slackY[joint];
  const apart = Math.sqrt(dx * dx + dy * dy);
  const error = apart - Math.max(joints.shortest[joint], Math.min(joints.longest[joint], apart));
  joints.force[joint] = 0;
  if (error === 0 || apart === 0) return;
  const strain = Math.min(1, Math.abs(error) / SKIN);
  for (let end = a, ends = 0; ends < 2; end = b, ends++) {
    const { leverX, leverY, turn } = end;
    end.leverX = leverX - strain * turn * leverY;
    end.leverY = leverY + strain * turn * leverX;
  }

  // The pair's inverse mass is a matrix, since a push on a lever also turns its body.
  const linear = a.inverseMass + b.inverseMass;
  const xx = linear + a.inverseInertia * a.leverY * a.leverY + b.inverseInertia * b.leverY * b.leverY;
  const xy = -a.inverseInertia * a.leverX * a.leverY - b.inverseInertia * b.leverX * b.leverY;
  const yy = linear + a.inverseInertia * a.leverX * a.leverX + b.inverseInertia * b.leverX * b.leverX;
  if (xx + yy === 0) return;
  // A body on a pin can go only one way. This keeps the other from calling for an infinite push.
  const compliance = joints.compliance[joint] / (solving.h * solving.h) + 1e-9 * (xx + yy);
  if (joints.longest[joint] === 0) {
    // A hinge is C = a − b, along both axes at once.
    const determinant = (xx + compliance) * (yy + compliance) - xy * xy;
    correction.x = (xy * dy - (yy + compliance) * dx) / determinant;
    correction.y = (xy * dx - (xx + compliance) * dy) / determinant;
  } else {
    const alongX = strain * dx + (1 - strain) * (a.startX - b.startX);
    const alongY = strain * dy + (1 - strain) * (a.startY - b.startY);
    const length = Math.sqrt(alongX * alongX + alongY * alongY) + 1e-12;
    const weight = (xx * alongX * alongX + 2 * xy * alongX * alongY + yy * alongY * alongY) / (length * length);
    const lambda = -error / (weight + compliance);
    correction.x = (lambda * alongX) / length;
    correction.y = (lambda * alongY) / length;
  }
  correction.twist = 0;
  a.correct(world, correction, 1);
  b.correct(world, correction, -1);

  const impulse = Math.sqrt(correction.x * correction.x + correction.y * correction.y) / solving.h;
  joints.impulse[joint] += impulse;
  joints.force[joint] = impulse / solving.h;
  if (joints.compliance[joint] > 0) return;
  bodies.load[a.body] = Math.max(bodies.load[a.body], (Math.abs(error) / JOINT_GIVE) * solving.perTickSquared);
}
