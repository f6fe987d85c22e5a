import type { LevelBody } from '../../level/index.ts';
import type { Motion } from './motion.ts';

/** A body's shape, and any picture on it. */
export type Figure = Pick<LevelBody, 'outline' | 'holes' | 'picture'>;

/** The palette's shapes, about a metre across and centred on the origin. */
const FIGURES = {
  ball: { outline: { circle: [0, 0], radius: 0.5 } },
  box: { outline: { box: [0, 0], width: 0.95, height: 0.95, round: 0.14 } },
  star: { outline: { star: [0, 0], radius: 0.7 } },
  heart: {
    outline: {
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
  },
  plank: { outline: { box: [0, 0], width: 3, height: 0.32, round: 0.1 } },
  doughnut: { outline: { circle: [0, 0], radius: 0.68 }, holes: [{ circle: [0, 0], radius: 0.3 }] },
} as const satisfies Record<string, Figure>;

export type Stamp = keyof typeof FIGURES;

export const STAMPS: Record<Stamp, Figure> = FIGURES;

export const STAMP_NAMES = Object.keys(STAMPS) as Stamp[];

export const movedFigure = ({ outline, holes, picture }: Figure, motion: Motion): Figure => ({
  outline: motion.shape(outline),
  holes: holes?.map((hole) => motion.shape(hole)),
  picture: picture && motion.picture(picture),
});
