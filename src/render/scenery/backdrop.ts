import { Color, Container, FillGradient, Graphics, type PointData } from 'pixi.js';
import { clamp, lerp } from '../../math/index.ts';
import { svgPath } from '../art.ts';
import type { Camera } from '../camera.ts';
import type { ThemeLook } from './themes.ts';

/** The backdrop is drawn for a screen this high, in pixels, and repeats after this width. */
const HEIGHT = 720;
const PERIOD = 2000;
const REPEATS = 3;

/** Where the ground is expected, as a share of the way down the screen; and how far below it the layers stand. */
const HORIZON = 0.56;
const FOOT = 215;

/** How fast each layer moves, as a share of the ground's speed at this many pixels to the metre. */
const SKYLINE_SHARE = 0.14;
const HILL_SHARE = 0.26;
const NEAR_HILL_SHARE = 0.42;
const USUAL_ZOOM = 70;

/** A range of hills that rises `humps` times in each period. */
function ridge(height: number, humps: number, phase: number): PointData[] {
  const crest = Array.from({ length: REPEATS * 100 + 1 }, (_, k) => {
    const turn = (2 * Math.PI * k) / 100;
    return { x: (k * PERIOD) / 100, y: -height - 36 * Math.sin(humps * turn) - 22 * Math.sin(2 * turn + phase) };
  });
  return [...crest, { x: REPEATS * PERIOD, y: 4 * HEIGHT }, { x: 0, y: 4 * HEIGHT }];
}

/** The sky, a skyline and hills, in screen space. */
export class Backdrop {
  readonly view = new Container({ isRenderGroup: true });
  private readonly gradient: FillGradient;
  private readonly sky = new Graphics();
  private readonly sun = new Graphics();
  private readonly skyline = new Graphics();
  private readonly hills = new Graphics();
  private readonly nearHills = new Graphics();

  constructor({ sky, distance, skyline }: ThemeLook) {
    this.gradient = new FillGradient({ colorStops: sky.map((color, offset) => ({ color, offset })) });
    this.sky.rect(0, 0, 100, 100).fill(this.gradient);
    for (const radius of [210, 130]) this.sun.circle(250, 190, radius).fill({ color: 'white', alpha: 0.26 });

    for (let k = 0; k < REPEATS * skyline.length; k++) {
      this.skyline.setTransform(1, 0, 0, 1, ((k + 0.3) * PERIOD) / skyline.length, 0);
      svgPath(this.skyline, skyline[k % skyline.length]).fill({ color: distance, alpha: 0.17 });
    }

    // The hills are solid, so that they hide the feet of the skyline.
    const [low, far] = [new Color(sky[1]).toRgbArray(), new Color(distance).toRgbArray()];
    const shade = (share: number) => low.map((channel, k) => lerp(channel, far[k], share));
    this.hills.poly(ridge(235, 3, 1)).fill(shade(0.17));
    this.nearHills.poly(ridge(105, 4, 4)).fill(shade(0.3));
    this.view.addChild(this.sky, this.sun, this.skyline, this.hills, this.nearHills);
  }

  /** `horizon` is the height in the world, in metres, that the hills rise behind. */
  update(camera: Camera, horizon: number, still: boolean): void {
    const { width, height } = camera.screen;
    const scale = Math.max(Math.min(height, 1.2 * width) / HEIGHT, width / ((REPEATS - 1) * PERIOD));
    this.sky.scale.set(width / 100, height / 100);
    this.sun.scale.set(scale);
    const rise = still ? 0 : clamp(camera.toScreen([0, horizon])[1] - HORIZON * height, -0.3 * height, 0.6 * height);
    const place = (layer: Container, share: number) => {
      const shift = still ? 0 : (((camera.x * share * USUAL_ZOOM) % PERIOD) + PERIOD) % PERIOD;
      layer.scale.set(scale);
      layer.position.set(-shift * scale, HORIZON * height + FOOT * scale + share * rise);
    };
    place(this.skyline, SKYLINE_SHARE);
    place(this.hills, HILL_SHARE);
    place(this.nearHills, NEAR_HILL_SHARE);
  }

  destroy(): void {
    this.view.destroy({ children: true, context: true });
    this.gradient.destroy();
  }
}
