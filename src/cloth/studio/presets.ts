import { cos, sin, TAU } from '../../math/index.ts';
import type { ClothScene, SpherePath } from '../scene.ts';
import { type ClothSettings, DEFAULT_SETTINGS } from '../settings.ts';

/** Every preset stands on a round cake. This is how far from its middle the cloth may go, in metres. */
export const FLOOR_RADIUS = 2.1;

export interface Preset {
  readonly scene: ClothScene & { readonly sphere: SpherePath };
  readonly settings: ClothSettings;
}

const preset = (scene: Preset['scene'], settings: Partial<ClothSettings>): Preset => ({
  scene: { ...scene, floorRadius: FLOOR_RADIUS },
  settings: { ...DEFAULT_SETTINGS, ...settings },
});

/** `count` indices from 0 to `resolution` − 1, evenly spread. */
const spread = (resolution: number, count: number) =>
  Array.from({ length: count }, (_, n) => Math.round((n * (resolution - 1)) / (count - 1)));

const CURTAIN_HOOKS = 7;

/** 1 in the middle of 0..1, and falling to 0 at both ends as a circle does. */
const dome = (share: number) => Math.sqrt(4 * share * (1 - share));

export const PRESETS = {
  sphere: preset(
    {
      width: 2.4,
      length: 2.4,
      place: (across, along) => [2.4 * (across - 0.5), 2.15, 2.4 * along - 1.62],
      pins: () => [],
      sphere: { centre: [0, 1.1, 0], radius: 0.6, sway: [0.45, 0.1, 0.2], periods: [6, 2, 3] },
    },
    { selfCollision: true, friction: 1.2, wind: 0.5 },
  ),
  curtain: preset(
    {
      width: 2.5,
      length: 1.9,
      place: (across, along) => [
        2 * (across - 0.5),
        2.1 - 1.9 * along,
        0.1 * sin((TAU / 2) * (CURTAIN_HOOKS - 1) * across),
      ],
      pins: (resolution) => spread(resolution, CURTAIN_HOOKS),
      sphere: { centre: [0.1, 0.6, 0], radius: 0.42, sway: [0.3, 0.06, 1.5], periods: [13, 1.5, 8], lead: 6 },
    },
    { friction: 0.1 },
  ),
  flag: preset(
    {
      width: 2.1,
      length: 1.4,
      place: (across, along) => [2.1 * across - 1.1, 2.3 - 1.4 * along, 0.03 * across * sin(9 * across + 2 * along)],
      pins: (resolution) => spread(resolution, 5).map((row) => row * resolution),
      sphere: { centre: [0.5, 0.5, 0.9], radius: 0.32, sway: [0.5, 0.1, 0], periods: [7, 1.4, 1] },
    },
    { wind: 7, damping: 'none' },
  ),
  hammock: preset(
    {
      width: 2.9,
      length: 1.3,
      place: (across, along) => [2.6 * (across - 0.5), 1.35 - 0.5 * sin((TAU / 2) * across), 1.1 * (along - 0.5)],
      pins: (resolution) => [0, resolution - 1, resolution * (resolution - 1), resolution * resolution - 1],
      sphere: { centre: [0, 1.17, 0], radius: 0.4, sway: [0, 0, 0.3], periods: [1, 1, 2.4] },
    },
    {},
  ),
  heap: preset(
    {
      width: 2.5,
      length: 2.5,
      // Curled into most of a tube, and leaning a little, so that it crumples rather than topples.
      place: (across, along) => {
        const turn = 5 * (across - 0.5);
        return [0.5 * sin(turn) + 0.3 * (0.5 - along), 2.85 - 2.48 * along - 0.06 * sin(turn), 0.5 * cos(turn)];
      },
      pins: () => [],
      sphere: { centre: [1, 0.5, -1.1], radius: 0.36, sway: [0, 0.07, 0], periods: [1, 1.6, 1] },
    },
    { selfCollision: true, resolution: 36, substeps: 7, friction: 1 },
  ),
  pillow: preset(
    {
      width: 2,
      length: 2,
      closed: true,
      place: (across, along, side) => [
        (1.9 - 0.2 * dome(along)) * (across - 0.5),
        0.55 + side * 0.36 * dome(across) * dome(along),
        (1.9 - 0.2 * dome(across)) * (along - 0.5),
      ],
      pins: () => [],
      sphere: { centre: [0, 1.2, 0], radius: 0.42, sway: [0.25, 0.5, 0], lead: 0.2, periods: [7, 2.2, 1] },
    },
    { resolution: 32, substeps: 4, selfCollision: true },
  ),
  swing: preset(
    {
      width: 1.6,
      length: 1.6,
      place: (across, along) => [1.6 * (across - 0.5), 2.25, 1.6 * along],
      pins: (resolution) => spread(resolution, resolution),
      sphere: { centre: [1.15, 0.36, 0.6], radius: 0.3 },
    },
    { resolution: 24 },
  ),
} satisfies Record<string, Preset>;

export type PresetId = keyof typeof PRESETS;
