import { Container, FillGradient, Graphics } from 'pixi.js';
import { clamp } from '../../math/index.ts';
import { svgPath } from '../art.ts';
import type { Camera } from '../camera.ts';
import type { ThemeLook } from './themes.ts';

/** The backdrop is drawn for a screen this high, in pixels, and repeats after this width. */
const HEIGHT = 720;
const PERIOD = 2000;
const REPEATS = 3;

/** How many pixels each layer moves for a metre of the camera's travel. The ground moves about 70. */
const SKYLINE_DRIFT = 9;
const HILL_DRIFT = 20;

/** The sky, a skyline and hills, in screen space. */
export class Backdrop {
  readonly view = new Container({ isRenderGroup: true });
  private readonly gradient: FillGradient;
  private readonly sky = new Graphics();
  private readonly sun = new Graphics();
  private readonly skyline = new Graphics();
  private readonly hills = new Graphics();

  constructor({ sky, distance, skyline }: ThemeLook) {
    this.gradient = new FillGradient({ colorStops: sky.map((color, offset) => ({ color, offset })) });
    this.sky.rect(0, 0, 100, 100).fill(this.gradient);
    for (const radius of [210, 130]) this.sun.circle(250, 190, radius).fill({ color: 'white', alpha: 0.26 });

    for (let k = 0; k < REPEATS * skyline.length; k++) {
      this.skyline.setTransform(1, 0, 0, 1, ((k + 0.3) * PERIOD) / skyline.length, 0);
      svgPath(this.skyline, skyline[k % skyline.length]).fill({ color: distance, alpha: 0.2 });
    }

    const crest = Array.from({ length: REPEATS * 80 + 1 }, (_, k) => {
      const turn = (2 * Math.PI * k) / 80;
      return { x: (k * PERIOD) / 80, y: -225 - 38 * Math.sin(3 * turn) - 22 * Math.sin(2 * turn + 1) };
    });
    this.hills
      .poly([...crest, { x: REPEATS * PERIOD, y: 200 }, { x: 0, y: 200 }])
      .fill({ color: distance, alpha: 0.3 });
    this.view.addChild(this.sky, this.sun, this.skyline, this.hills);
  }

  update(camera: Camera, still: boolean): void {
    const { width, height } = camera.screen;
    const scale = Math.max(Math.min(height, 1.3 * width) / HEIGHT, width / ((REPEATS - 1) * PERIOD));
    this.sky.scale.set(width / 100, height / 100);
    this.sun.scale.set(scale);
    const [x, y] = still ? [0, 0] : [camera.x, camera.y];
    const place = (layer: Container, drift: number) => {
      const shift = (((x * drift) % PERIOD) + PERIOD) % PERIOD;
      layer.scale.set(scale);
      layer.position.set(-shift * scale, height + clamp(0.5 * (y - 3) * drift, 0, 8 * drift) * scale);
    };
    place(this.skyline, SKYLINE_DRIFT);
    place(this.hills, HILL_DRIFT);
  }

  destroy(): void {
    this.view.destroy({ children: true, context: true });
    this.gradient.destroy();
  }
}
