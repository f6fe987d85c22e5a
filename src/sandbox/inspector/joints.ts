import { IDLING, type LevelJoint, USUAL } from '../../level/index.ts';
import { distance } from '../../math/index.ts';
import { type Field, menu, slidersOf } from './field.ts';
import { keyMenu } from './keys.ts';
import { METRES } from './sides.ts';

function motorFields(motor: Extract<LevelJoint, { kind: 'motor' }>): Field<LevelJoint>[] {
  const isBound = (motor.forward ?? motor.backward) !== undefined;
  return [
    slidersOf(motor)('Speed', 'speed', 0, { range: [-20, 20], step: 0.5, unit: 'rad/s' }),
    slidersOf(motor)('Torque', 'torque', USUAL.motorTorque, { range: [0.5, 2000], unit: 'N m' }),
    keyMenu('Forward', motor.forward, (forward) => ({ ...motor, forward })),
    keyMenu('Backward', motor.backward, (backward) => ({ ...motor, backward })),
    ...(isBound ? [menu('With no key', motor.idle ?? 'brake', IDLING, (idle) => ({ ...motor, idle }))] : []),
  ];
}

export function jointFields(joint: LevelJoint): Field<LevelJoint>[] {
  if (joint.kind === 'motor') return motorFields(joint);
  if (!('to' in joint)) return [];
  const length = slidersOf(joint)('Length', 'length', distance(joint.at, joint.to), METRES);
  if (joint.kind !== 'spring') return [length];
  return [length, slidersOf(joint)('Stiffness', 'stiffness', USUAL.springStiffness, { range: [1, 2000], unit: 'N/m' })];
}
