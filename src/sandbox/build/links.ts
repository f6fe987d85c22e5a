// How the things of a run are tied to the things of the build that they came from.
import type { Level } from '../../level/index.ts';
import { atan2, type Point } from '../../math/index.ts';
import { fitRotation, rowOf, type World } from '../../physics/index.ts';
import { Motion } from '../shapes/motion.ts';

export interface Pose {
  readonly centre: Point;
  /** In radians, anticlockwise. */
  readonly angle: number;
}

/** A rigid motion from the run to the build, as the one that takes `now` to `home`. */
export interface Frame {
  readonly now: Pose;
  readonly home: Pose;
}

export interface BodyLink extends Frame {
  /** Of the body in the build. */
  readonly index: number;
  /** Whether the run broke it off that body, which is still whole in the build. */
  readonly isPiece?: boolean;
}

/** One entry for each body and each joint of the present. */
export interface Links {
  readonly bodies: readonly BodyLink[];
  /** Indices in the build. A joint that only the run has, such as half of a rope that a blade cut, has none. */
  readonly joints: readonly (number | undefined)[];
}

/** What was built, and the moment that its run has got to. */
export interface Linked {
  readonly build: Level;
  readonly present: Level;
  readonly links: Links;
}

const ORIGIN: Pose = { centre: [0, 0], angle: 0 };

/** The frame of a thing that starts where it now is. */
export const IN_PLACE: Frame = { now: ORIGIN, home: ORIGIN };

export const toBuild = ({ now, home }: Frame): Motion => new Motion(now.centre, home.centre, home.angle - now.angle);

export const carried = ({ centre, angle }: Pose, motion: Motion): Pose => ({
  centre: motion.point(centre),
  angle: angle + motion.angle,
});

export function poseOf(world: World, id: number): Pose {
  const row = rowOf(world, id);
  fitRotation(world, row);
  const { centreX, centreY, cos, sin } = world.bodies;
  return { centre: [centreX[row], centreY[row]], angle: atan2(sin[row], cos[row]) };
}

/** The links of a run that has not yet left its build. */
export const linksToItself = ({ bodies, joints }: Level): Links => ({
  bodies: bodies.map((_, index) => ({ ...IN_PLACE, index })),
  joints: joints.map((_, index) => index),
});

/** Gives `target` the keys that differ between `before` and `after`, but for those that are `left`. */
export function patched<Item extends object>(target: Item, before: Item, after: Item, left: readonly string[] = []) {
  const keys = Object.keys({ ...before, ...after }) as (keyof Item & string)[];
  const changed = keys.filter((key) => before[key] !== after[key] && !left.includes(key));
  if (changed.length === 0) return target;
  return { ...target, ...Object.fromEntries(changed.map((key) => [key, after[key]])) };
}

/** The same for the hero or the jar, which a level may lack. */
export const patchedPart = <Part extends object>(target?: Part, before?: Part, after?: Part): Part | undefined =>
  target && before && after ? patched(target, before, after) : after;
