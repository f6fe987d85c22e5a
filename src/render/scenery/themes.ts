import type { Theme } from '../../level/index.ts';
import { type Drift, MOTES } from './motes.ts';
import { SHAPES } from './silhouettes.ts';
import { type Tile, TILES } from './tiles.ts';

export interface ThemeLook {
  /** From the top of the screen to the bottom. */
  readonly sky: readonly [string, string];
  /** The colour of the hills, and of the things that stand behind them. */
  readonly distance: string;
  readonly skyline: readonly string[];
  readonly drift: Drift;
  readonly ground: Tile;
  readonly edge: string;
  readonly topping: string;
  /** How the topping's lower edge goes. */
  readonly hem: 'drips' | 'scallops';
  readonly sprinkles?: readonly string[];
}

export const THEME_LOOKS: Record<Theme, ThemeLook> = {
  pantry: {
    sky: ['#ffe9d6', '#ffc9c4'],
    distance: '#ee8598',
    skyline: [SHAPES.jar, SHAPES.bottle, SHAPES.teapot, SHAPES.tallJar, SHAPES.pear],
    drift: { shape: MOTES.glint, colours: ['#ffffff'], velocity: [9, 7], spin: 0.4 },
    ground: TILES.sponge,
    edge: '#b06c2e',
    topping: '#fffaf0',
    hem: 'drips',
  },
  drains: {
    // Green rather than blue, so that the hills are not taken for water.
    sky: ['#eafcf3', '#c9eedf'],
    distance: '#5db99c',
    skyline: [SHAPES.tap, SHAPES.duck, SHAPES.pipes, SHAPES.soap, SHAPES.bottle],
    drift: { shape: MOTES.bubble, colours: ['#ffffff', '#a9e3dc'], velocity: [3, -34], spin: 0 },
    ground: TILES.tiles,
    edge: '#4d5c9e',
    topping: '#ffffff',
    hem: 'scallops',
  },
  bakery: {
    sky: ['#fff8d9', '#ffdca3'],
    distance: '#eda04e',
    skyline: [SHAPES.cupcake, SHAPES.whisk, SHAPES.cake, SHAPES.rollingPin, SHAPES.loaf],
    drift: { shape: MOTES.heart, colours: ['#ffffff', '#ffc48a'], velocity: [8, -20], spin: 0 },
    ground: TILES.gingerbread,
    edge: '#82421f',
    topping: '#ffd9e6',
    hem: 'drips',
    sprinkles: ['#ff5c93', '#4db6f2', '#7fd43e', '#ffffff', '#a571ec'],
  },
  toffee: {
    sky: ['#e6d6fb', '#fdd3e2'],
    distance: '#a578cc',
    skyline: [SHAPES.works, SHAPES.lollipop, SHAPES.cog, SHAPES.cane, SHAPES.tallJar],
    drift: { shape: MOTES.sprinkle, colours: ['#ffffff', '#f79ac4', '#b99af0'], velocity: [-6, 30], spin: 1.1 },
    ground: TILES.chocolate,
    edge: '#46231a',
    topping: '#c9f7e0',
    hem: 'drips',
    sprinkles: ['#5b3024'],
  },
  board: {
    sky: ['#f6fbdc', '#cdebb8'],
    distance: '#6cb56a',
    skyline: [SHAPES.knife, SHAPES.pear, SHAPES.mill, SHAPES.broccoli, SHAPES.teapot],
    drift: { shape: MOTES.leaf, colours: ['#8fcb72', '#ffffff'], velocity: [30, 20], spin: 0.8 },
    ground: TILES.wood,
    edge: '#8d5a2e',
    topping: '#fff3b8',
    hem: 'scallops',
    sprinkles: ['#4f9f3a', '#7fc24a'],
  },
  fridge: {
    // Lilac rather than blue, so that ice shows against it.
    sky: ['#f3f1ff', '#c6cdfa'],
    distance: '#7883e0',
    skyline: [SHAPES.mould, SHAPES.milk, SHAPES.iceLolly, SHAPES.sundae, SHAPES.cheese],
    drift: { shape: MOTES.flake, colours: ['#ffffff'], velocity: [-8, 18], spin: 0.5 },
    ground: TILES.ripple,
    edge: '#55347d',
    topping: '#fff6ea',
    hem: 'scallops',
    sprinkles: ['#ff5c93', '#3fd6b0', '#ffd22e'],
  },
  funfair: {
    // Dusk, but light enough for grape jelly to show against it.
    sky: ['#aebcf7', '#ffe2bd'],
    distance: '#b0569f',
    skyline: [SHAPES.bigWheel, SHAPES.bigTop, SHAPES.balloons, SHAPES.helterSkelter],
    drift: { shape: MOTES.glint, colours: ['#fff3a8', '#ffffff', '#ff9cc6'], velocity: [-10, -16], spin: 1.4 },
    ground: TILES.awning,
    edge: '#1f5566',
    topping: '#ffe9a3',
    hem: 'scallops',
    sprinkles: ['#ff5c93', '#ff9838', '#ffffff'],
  },
};
