// The small things that drift through a backdrop, in its pixels.
import { Container, Graphics } from 'pixi.js';
import { lerp, type Point, seededRandom } from '../../math/index.ts';
import { svgPath } from '../art.ts';

export interface Drift {
  /** An SVG path round the origin, about 24 pixels across. */
  readonly shape: string;
  readonly colours: readonly string[];
  /** In pixels a second, with y down. */
  readonly velocity: Point;
  /** How fast they tumble, in rad/s. */
  readonly spin: number;
}

export const MOTES = {
  glint: 'M0 -12Q2 -2 12 0Q2 2 0 12Q-2 2 -12 0Q-2 -2 0 -12z',
  bubble: 'M-14 0a14 14 0 0 1 28 0a14 14 0 0 1 -28 0z',
  heart: 'M0 10Q-14 0 -11 -7Q-6 -14 0 -6Q6 -14 11 -7Q14 0 0 10z',
  sprinkle: 'M-9 -4H9a4 4 0 0 1 0 8H-9a4 4 0 0 1 0 -8z',
  leaf: 'M-14 0Q0 -14 14 0Q0 14 -14 0z',
  flake: 'M0 -13L3 -5L11 -6.5L6 0L11 6.5L3 5L0 13L-3 5L-11 6.5L-6 0L-11 -6.5L-3 -5z',
};

const COUNT = 22;

/** They go this far past the screen's edge before they come round again, and swing this far from their course. */
const MARGIN = 50;
const SWING = 22;

export const wrap = (value: number, period: number): number => ((value % period) + period) % period;

export class Motes {
  readonly view = new Container();
  private readonly motes;

  constructor(private readonly drift: Drift) {
    const random = seededRandom(COUNT);
    this.motes = Array.from({ length: COUNT }, (_, k) => {
      const color = drift.colours[k % drift.colours.length];
      const art = this.view.addChild(svgPath(new Graphics(), drift.shape).fill({ color, alpha: 0.5 }));
      // The nearer, the larger and the faster.
      const nearness = lerp(0.45, 1.1, random());
      art.scale.set(nearness);
      return { art, nearness, across: (k + random()) / COUNT, down: random(), phase: 7 * random() };
    });
  }

  /** They fill a screen of this size. `shift` is how far the nearest have been left behind by the camera. */
  update(width: number, height: number, shift: number, time: number): void {
    const { velocity, spin } = this.drift;
    const [wide, high] = [Math.max(width, 1280) + 2 * MARGIN, height + 2 * MARGIN];
    for (const { art, nearness, across, down, phase } of this.motes) {
      const swing = SWING * Math.sin(0.9 * time + phase);
      art.x = wrap(across * wide + nearness * (velocity[0] * time - shift) + swing, wide) - MARGIN;
      art.y = wrap(down * high + nearness * velocity[1] * time, high) - MARGIN;
      art.rotation = spin * (nearness * time + phase) + swing / 90;
    }
  }
}
