// What a program passes in: the level format's own keys, and the few that only a program has a use for.
/* eslint-disable squidge/layers -- The level's index would bring valibot's types, which need the DOM's, to every user. */
import type { Colour } from '../level/colours.ts';
import type { Surface } from '../level/surfaces.ts';
import type { Theme } from '../level/themes.ts';
/* eslint-enable squidge/layers */
import type { MaterialName as EngineMaterial } from '../physics/index.ts';
import type { Body } from './types.ts';

export type { Colour };

/** What a body can be made of. */
export type MaterialName = EngineMaterial;

/** A place in metres, or any other vector, with y up. */
export type Point = readonly [x: number, y: number];

/** A simple polygon, wound either way, as points or as `outline()` returns it; or a short form. Angles here are in degrees, anticlockwise. */
export type Outline =
  | readonly Point[]
  | { readonly circle: Point; readonly radius: number }
  | {
      readonly box: Point;
      readonly width: number;
      readonly height: number;
      readonly round?: number | undefined;
      readonly angle?: number | undefined;
    }
  | {
      readonly star: Point;
      readonly radius: number;
      readonly arms?: number | undefined;
      readonly angle?: number | undefined;
    }
  | { readonly curve: readonly (Point | readonly [x: number, y: number, corner: 'sharp'])[] }
  | Float64Array;

/** What can be both given to a new body and changed later. Each number overrides the material's own. */
interface BodySettings {
  /** In m/s. */
  readonly velocity?: Point | undefined;
  /** In rad/s, anticlockwise. */
  readonly spin?: number | undefined;
  /** In kg/m². Jelly has 1, and water 1.5. */
  readonly density?: number | undefined;
  /** How firmly it keeps its shape, up to 2,000. Jelly has 40. */
  readonly stiffness?: number | undefined;
  /** How fast its wobble dies, in 1/s. */
  readonly damping?: number | undefined;
  /** How fast the air slows it, in 1/s. */
  readonly drag?: number | undefined;
  /** Its area, as a multiple of the outline's, from 0.25 to 6. Its mass stays the same. */
  readonly inflation?: number | undefined;
  /** The stretch that it bears before it tears, as a share of its length. At 0 it never does. */
  readonly strength?: number | undefined;
  /** From 0 to 4. With 0 on either side of a contact there is none. */
  readonly friction?: number | undefined;
  /** From 0 to 1. Of two, the larger counts. */
  readonly restitution?: number | undefined;
  /** From 0 to 10. At 1, a ball a metre wide just hangs from a ceiling. */
  readonly stickiness?: number | undefined;
  /** For `squidge/pixi`, or for your own renderer. */
  readonly colour?: Colour | undefined;
  /** The groups that it is in, as 32 bits. 1 unless given. */
  readonly group?: number | undefined;
  /** The groups that it meets. Two bodies collide only if each is in the other's mask. All unless given. */
  readonly mask?: number | undefined;
}

/** A body to add. */
export interface BodySpec<Data = unknown> extends BodySettings {
  /** Its rest shape, and where it starts. A list of points is taken as its particles, so give one about every 0.25 m. */
  readonly outline: Outline;
  /** Outlines inside the outline, clear of it and of each other. */
  readonly holes?: readonly Outline[] | undefined;
  /** Jelly unless given. */
  readonly material?: MaterialName | undefined;
  /** A name for joints to refer to. */
  readonly id?: string | undefined;
  /** With false, it keeps its shape as a whole, as gummy does. */
  readonly bends?: boolean | undefined;
  /** Whether a body that does not bend balances on the mean of its points, in place of its centroid. */
  readonly equalMasses?: boolean | undefined;
  /** The point of its outline that is nearest each of these is fixed. To hold it by its middle, use a hinge or a weld. */
  readonly pins?: readonly Point[] | undefined;
  /** Whether it is soft ground: fixed wherever it starts in the terrain or on it. */
  readonly rooted?: boolean | undefined;
  /** Whether it is a platform: rigid, moved only by the velocity and spin that it is given, and blind to terrain. */
  readonly driven?: boolean | undefined;
  /** Your own value. */
  readonly data?: Data | undefined;
}

/** What `body.set` can change. */
export interface BodyChanges extends BodySettings {
  /** Puts its centre of mass there at once. */
  readonly position?: Point | undefined;
  /** Turns it to this angle at once, in radians. */
  readonly angle?: number | undefined;
}

