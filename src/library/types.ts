// What a program gets back. Every name here is kept for good.
import type {
  BodyChanges,
  BodySpec,
  Colour,
  Filter,
  JointSpec,
  MaterialName,
  Outline,
  Point,
  SensorSpec,
  TerrainSpec,
  WaterSpec,
  WorldSettings,
} from './specs.ts';

/** Stands for one thing in one world. Once that is removed, all but `removed`, `remove` and the labels that you gave it throw. */
interface Handle<Data> {
  /** Your own value. The world never reads it, and a snapshot does not hold it. */
  data: Data | undefined;
  /** Whether the thing is out of the world: removed, cut, torn or broken, or added since a restored snapshot. */
  readonly removed: boolean;
  /** Takes it out of the world, if it is still there. */
  remove(): void;
}

/** Views of the engine's own memory, not copies. Do not write to them, and ask for them anew in each frame. */
export interface Particles {
  /** Where each particle is, in metres. */
  readonly x: Float64Array;
  /** The same, upward. */
  readonly y: Float64Array;
  /** Where each was a step ago, for blending. */
  readonly lastX: Float64Array;
  /** The same, upward. */
  readonly lastY: Float64Array;
}

/** A body as a renderer needs it. Its outline's particles come first, then its holes', then those inside. */
export interface Mesh extends Particles {
  /** Three particles to each triangle, anticlockwise. */
  readonly triangles: Uint32Array;
  /** u and v of each particle, from 0 to 1 over the box round the body as it was added, with v down. Pieces keep theirs. */
  readonly uvs: Float32Array;
}

type Setting = Exclude<keyof BodyChanges, 'position' | 'angle' | 'velocity' | 'spin' | 'colour'>;

/** A soft, rigid or driven body. Whatever `set` can change can be read by the same name. */
export interface Body<Data = unknown> extends Handle<Data>, Readonly<Record<Setting, number>> {
  /** The name that it was given. Its pieces have it too. */
  readonly id: string | undefined;
  /** The colour that it was last given. */
  readonly colour: Colour | undefined;
  /** What it is made of. */
  readonly material: MaterialName;
  /** Its centre of mass. */
  readonly position: Point;
  /** Of its centre of mass, in m/s. */
  readonly velocity: Point;
  /** How far it has turned since it was added, from -π to π, anticlockwise. */
  readonly angle: number;
  /** In rad/s, anticlockwise. */
  readonly spin: number;
  /** In kilograms. */
  readonly mass: number;
  /** Whether it is a platform. */
  readonly driven: boolean;
  /** Its centre of mass, `blend` of the way from the step before to the last one. */
  positionAt(blend: number): Point;
  /** A copy of its outline, anticlockwise: x0, y0, x1, y1, ... */
  outline(blend?: number): Float64Array;
  /** A copy of each hole's outline, clockwise. */
  holes(blend?: number): Float64Array[];
  /** Its particles, triangles and texture coordinates, with no copy. */
  mesh(): Mesh;
  /** Those of the world's contacts that it is in, each with this body as `a`. */
  contacts(): Contact<Data>[];
  /** Pushes it, in N s, along a line through `point`, or else through its centre of mass. */
  applyImpulse(impulse: Point, point?: Point): void;
  /** Changes what is given, and leaves the rest. A driven body keeps its velocity and spin, but waits while it is jammed. */
  set(changes: BodyChanges): void;
  /** Takes hold of it at a point, to drag it. */
  grab(point: Point): Grab;
}

/** A hand that pulls with a bounded force. It follows its body's pieces, and holds nothing once the body is gone. */
export interface Grab extends Omit<Handle<never>, 'data'> {
  /** Says where to pull to. */
  moveTo(point: Point): void;
}

/** A piece of fixed ground. */
export interface Terrain<Data = unknown> extends Handle<Data> {
  /** A copy of its outline, anticlockwise: x0, y0, x1, y1, ... */
  outline(): Float64Array;
}

