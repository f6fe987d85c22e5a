import { measureMotion } from '../bodies/measure.ts';
import { wake } from '../bodies/sleep.ts';
import { DRIVEN, TERRAIN } from '../bodies/tables.ts';
import { check } from '../guards.ts';
import type { World } from '../world.ts';
import { jointRow } from './joints.ts';

/** Makes a joint turn its first body against the other at `speed` rad/s, anticlockwise, with at most `torque` N m. */
export function setMotor(world: World, jointId: number, speed: number, torque: number): void {
  const { joints } = world;
  const joint = jointRow(world, jointId);
  check('motor speed', speed, 'spin');
  joints.motorTorque[joint] = check('motor torque', torque, 'torque');
  joints.motorSpeed[joint] = speed;
  wake(world, joints.a[joint]);
}

/** A motor is a bounded couple: what turns one body one way turns the other back. */
export function turnMotors(world: World): void {
  const { joints, islandJoints, bodies, solving } = world;
  const { mass, spread, spin } = bodies;
  for (let k = 0; k < islandJoints.count; k++) {
    const joint = islandJoints.items[k];
    if (joints.motorTorque[joint] === 0) continue;
    const a = joints.a[joint];
    const b = joints.b[joint];
    measureMotion(world, a);
    if (b !== TERRAIN) measureMotion(world, b);
    const inverseInertiaA = 1 / (mass[a] * spread[a]);
    const inverseInertiaB = b === TERRAIN || bodies.kind[b] === DRIVEN ? 0 : 1 / (mass[b] * spread[b]);
    const lag = joints.motorSpeed[joint] - spin[a] + (b === TERRAIN ? 0 : spin[b]);
    const most = joints.motorTorque[joint] * solving.h;
    const couple = Math.max(-most, Math.min(most, lag / (inverseInertiaA + inverseInertiaB)));
    turn.spin = couple * inverseInertiaA;
    addSpin(world, a);
    turn.spin = -couple * inverseInertiaB;
    if (b !== TERRAIN) addSpin(world, b);
  }
}

const turn = { spin: 0.5 };

function addSpin({ particles: { x, y, vx, vy }, bodies }: World, body: number): void {
  for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
    vx[i] -= turn.spin * (y[i] - bodies.centreY[body]);
    vy[i] += turn.spin * (x[i] - bodies.centreX[body]);
  }
}
