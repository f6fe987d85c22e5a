import { cos, sin, TAU } from '../../math/index.ts';
import { type ClothScene, floorAt, type Rod, type Tier, type Vector } from '../scene.ts';
import { type ClothSettings, DEFAULT_SETTINGS } from '../settings.ts';
import { type TextileName, TEXTILES } from '../textiles.ts';

/** Every preset stands on a round cake, on a plate, on a table. */
export const CAKE: Tier = { radius: 2.25, top: 0, rounding: 0.12 };
export const PLATE: Tier = { radius: 2.65, top: -0.85, rounding: 0.05 };
export const TABLE = floorAt(-0.92);

export interface Preset {
  readonly scene: ClothScene;
  readonly settings: ClothSettings;
}

/** The settings that choosing a fabric changes. */
export const settingsOf = (fabric: TextileName): Partial<ClothSettings> => ({ fabric, ...TEXTILES[fabric].settings });

const preset = (scene: Omit<ClothScene, 'ground'>, settings: Partial<ClothSettings>): Preset => ({
  scene: { ...scene, ground: [CAKE, PLATE, TABLE] },
  settings: { ...DEFAULT_SETTINGS, selfCollision: true, ...settings },
});

/** `count` indices from 0 to `resolution` − 1, evenly spread. */
const spread = (resolution: number, count: number) =>
  Array.from({ length: count }, (_, n) => Math.round((n * (resolution - 1)) / (count - 1)));

/** `count` pins along each side, corners included. */
const allRound = (count: number) => (resolution: number) =>
  spread(resolution, count).flatMap((n) => [
    n,
    n + resolution * (resolution - 1),
    n * resolution,
    (n + 1) * resolution - 1,
  ]);

const cane = (from: Vector, to: Vector): Rod => ({ from, to, radius: 0.04 });

const post = (x: number, height: number, z = 0) => cane([x, 0, z], [x, height, z]);

const rail = (halfWidth: number, height: number) => [
  post(-halfWidth, height),
  post(halfWidth, height),
  cane([-halfWidth - 0.1, height, 0], [halfWidth + 0.1, height, 0]),
];

/** A cane from each corner to the next. */
const frame = (...corners: Vector[]) => corners.map((corner, i) => cane(corner, corners[(i + 1) % corners.length]));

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
      balls: [{ centre: [0, 1.1, 0], radius: 0.6, path: { sway: [0.45, 0.1, 0.2], periods: [6, 2, 3] } }],
    },
    { friction: 1.2, wind: 0.5 },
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
      rods: rail(1.3, 2.17),
      balls: [
        { centre: [0.1, 0.6, 0], radius: 0.42, path: { sway: [0.3, 0.06, 1.5], periods: [13, 1.5, 8], lead: 6 } },
      ],
    },
    { friction: 0.1 },
  ),
  flag: preset(
    {
      width: 2.1,
      length: 1.4,
      place: (across, along) => [2.1 * across - 1.1, 2.3 - 1.4 * along, 0.03 * across * sin(9 * across + 2 * along)],
      pins: (resolution) => spread(resolution, 5).map((row) => row * resolution),
      rods: [post(-1.16, 2.45)],
      balls: [{ centre: [0.5, 0.5, 0.9], radius: 0.32 }],
    },
    { wind: 7, damping: 'none' },
  ),
  hammock: preset(
    {
      width: 2.9,
      length: 1.5,
      // Wider than its posts stand, so that its sides rise round a ball.
      place: (across, along) => [
        2.6 * (across - 0.5),
        1.35 - 0.5 * sin((TAU / 2) * across) - 0.42 * sin((TAU / 2) * along),
        1.1 * (along - 0.5),
      ],
      pins: allRound(2),
      rods: [-1.36, 1.36].flatMap((x) => [post(x, 1.45, -0.55), post(x, 1.45, 0.55)]),
      balls: [{ centre: [0.5, 1.9, 0], radius: 0.3 }],
    },
    { resolution: 36, substeps: 8 },
  ),
  trampoline: preset(
    {
      width: 2.2,
      length: 2.2,
      place: (across, along) => [2.3 * (across - 0.5), 0.75, 2.3 * (along - 0.5)],
      pins: allRound(7),
      rods: [
        ...frame([-1.22, 0.75, -1.22], [1.22, 0.75, -1.22], [1.22, 0.75, 1.22], [-1.22, 0.75, 1.22]),
        ...[-1.22, 1.22].flatMap((x) => [post(x, 0.75, -1.22), post(x, 0.75, 1.22)]),
      ],
      balls: [{ centre: [0, 2.3, 0], radius: 0.34 }],
    },
    { ...settingsOf('rubber'), resolution: 25, substeps: 12, damping: 'none' },
  ),
  target: preset(
    {
      width: 1.9,
      length: 1.8,
      place: (across, along) => [0.3, 1.95 - 1.8 * along, 1.9 * (across - 0.5)],
      pins: allRound(7),
      rods: frame([0.3, 0.05, -1.02], [0.3, 2.02, -1.02], [0.3, 2.02, 1.02], [0.3, 0.05, 1.02]),
      balls: [{ centre: [-1.2, 0.6, -1], radius: 0.3 }],
    },
    { ...settingsOf('silk'), resolution: 37, tearing: true },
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
      balls: [{ centre: [1, 0.5, -1.1], radius: 0.36 }],
    },
    { resolution: 36, friction: 1 },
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
      balls: [{ centre: [0, 1.6, 0], radius: 0.42 }],
    },
    { resolution: 32, substeps: 8 },
  ),
  swing: preset(
    {
      width: 1.6,
      length: 1.6,
      place: (across, along) => [1.6 * (across - 0.5), 2.25, 1.6 * along],
      pins: (resolution) => spread(resolution, resolution),
      rods: rail(1.05, 2.32),
      balls: [{ centre: [1.15, 0.32, 0.6], radius: 0.3 }],
    },
    { resolution: 24 },
  ),
} satisfies Record<string, Preset>;

export type PresetId = keyof typeof PRESETS;
