import { IDLING, type LevelJoint, USUAL } from '../../level/index.ts';
import { distance } from '../../math/index.ts';
import { BREAKABLE } from '../joints.ts';
import { type Field, menu, slider, slidersOf, toggle } from './field.ts';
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

const SWING = { range: [0, 180], step: 5, unit: '°' } as const;

function limitFields(joint: Extract<LevelJoint, { kind: 'hinge' | 'motor' }>): Field<LevelJoint>[] {
  const limited = (limits?: readonly [number, number]): LevelJoint => ({ ...joint, limits });
  const field = toggle('Limited', joint.limits !== undefined, (isLimited) =>
    limited(isLimited ? [-45, 45] : undefined),
  );
  if (!joint.limits) return [field];
  const [least, most] = joint.limits;
  return [
    field,
    slider('Turns right', -least, SWING, (degrees) => limited([0 - degrees, most])),
    slider('Turns left', most, SWING, (degrees) => limited([least, degrees])),
  ];
}

function strengthFields(joint: LevelJoint): Field<LevelJoint>[] {
  const breaks = joint.strength !== undefined;
  return [
    toggle('Breakable', breaks, (wanted) => ({ ...joint, strength: wanted ? BREAKABLE : undefined })),
    ...(breaks ? [slidersOf(joint)('Breaks at', 'strength', BREAKABLE, { range: [1, 5000], unit: 'N' })] : []),
  ];
}

export const jointFields = (joint: LevelJoint): Field<LevelJoint>[] => [...kindFields(joint), ...strengthFields(joint)];

function kindFields(joint: LevelJoint): Field<LevelJoint>[] {
  if (joint.kind === 'motor') return [...motorFields(joint), ...limitFields(joint)];
  if (joint.kind === 'hinge') return limitFields(joint);
  if (!('to' in joint)) return [];
  const length = slidersOf(joint)('Length', 'length', distance(joint.at, joint.to), METRES);
  if (joint.kind === 'rope' && joint.other === undefined)
    return [
      length,
      toggle('Its end hangs free', joint.loose ?? false, (isOn) => ({ ...joint, loose: isOn || undefined })),
    ];
  if (joint.kind !== 'spring') return [length];
  return [length, slidersOf(joint)('Stiffness', 'stiffness', USUAL.springStiffness, { range: [1, 2000], unit: 'N/m' })];
}
