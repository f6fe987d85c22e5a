/** Kinds of ground. A level may override any of the numbers. */
export const SURFACES = {
  plain: {},
  icy: { friction: 0.002 },
  sticky: { stickiness: 1, friction: 1.5 },
  conveyor: { conveyor: 2, friction: 1.5 },
  bouncy: { restitution: 0.9 },
} as const;

export type Surface = keyof typeof SURFACES;

export const SURFACE_NAMES = Object.keys(SURFACES) as Surface[];
