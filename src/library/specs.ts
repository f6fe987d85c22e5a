// What a program passes in: the level format's own keys, and the few that only a program has a use for.
/* eslint-disable squidge/layers -- The level's index would bring valibot's types, which need the DOM's, to every user. */
import type { Colour } from '../level/colours.ts';
import type { Surface } from '../level/surfaces.ts';
import type { Theme } from '../level/themes.ts';
/* eslint-enable squidge/layers */
import type { MaterialName } from '../physics/index.ts';
import type { Body } from './types.ts';

export type { Colour };

/** A place in metres, or any other vector, with y up. */
export type Point = readonly [x: number, y: number];

/** A simple polygon, wound either way, or a short form. Angles here are in degrees, anticlockwise. */
export type Outline =
  | readonly Point[]
  | { readonly circle: Point; readonly radius: number }
  | {
      readonly box: Point;
      readonly width: number;
      readonly height: number;
      readonly round?: number;
      readonly angle?: number;
    }
  | { readonly star: Point; readonly radius: number; readonly arms?: number; readonly angle?: number }
  | { readonly curve: readonly (Point | readonly [x: number, y: number, corner: 'sharp'])[] };

/** What can be both given to a new body and changed later. Each number overrides the material's own. */
interface BodySettings {
  /** In m/s. */
  readonly velocity?: Point;
  /** In rad/s, anticlockwise. */
  readonly spin?: number;
  /** In kg/m². Jelly has 1, and water 1.5. */
  readonly density?: number;
  /** How firmly it keeps its shape, up to 2,000. Jelly has 40. */
  readonly stiffness?: number;
  /** How fast its wobble dies, in 1/s. */
  readonly damping?: number;
  /** How fast the air slows it, in 1/s. */
  readonly drag?: number;
  /** Its area, as a multiple of the outline's, from 0.25 to 6. Its mass stays the same. */
  readonly inflation?: number;
  /** The stretch that it bears before it tears, as a share of its length. At 0 it never does. */
  readonly strength?: number;
  /** From 0 to 4. With 0 on either side of a contact there is none. */
  readonly friction?: number;
  /** From 0 to 1. Of two, the larger counts. */
  readonly restitution?: number;
  /** From 0 to 10. At 1, a ball a metre wide just hangs from a ceiling. */
  readonly stickiness?: number;
  /** For `squidge/pixi`, or for your own renderer. */
  readonly colour?: Colour;
  /** The groups that it is in, as 32 bits. 1 unless given. */
  readonly group?: number;
  /** The groups that it meets. Two bodies collide only if each is in the other's mask. All unless given. */
  readonly mask?: number;
}

/** A body to add. */
export interface BodySpec<Data = unknown> extends BodySettings {
  /** Its rest shape, and where it starts. A list of points is taken as its particles, so give one about every 0.25 m. */
  readonly outline: Outline;
  /** Outlines inside the outline, clear of it and of each other. */
  readonly holes?: readonly Outline[];
  /** Jelly unless given. */
  readonly material?: MaterialName;
  /** A name for joints to refer to. */
  readonly id?: string;
  /** With false, it keeps its shape as a whole, as gummy does. */
  readonly bends?: boolean;
  /** Whether a body that does not bend balances on the mean of its points, in place of its centroid. */
  readonly equalMasses?: boolean;
  /** The point of its outline that is nearest each of these is fixed. To hold it by its middle, use a hinge or a weld. */
  readonly pins?: readonly Point[];
  /** Whether it is soft ground: fixed wherever it starts in the terrain or on it. */
  readonly rooted?: boolean;
  /** Whether it is a platform: rigid, moved only by the velocity and spin that it is given, and blind to terrain. */
  readonly driven?: boolean;
  /** Your own value. */
  readonly data?: Data;
}

/** What `body.set` can change. */
export interface BodyChanges extends BodySettings {
  /** Puts its centre of mass there at once. */
  readonly position?: Point;
  /** Turns it to this angle at once, in radians. */
  readonly angle?: number;
}

