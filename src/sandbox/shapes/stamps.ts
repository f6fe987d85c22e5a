import type { Shape } from '../../level/index.ts';

/** The palette's shapes, about a metre across and centred on the origin. */
export const STAMPS = {
  ball: { circle: [0, 0], radius: 0.5 },
  box: { box: [0, 0], width: 0.95, height: 0.95, round: 0.14 },
  star: { star: [0, 0], radius: 0.7 },
  heart: {
    curve: [
      [0, -0.56, 'sharp'],
      [0.5, -0.08],
      [0.58, 0.3],
      [0.28, 0.52],
      [0, 0.3, 'sharp'],
      [-0.28, 0.52],
      [-0.58, 0.3],
      [-0.5, -0.08],
    ],
  },
  plank: { box: [0, 0], width: 3, height: 0.32, round: 0.1 },
} as const satisfies Record<string, Shape>;

export type Stamp = keyof typeof STAMPS;

export const STAMP_NAMES = Object.keys(STAMPS) as Stamp[];
