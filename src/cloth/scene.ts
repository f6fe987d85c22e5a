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

export interface SpherePath {
  readonly centre: Vector;
  readonly radius: number;
  /** How far it swings to either side of its centre, on each axis. */
  readonly sway?: Vector;
  /** The seconds that one swing takes, on each axis. */
  readonly periods?: Vector;
  /** How many seconds into its sway it starts. */
  readonly lead?: number;
}

/** What stands where at the start. Metres, with y up and the floor at y = 0. */
export interface ClothScene extends Cut {
  /** Where a point of the fabric starts. `across` and `along` run from 0 to 1; `side` is -1 on a pillow's underside. */
  place(across: number, along: number, side: number): Vector;
  pins(resolution: number): readonly number[];
  readonly sphere?: SpherePath;
  /** Nothing strays farther than this from the y axis. */
  readonly floorRadius?: number;
}
