// What holds the angle θ of one end of a joint against the other: a motor, a hinge's friction, and its limits. A weld is a hinge whose
// limits are both zero. Each twists one body one way and the other back, with λ = −C / (1 / I_a + 1 / I_b).
import { JOINT_GIVE } from '../tuning.ts';
import type { World } from '../world.ts';
import type { Anchor } from './anchor.ts';

/** A hinge's friction is a torque of its load times this, in metres. With none, a loaded bridge never stops bobbing. */
const FRICTION_ARM = 0.002;

export function holdAngle(world: World, joint: number, a: Anchor, b: Anchor): void {
  const { joints, bodies, correction, solving } = world;
  const { h } = solving;
  a.orient(world);
  b.orient(world);
  followAngle(world, joint, a, b);
  const weight = a.inverseInertia + b.inverseInertia;
  if (weight === 0) return;
  const before = joints.angle[joint] + a.turn - b.turn;

  // A motor is C = θ − goal, for a goal that advances, with λ bounded by its torque times h². The goal waits for a stalled one.
  // Friction is a weak motor that aims to stand still.
  const isMotor = joints.motorTorque[joint] > 0;
  const goal = joints.motorGoal[joint] + (isMotor ? joints.motorSpeed[joint] * h : 0);
  const most = (isMotor ? joints.motorTorque[joint] : FRICTION_ARM * joints.force[joint]) * h * h * weight;
  const angle = Math.max(before - most, Math.min(before + most, goal));
  if (isMotor && angle === goal && joints.motorSpeed[joint] !== 0) bodies.calmTicks[a.body] = 0;
  const limited = Math.max(joints.leastAngle[joint], Math.min(joints.mostAngle[joint], angle));
  joints.motorGoal[joint] = limited;
  // A torque counts as the force that would give it on an arm of one metre, and an angle as the arc that it sweeps.
  joints.impulse[joint] += Math.abs(limited - angle) / (weight * h);
  bodies.load[a.body] = Math.max(
    bodies.load[a.body],
    (Math.abs(limited - before) / JOINT_GIVE) * solving.perTickSquared,
  );

  correction.x = correction.y = 0;
  correction.twist = (limited - before) / weight;
  a.correct(world, correction, 1);
  b.correct(world, correction, -1);
}

/** Adds the turn since the last substep to the joint's angle, which so counts whole turns and needs no arctangent. */
function followAngle({ joints }: World, joint: number, a: Anchor, b: Anchor): void {
  const cos = a.cos * b.cos + a.sin * b.sin;
  const sin = a.sin * b.cos - a.cos * b.sin;
  const sine = joints.cos[joint] * sin - joints.sin[joint] * cos;
  joints.angle[joint] += sine * (1 + sine * sine * (1 / 6 + (3 / 40) * sine * sine));
  joints.cos[joint] = cos;
  joints.sin[joint] = sin;
}
