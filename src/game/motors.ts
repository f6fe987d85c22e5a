import { USUAL } from '../level/index.ts';
import { hasJoint, jointRow, setMotor } from '../physics/index.ts';
import type { Game } from './game.ts';

/** Sets each motor that is bound to keys by those that are held. */
export function steerMotors({ world, level, jointIds, held }: Game): void {
  for (let index = 0; index < level.joints.length; index++) {
    const motor = level.joints[index];
    if (motor.kind !== 'motor' || !(motor.forward ?? motor.backward) || !hasJoint(world, jointIds[index])) continue;
    const { forward, backward, idle = 'brake' } = motor;
    const way =
      Number(forward !== undefined && held[forward] === true) -
      Number(backward !== undefined && held[backward] === true);
    const speed = motor.speed * (way === 0 && idle === 'reverse' ? -1 : way);
    const torque = way === 0 && idle === 'coast' ? 0 : (motor.torque ?? USUAL.motorTorque);
    // Setting a motor wakes its body, so one that is already right is left alone.
    const row = jointRow(world, jointIds[index]);
    if (world.joints.motorSpeed[row] !== speed || world.joints.motorTorque[row] !== torque) {
      setMotor(world, jointIds[index], speed, torque);
    }
  }
}
