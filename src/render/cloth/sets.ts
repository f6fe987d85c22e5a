import type { PresetId, Vector } from '../../cloth/studio/index.ts';

/** How a preset is dressed and framed. None of it touches the simulation. */
export interface StageSet {
  readonly dye: Vector;
  /** Candy canes for the pins to hang from, each from one point to another. */
  readonly canes: readonly (readonly [Vector, Vector])[];
  /** The camera's turn and tilt in radians, the height that it looks at, and the half-height that it must take in. */
  readonly shot: { readonly yaw: number; readonly pitch: number; readonly height: number; readonly span: number };
}

const post = (x: number, height: number, z = 0) =>
  [
    [x, 0, z],
    [x, height, z],
  ] as const;

const rail = (halfWidth: number, height: number) =>
  [
    post(-halfWidth, height),
    post(halfWidth, height),
    [
      [-halfWidth - 0.1, height, 0],
      [halfWidth + 0.1, height, 0],
    ],
  ] as const;

export const SETS: Record<PresetId, StageSet> = {
  sphere: { dye: [0.2, 0.6, 0.9], canes: [], shot: { yaw: 0.25, pitch: 0.24, height: 0.85, span: 1.15 } },
  curtain: {
    dye: [0.4, 0.74, 0.26],
    canes: rail(1.3, 2.17),
    shot: { yaw: 0.55, pitch: 0.2, height: 1, span: 1.35 },
  },
  flag: {
    dye: [0.92, 0.2, 0.42],
    canes: [post(-1.16, 2.45)],
    shot: { yaw: 0.15, pitch: 0.2, height: 1.15, span: 1.4 },
  },
  hammock: {
    dye: [1, 0.6, 0.12],
    canes: [-1.36, 1.36].flatMap((x) => [post(x, 1.45, -0.55), post(x, 1.45, 0.55)]),
    shot: { yaw: 0.4, pitch: 0.38, height: 0.7, span: 1.38 },
  },
  heap: { dye: [0.6, 0.38, 0.9], canes: [], shot: { yaw: 0.4, pitch: 0.4, height: 0.5, span: 1.15 } },
  pillow: { dye: [0.15, 0.72, 0.68], canes: [], shot: { yaw: 0.5, pitch: 0.3, height: 0.85, span: 1.3 } },
  swing: { dye: [0.96, 0.42, 0.25], canes: rail(1.05, 2.32), shot: { yaw: 0.7, pitch: 0.18, height: 1.1, span: 1.45 } },
};
