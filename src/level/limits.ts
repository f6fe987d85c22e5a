/** Bounds on what is read, each well above real use. docs/levels.md states them. */
export const LIMITS = {
  bytes: 16_000_000,
  /** What a link may unpack to. */
  linkBytes: 4_000_000,
  nesting: 16,
  /** Characters in a name, and in a longer text. */
  name: 200,
  text: 10_000,
  /** Characters on a bound key's button, and in a ghost's packed path. */
  label: 12,
  ghostText: 300_000,
  /** Entries in any one list of things. */
  things: 20_000,
  pools: 200,
  /** Metres across one pool. */
  ropes: 1000,
  ropeMetres: 5000,
  poolSpan: 200,
  outlinePoints: 2000,
  /** In one body. Their points count toward its outline's. */
  holes: 50,
  bodyPoints: 400_000,
  terrainPoints: 20_000,
  pictures: 64,
  /** Characters in one picture's data, and pixels along its longer side. */
  pictureText: 500_000,
  pictureSide: 1024,
  /** Metres from the origin. */
  coordinate: 100_000,
} as const;