interface AnyJoint<Data, Kind> extends Handle<Data> {
  /** As it was added. */
  readonly kind: Kind;
  /** The body at `at`, or the piece of it that is there now. Only a rope can have none. */
  readonly body: Kind extends 'rope' ? Body<Data> | undefined : Body<Data>;
  /** The body at the other end, if there is one. */
  readonly other: Body<Data> | undefined;
  /** The mean force that it bore in the last step, in newtons. It breaks when this passes its strength. */
  readonly load: number;
  /** A copy of the line to draw, x0, y0, x1, y1, ...: its two ends, or all of a rope's beads. */
  points(blend?: number): Float64Array;
}

interface Motor<Data> extends AnyJoint<Data, 'motor'> {
  /** The speed that it aims for, in rad/s. */
  readonly speed: number;
  /** The most that it gives, in N m. */
  readonly torque: number;
  /** Changes either. With no torque it turns freely. */
  set(changes: { readonly speed?: number | undefined; readonly torque?: number | undefined }): void;
}

interface Span<Data, Kind> extends AnyJoint<Data, Kind> {
  /** Its length with no load, in metres, as far as it has been reeled. */
  readonly length: number;
  /** Reels it to a new length, speeding up and slowing down at 8 m/s². */
  set(changes: { readonly length?: number | undefined }): void;
}

/** A joint or a rope, of any kind unless one is named. A joint goes with either of its bodies, and a rope comes loose. */
export type Joint<Data = unknown, Kind extends JointSpec['kind'] = JointSpec['kind']> = {
  hinge: AnyJoint<Data, 'hinge'>;
  weld: AnyJoint<Data, 'weld'>;
  motor: Motor<Data>;
  rod: Span<Data, 'rod'>;
  spring: Span<Data, 'spring'>;
  rope: Span<Data, 'rope'>;
}[Kind];

/** A fixed region that notices bodies, and does not touch them. It is brought up to date by each step. */
export interface Sensor<Data = unknown> extends Handle<Data> {
  /** The bodies that are partly or wholly in it. One that flies right through is in it for a step. */
  readonly bodies: Body<Data>[];
  /** Those that came in during the last step. */
  readonly entered: Body<Data>[];
  /** Those that went during the last step. One that has been removed or cut is not among them. */
  readonly left: Body<Data>[];
  /** A copy of its outline, anticlockwise: x0, y0, x1, y1, ... */
  outline(): Float64Array;
}

/** Just one of these keys is there, so that a test of one tells of the rest. */
type OneOf<Keys> = {
  [Key in keyof Keys]: Readonly<Pick<Keys, Key> & Partial<Record<Exclude<keyof Keys, Key>, undefined>>>;
}[keyof Keys];

/** A body pressing on another body, on the terrain or on a rope. Just one of `b`, `terrain` and `rope` is there. */
export type Contact<Data = unknown> = Touch<Data> &
  OneOf<{ b: Body<Data>; terrain: Terrain<Data>; rope: Joint<Data, 'rope'> }>;

interface Touch<Data> {
  /** A body. Of two, it may be either. */
  readonly a: Body<Data>;
  /** One of the places where they touch. */
  readonly point: Point;
  /** The unit direction in which `a` was pushed, in all. */
  readonly normal: Point;
  /** How hard, over the step, in N s. Friction is not counted. */
  readonly impulse: number;
  /** How fast they were closing, in m/s. It is about 0 at rest, so it tells a blow from a load. */
  readonly speed: number;
  /** Whether they were apart a step earlier. A soft blow lasts several steps, and this is true in the first. */
  readonly began: boolean;
}

/** Where a ray went into something. Just one of `body` and `terrain` is there. */
export type RayHit<Data = unknown> = Hit & OneOf<{ body: Body<Data>; terrain: Terrain<Data> }>;

interface Hit {
  /** On its surface. */
  readonly point: Point;
  /** The unit direction out of the surface. */
  readonly normal: Point;
  /** From the start of the ray, in metres. */
  readonly distance: number;
}

/** A body that was sliced or torn. */
export interface Cut<Data = unknown> {
  /** The body that is no more. */
  readonly body: Body<Data>;
  /** What took its place. They have its settings and its joints, and share its very `data`. */
  readonly pieces: Body<Data>[];
  /** Only the cut of a rope has this. */
  readonly rope?: undefined;
}

