import { TICK } from '../../math/index.ts';
import { jointEnds, removeJoint } from '../bodies/joints.ts';
import type { World } from '../world.ts';

export interface Break {
  /** The id of a joint that is no more, or of a rope that has come untied. */
  readonly joint: number;
  readonly x: number;
  readonly y: number;
}

/** Removes each joint whose mean force over the tick was past its strength, and lists it in `world.breaks`. */
export function breakJoints(world: World): void {
  const { joints, breaks } = world;
  if (breaks.length > 0) breaks.length = 0;
  for (let joint = joints.count - 1; joint >= 0; joint--) {
    if (joints.strength[joint] === 0) continue;
    // A rope's strength is that of its last tie. Its tether follows that, and bears a part of the same load.
    const rope = joints.rope[joint];
    const hasTether = rope !== 0 && joint + 1 < joints.count && joints.rope[joint + 1] === rope;
    const impulse = joints.impulse[joint] + (hasTether ? joints.impulse[joint + 1] : 0);
    if (impulse <= joints.strength[joint] * TICK) continue;
    const [[x, y]] = jointEnds(world, joint);
    breaks.push({ joint: rope || joints.id[joint], x, y });
    if (hasTether) removeJoint(world, joints.id[joint + 1]);
    removeJoint(world, joints.id[joint]);
  }
  joints.impulse.fill(0);
}
