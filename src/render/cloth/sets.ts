import type { PresetId, Vector } from '../../cloth/studio/index.ts';

/** How a preset is dressed and framed. None of it touches the simulation. */
export interface StageSet {
  readonly dye: Vector;
  /** The camera's turn and tilt in radians, the height that it looks at, and the half-height that it must take in. */
  readonly shot: { readonly yaw: number; readonly pitch: number; readonly height: number; readonly span: number };
}

export const SETS: Record<PresetId, StageSet> = {
  sphere: { dye: [0.2, 0.6, 0.9], shot: { yaw: 0.25, pitch: 0.24, height: 0.85, span: 1.15 } },
  curtain: {
    dye: [0.4, 0.74, 0.26],
    shot: { yaw: 0.55, pitch: 0.2, height: 1, span: 1.35 },
  },
  flag: {
    dye: [0.92, 0.2, 0.42],
    shot: { yaw: 0.15, pitch: 0.2, height: 1.15, span: 1.4 },
  },
  hammock: {
    dye: [1, 0.6, 0.12],
    shot: { yaw: 0.4, pitch: 0.38, height: 0.85, span: 1.42 },
  },
  trampoline: { dye: [0.25, 0.55, 0.95], shot: { yaw: 0.35, pitch: 0.36, height: 1, span: 1.6 } },
  target: { dye: [1, 0.76, 0.2], shot: { yaw: -0.65, pitch: 0.2, height: 0.9, span: 1.5 } },
  heap: { dye: [0.6, 0.38, 0.9], shot: { yaw: 0.4, pitch: 0.4, height: 0.5, span: 1.15 } },
  pillow: { dye: [0.15, 0.72, 0.68], shot: { yaw: 0.5, pitch: 0.3, height: 0.85, span: 1.3 } },
  swing: { dye: [0.96, 0.42, 0.25], shot: { yaw: 0.7, pitch: 0.18, height: 1.1, span: 1.45 } },
};
