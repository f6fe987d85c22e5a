// What the tools and the build need to know of a joint's limits and strength.
import type { LevelJoint } from '../level/index.ts';
import { clamp } from '../math/index.ts';
import type { Choices } from './choices.ts';
import { tidy } from './shapes/tidy.ts';

/** Of a new joint that can break, in newtons. It holds up five balls, and gives way to a hard tug or a blast. */
export const BREAKABLE = 50;

export const strengthFor = ({ bond }: Choices) => (bond === 'breakable' ? { strength: BREAKABLE } : {});

/** In degrees, from where the body now is. */
export type Limits = readonly [least: number, most: number];

export const limitsOf = (joint: LevelJoint): Limits | undefined => ('limits' in joint ? joint.limits : undefined);

/** Limits with each end moved by so many degrees. The body's own place always lies between them. */
export const shiftedLimits = ([least, most]: Limits, [down, up]: Limits): Limits => [
  tidy(clamp(least + down, -720, 0)),
  tidy(clamp(most + up, 0, 720)),
];

/**
 * Gives a joint the limits of `target`, changed as those of `before` were to make `after`. A hinge that has swung has other
 * numbers for the same stops, so only the change carries between a run and its build.
 */
export function withLimitsOf(joint: LevelJoint, target: LevelJoint, before: LevelJoint, after: LevelJoint): LevelJoint {
  const [own, from, to] = [target, before, after].map(limitsOf);
  if (!own || !from || !to) return joint;
  const limits = from === to ? own : shiftedLimits(own, [to[0] - from[0], to[1] - from[1]]);
  return limits === limitsOf(joint) ? joint : ({ ...joint, limits } as LevelJoint);
}
