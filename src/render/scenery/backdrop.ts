import { Color, Container, FillGradient, Graphics, type PointData } from 'pixi.js';
import { clamp, lerp } from '../../math/index.ts';
import { svgPath } from '../art.ts';
import type { Camera } from '../camera.ts';
import { Motes, wrap } from './motes.ts';
import type { ThemeLook } from './themes.ts';

/** The backdrop is drawn for a screen this high, in pixels, and repeats after this width. */
const HEIGHT = 720;
const PERIOD = 2000;
const REPEATS = 3;

/** Where the ground is expected, as a share of the way down the screen; and how far below it the layers stand. */
const HORIZON = 0.56;
const FOOT = 215;

/** How fast each layer moves, as a share of the ground's speed at this many pixels to the metre. */
const CLOUD_SHARE = 0.06;
const SKYLINE_SHARE = 0.14;
const HILL_SHARE = 0.26;
const NEAR_HILL_SHARE = 0.42;
const MOTE_SHARE = 0.5;
const USUAL_ZOOM = 70;

/** How fast the clouds sail, in pixels a second. */
const WIND = 11;

/** The things of the skyline are jelly too, and lean this far, in radians. */
const SWAY = 0.035;

const CLOUD = 'M-90 0a30 30 0 0 1 6 -58a46 46 0 0 1 84 -22a38 38 0 0 1 62 24a28 28 0 0 1 16 56z';

/** In each period: how high each cloud is above the foot of the layers, and its size. */
const CLOUDS = [
  [500, 0.9],
  [400, 0.6],
  [540, 0.7],
  [450, 1.1],
];

/** A range of hills that rises `humps` times in each period. */
function ridge(height: number, humps: number, phase: number): PointData[] {
  const crest = Array.from({ length: REPEATS * 100 + 1 }, (_, k) => {
    const turn = (2 * Math.PI * k) / 100;
    return { x: (k * PERIOD) / 100, y: -height - 36 * Math.sin(humps * turn) - 22 * Math.sin(2 * turn + phase) };
  });
  return [...crest, { x: REPEATS * PERIOD, y: 4 * HEIGHT }, { x: 0, y: 4 * HEIGHT }];
}

/** The sky, clouds, a skyline, hills and what drifts before them, in screen space. */
export class Backdrop {
  readonly view = new Container({ isRenderGroup: true });
  private readonly gradient: FillGradient;
  private readonly sky = new Graphics();
  private readonly sun = new Graphics();
  private readonly clouds = new Graphics();
  private readonly skyline = new Container();
  private readonly hills = new Graphics();
  private readonly nearHills = new Graphics();
  private readonly motes: Motes;

  constructor({ sky, distance, skyline, drift }: ThemeLook) {
    this.gradient = new FillGradient({ colorStops: sky.map((color, offset) => ({ color, offset })) });
    this.sky.rect(0, 0, 100, 100).fill(this.gradient);
    for (const radius of [210, 130]) this.sun.circle(0, 0, radius).fill({ color: 'white', alpha: 0.26 });

    for (let k = 0; k < REPEATS * CLOUDS.length; k++) {
      const [height, size] = CLOUDS[k % CLOUDS.length];
      this.clouds.setTransform(size, 0, 0, size, ((k + 0.5) * PERIOD) / CLOUDS.length, -height);
      svgPath(this.clouds, CLOUD).fill({ color: 'white', alpha: 0.4 });
    }

    for (let k = 0; k < REPEATS * skyline.length; k++) {
      const thing = this.skyline.addChild(new Graphics({ x: ((k + 0.3) * PERIOD) / skyline.length }));
      svgPath(thing, skyline[k % skyline.length]).fill({ color: distance, alpha: 0.17 });
    }

    // The hills are solid, so that they hide the feet of the skyline.
    const [low, far] = [new Color(sky[1]).toRgbArray(), new Color(distance).toRgbArray()];
    const shade = (share: number) => low.map((channel, k) => lerp(channel, far[k], share));
    this.hills.poly(ridge(235, 3, 1)).fill(shade(0.17));
    this.nearHills.poly(ridge(105, 4, 4)).fill(shade(0.3));
    this.motes = new Motes(drift);
    this.view.addChild(this.sky, this.sun, this.clouds, this.skyline, this.hills, this.nearHills, this.motes.view);
  }

  /** `horizon` is the height in the world, in metres, that the hills rise behind. `time` is in seconds. */
  update(camera: Camera, horizon: number, still: boolean, time: number): void {
    const { width, height } = camera.screen;
    const scale = Math.max(Math.min(height, 1.2 * width) / HEIGHT, width / ((REPEATS - 1) * PERIOD));
    this.sky.scale.set(width / 100, height / 100);
    this.sun.position.set(250 * scale, 190 * scale);
    this.sun.scale.set(scale * (1 + 0.03 * Math.sin(0.7 * time)));
    const rise = still ? 0 : clamp(camera.toScreen([0, horizon])[1] - HORIZON * height, -0.3 * height, 0.6 * height);
    const travel = still ? 0 : camera.x * USUAL_ZOOM;
    const place = (layer: Container, share: number, blown = 0) => {
      const shift = wrap(travel * share - blown, PERIOD);
      layer.scale.set(scale);
      layer.position.set(-shift * scale, HORIZON * height + FOOT * scale + share * rise);
    };
    place(this.clouds, CLOUD_SHARE, WIND * time);
    place(this.skyline, SKYLINE_SHARE);
    place(this.hills, HILL_SHARE);
    place(this.nearHills, NEAR_HILL_SHARE);
    this.skyline.children.forEach((thing, k, { length }) => {
      // Each repeat of a thing moves alike, so that the seam does not show.
      const phase = 2.4 * (k % (length / REPEATS));
      thing.skew.x = SWAY * Math.sin(1.1 * time + phase);
      thing.scale.y = 1 + 0.4 * SWAY * Math.sin(2.2 * time + phase);
    });
    this.motes.view.visible = !still;
    this.motes.view.scale.set(scale);
    this.motes.update(width / scale, height / scale, travel * MOTE_SHARE, time);
  }

  destroy(): void {
    this.view.destroy({ children: true, context: true });
    this.gradient.destroy();
  }
}
