export type Vector = readonly [x: number, y: number, z: number];

/** The piece of fabric, before it is put anywhere. */
export interface Cut {
  /** In metres, along a row of particles. */
  readonly width: number;
  /** In metres, along a column. */
  readonly length: number;
  /** Two panels sewn together round the rim, which keep the volume that they start with. */
  readonly closed?: boolean;
}

/** A sway about a ball's centre. */
export interface BallPath {
  /** How far it swings to either side, on each axis. */
  readonly sway: Vector;
  /** The seconds that one swing takes, on each axis. */
  readonly periods: Vector;
  /** How many seconds into its sway it starts. */
  readonly lead?: number;
}

/** A ball falls freely, unless it has a path or is fixed. */
export interface BallStart {
  readonly centre: Vector;
  readonly radius: number;
  readonly path?: BallPath;
  readonly fixed?: boolean;
}

/** An upright cylinder about the y axis, with a rounded rim and no bottom. */
export interface Tier {
  readonly radius: number;
  readonly top: number;
  readonly rounding: number;
}

/** A level plane without end. */
export const floorAt = (top: number): Tier => ({ radius: Infinity, top, rounding: 0 });

/** A fixed rod with round ends. */
export interface Rod {
  readonly from: Vector;
  readonly to: Vector;
  readonly radius: number;
}

/** What stands where at the start. Metres, with y up. */
export interface ClothScene extends Cut {
  /** Where a point of the fabric starts. `across` and `along` run from 0 to 1; `side` is -1 on a pillow's underside. */
  place(across: number, along: number, side: number): Vector;
  pins(resolution: number): readonly number[];
  /** The highest first. A ball that falls off that one is dropped in again. */
  readonly ground: readonly Tier[];
  readonly rods?: readonly Rod[];
  readonly balls?: readonly BallStart[];
}