/** A piece of fixed ground to add. Pieces may touch and overlap, and have no seams. */
export interface TerrainSpec<Data = unknown> {
  /** Its shape. */
  readonly outline: Outline;
  /** Sets its look, and the defaults of the numbers. */
  readonly surface?: Surface | undefined;
  /** From 0 to 4. 0.5 unless given. */
  readonly friction?: number | undefined;
  /** From 0 to 1. */
  readonly restitution?: number | undefined;
  /** From 0 to 10. */
  readonly stickiness?: number | undefined;
  /** The speed of its surface, in m/s. Positive carries things on top to the right. */
  readonly conveyor?: number | undefined;
  /** Your own value. */
  readonly data?: Data | undefined;
}

interface JointEnds<Data> {
  /** The body that is held, or its `id`. */
  readonly body: Body<Data> | string;
  /** Where it is held, in the world as it is now. */
  readonly at: Point;
  /** A second body, or its `id`. With none, the joint is fixed to the world. */
  readonly other?: Body<Data> | string | undefined;
  /** The force that breaks it, in newtons. None does unless given. */
  readonly strength?: number | undefined;
  /** Your own value. */
  readonly data?: Data | undefined;
}

interface JointPivot<Data> extends JointEnds<Data> {
  /** How far `body` may turn from where it starts, in degrees anticlockwise: from 0 or less, to 0 or more. */
  readonly limits?: readonly [least: number, most: number] | undefined;
}

interface JointSpan<Data> extends JointEnds<Data> {
  /** The other end. */
  readonly to: Point;
  /** In metres. The distance between the ends unless given. */
  readonly length?: number | undefined;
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
      readonly torque?: number | undefined;
    })
  | (JointSpan<Data> & { readonly kind: 'rod' })
  | (JointSpan<Data> & {
      readonly kind: 'spring';
      /** In N/m. 40 unless given. */
      readonly stiffness?: number | undefined;
    })
  | (Omit<JointSpan<Data>, 'body'> & {
      readonly kind: 'rope';
      /** The body that it is tied to at `at`, or its `id`. With none, that end is tied to the world. */
      readonly body?: Body<Data> | string | undefined;
      /** Whether the end at `to` hangs free. */
      readonly loose?: boolean | undefined;
    });

/** Water to add. */
export interface WaterSpec {
  /** Filled with drops, round whatever is in it. */
  readonly outline?: Outline | undefined;
  /** Single drops. At rest they lie about 0.17 m apart. */
  readonly drops?: readonly Point[] | undefined;
  /** Of all the new drops, in m/s. */
  readonly velocity?: Point | undefined;
}

/** A sensor to add. */
export interface SensorSpec<Data = unknown> {
  /** The region that it watches. */
  readonly outline: Outline;
  /** The groups that it notices. All unless given. */
  readonly mask?: number | undefined;
  /** Your own value. */
  readonly data?: Data | undefined;
}

/** Narrows a query, or a slice. */
export interface Filter {
  /** The groups that it notices. All unless given. */
  readonly mask?: number | undefined;
}

/** What `world.set` can change. */
export interface WorldSettings {
  /** In m/s². It starts as [0, -9.81] unless given. */
  readonly gravity?: Point | undefined;
  /** How fast the air slows everything, in 1/s. */
  readonly airDrag?: number | undefined;
}

/** What a world starts with. Any level is one. */
export interface WorldSpec<Data = unknown> extends WorldSettings {
  /** The version of the level format. The present one unless given. */
  readonly format?: 1 | 2 | undefined;
  /** A level's title, which the world has no use for. */
  readonly name?: string | undefined;
  /** The look that `squidge/pixi` gives it. */
  readonly theme?: Theme | undefined;
  /** As for `addTerrain`. */
  readonly terrain?: readonly TerrainSpec<Data>[] | undefined;
  /** As for `addBody`. */
  readonly bodies?: readonly BodySpec<Data>[] | undefined;
  /** As for `addJoint`. They name their bodies by `id`. */
  readonly joints?: readonly JointSpec<Data>[] | undefined;
  /** As for `addWater`. */
  readonly water?: readonly WaterSpec[] | undefined;
}