/** A piece of fixed ground to add. Pieces may touch and overlap, and have no seams. */
export interface TerrainSpec<Data = unknown> {
  /** Its shape. */
  readonly outline: Outline;
  /** Sets its look, and the defaults of the numbers. */
  readonly surface?: Surface;
  /** From 0 to 4. 0.5 unless given. */
  readonly friction?: number;
  /** From 0 to 1. */
  readonly restitution?: number;
  /** From 0 to 10. */
  readonly stickiness?: number;
  /** The speed of its surface, in m/s. Positive carries things on top to the right. */
  readonly conveyor?: number;
  /** Your own value. */
  readonly data?: Data;
}

interface JointEnds<Data> {
  /** The body that is held, or its `id`. */
  readonly body: Body<Data> | string;
  /** Where it is held, in the world as it is now. */
  readonly at: Point;
  /** A second body, or its `id`. With none, the joint is fixed to the world. */
  readonly other?: Body<Data> | string;
  /** The force that breaks it, in newtons. None does unless given. */
  readonly strength?: number;
  /** Your own value. */
  readonly data?: Data;
}

interface JointPivot<Data> extends JointEnds<Data> {
  /** How far `body` may turn from where it starts, in degrees anticlockwise: from 0 or less, to 0 or more. */
  readonly limits?: readonly [least: number, most: number];
}

interface JointSpan<Data> extends JointEnds<Data> {
  /** The other end. */
  readonly to: Point;
  /** In metres. The distance between the ends unless given. */
  readonly length?: number;
}

/** A joint to add. */
export type JointSpec<Data = unknown> =
  | (JointPivot<Data> & { readonly kind: 'hinge' })
  | (JointEnds<Data> & { readonly kind: 'weld' })
  | (JointPivot<Data> & {
      readonly kind: 'motor';
      /** How fast it turns `body`, in rad/s, anticlockwise. */
      readonly speed: number;
      /** The most that it gives, in N m. 20 unless given. */
      readonly torque?: number;
    })
  | (JointSpan<Data> & { readonly kind: 'rod' })
  | (JointSpan<Data> & {
      readonly kind: 'spring';
      /** In N/m. 40 unless given. */
      readonly stiffness?: number;
    })
  | (Omit<JointSpan<Data>, 'body'> & {
      readonly kind: 'rope';
      /** The body that it is tied to at `at`, or its `id`. With none, that end is tied to the world. */
      readonly body?: Body<Data> | string;
      /** Whether the end at `to` hangs free. */
      readonly loose?: boolean;
    });

/** Water to add. */
export interface WaterSpec {
  /** Filled with drops, round whatever is in it. */
  readonly outline?: Outline;
  /** Single drops. At rest they lie about 0.17 m apart. */
  readonly drops?: readonly Point[];
  /** Of all the new drops, in m/s. */
  readonly velocity?: Point;
}

/** A sensor to add. */
export interface SensorSpec<Data = unknown> {
  /** The region that it watches. */
  readonly outline: Outline;
  /** The groups that it notices. All unless given. */
  readonly mask?: number;
  /** Your own value. */
  readonly data?: Data;
}

/** What `world.set` can change. */
export interface WorldSettings {
  /** In m/s². It starts as [0, -9.81] unless given. */
  readonly gravity?: Point;
  /** How fast the air slows everything, in 1/s. */
  readonly airDrag?: number;
}

/** What a world starts with. Any level is one. */
export interface WorldSpec<Data = unknown> extends WorldSettings {
  /** The version of the level format. The present one unless given. */
  readonly format?: 1 | 2;
  /** A level's title, which the world has no use for. */
  readonly name?: string;
  /** The look that `squidge/pixi` gives it. */
  readonly theme?: Theme;
  /** As for `addTerrain`. */
  readonly terrain?: readonly TerrainSpec<Data>[];
  /** As for `addBody`. */
  readonly bodies?: readonly BodySpec<Data>[];
  /** As for `addJoint`. They name their bodies by `id`. */
  readonly joints?: readonly JointSpec<Data>[];
  /** As for `addWater`. */
  readonly water?: readonly WaterSpec[];
}