/** A rope that was sliced. */
export interface RopeCut<Data = unknown> {
  /** The rope that is no more. */
  readonly rope: Joint<Data, 'rope'>;
  /** The two that took its place, and share its very `data`. The first has the end at `at`. */
  readonly pieces: Joint<Data, 'rope'>[];
  /** Only the cut of a body has this. */
  readonly body?: undefined;
}

/** A joint that bore more than its strength. */
export interface Break<Data = unknown> {
  /** It has been removed, unless it is a rope, which has only come untied. */
  readonly joint: Joint<Data>;
  /** Where it gave way. */
  readonly point: Point;
}

declare const moment: unique symbol;

/** One moment of one world. It is for memory only, and cannot be saved or sent. */
export interface Snapshot {
  /** Keeps anything else from passing for a snapshot. */
  readonly [moment]: true;
}

/** A thing that is added with `data` is known to have it. */
interface Adder<Spec, Thing, Data> {
  (spec: Spec & { readonly data: Data }): Thing & { data: Data };
  (spec: Spec): Thing;
}

/** A 2D world, in metres, kilograms and seconds, with y up. Each list is a copy, oldest first, of handles that last. */
export interface World<Data = unknown> {
  /** Advances by 1/60 s. */
  step(): void;
  /** Changes what is given, and wakes everything. */
  set(changes: WorldSettings): void;

  /** In m/s². */
  readonly gravity: Point;
  /** In 1/s. */
  readonly airDrag: number;
  /** Every body. */
  readonly bodies: Body<Data>[];
  /** Every piece of terrain. */
  readonly terrain: Terrain<Data>[];
  /** Every joint and rope. */
  readonly joints: Joint<Data>[];
  /** Every sensor. */
  readonly sensors: Sensor<Data>[];
  /** Every grab. */
  readonly grabs: Grab[];
  /** The drops of water, with no copy. */
  water(): Particles;

  /** Adds a body. It may overlap anything, and eases out. */
  readonly addBody: Adder<BodySpec<Data>, Body<Data>, Data>;
  /** Adds a piece of fixed ground. */
  readonly addTerrain: Adder<TerrainSpec<Data>, Terrain<Data>, Data>;
  /** Adds a joint or a rope. */
  addJoint<Kind extends JointSpec['kind']>(
    spec: JointSpec<Data> & { readonly kind: Kind; readonly data: Data },
  ): Joint<Data, Kind> & { data: Data };
  /** Adds a joint or a rope. */
  addJoint<Kind extends JointSpec['kind']>(spec: JointSpec<Data> & { readonly kind: Kind }): Joint<Data, Kind>;
  /** Adds a sensor. */
  readonly addSensor: Adder<SensorSpec<Data>, Sensor<Data>, Data>;
  /** Adds water, and returns how many drops there was room for. A world holds 20,000. */
  addWater(spec: WaterSpec): number;
  /** Removes the drops within an outline, or else all, and returns how many that was. */
  removeWater(outline?: Outline): number;

  /** What pressed on what in the last step. A sleeping body keeps the contacts that it fell asleep with. */
  contacts(): Contact<Data>[];
  /** The bodies that tore in the last step. */
  tears(): Cut<Data>[];
  /** The joints that broke in the last step. */
  breaks(): Break<Data>[];
  /** The body at a point. Of several, the newest. */
  bodyAt(point: Point, options?: Filter): Body<Data> | undefined;
  /** The piece of terrain at a point. Of several, the newest. */
  terrainAt(point: Point): Terrain<Data> | undefined;
  /** The bodies that are partly or wholly within an outline. */
  bodiesIn(outline: Outline, options?: Filter): Body<Data>[];
  /** The first thing that a ray goes into: terrain, or a body of a group in `mask`. It leaves what it starts in unnoticed. */
  raycast(from: Point, to: Point, options?: Filter): RayHit<Data> | undefined;

  /** Cuts every body and rope that a stroke goes right through. To a `mask`, ropes are in group 1. */
  slice(from: Point, to: Point, options?: Filter): (Cut<Data> | RopeCut<Data>)[];
  /** Saves this moment, exact to the bit. */
  snapshot(): Snapshot;
  /** Goes to a saved moment, as often as you like. The handles that were good then are good again, and no others. */
  restore(snapshot: Snapshot): void;
}
