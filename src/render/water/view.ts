import { Container, Graphics } from 'pixi.js';
import type { Box } from '../../math/index.ts';
import type { World } from '../../physics/index.ts';
import { WaterSurface } from './surface.ts';

const BLUE = '#5fb9ee';
const FOAM = '#e9f8ff';

/** In metres. */
const FOAM_WIDTH = 0.07;

/** A hollow of less than this, in m², is only a gap between drops. */
const SMALLEST_BUBBLE = 0.05;

function areaOf(outline: readonly number[]): number {
  let twice = 0;
  for (let k = 0, behind = outline.length - 2; k < outline.length; behind = k, k += 2) {
    twice += outline[behind] * outline[k + 1] - outline[k] * outline[behind + 1];
  }
  return twice / 2;
}

/** Water is drawn behind the ground and the bodies, which hide the margin by which it overlaps them. In metres. */
export class WaterView {
  readonly view = new Container({ isRenderGroup: true });
  private readonly art = this.view.addChild(new Graphics());
  private readonly surface = new WaterSurface();

  update(world: World, blend: number, visible: Box): void {
    const art = this.art.clear();
    const outlines = this.surface
      .trace(world.water, blend, visible)
      .map((points) => ({ points, area: areaOf(points) }));
    for (const { points, area } of outlines.sort((a, b) => Math.abs(b.area) - Math.abs(a.area))) {
      if (area > 0) {
        // The foam is the same shape a little higher, so that it shows only on top.
        const lift = Math.min(FOAM_WIDTH, 0.1 * Math.sqrt(area));
        art.poly(points).fill(FOAM);
        art.poly(points.map((value, k) => (k % 2 ? value - lift : value))).fill(BLUE);
      } else if (area < -SMALLEST_BUBBLE) art.poly(points).fill({ color: FOAM, alpha: 0.55 });
    }
  }
}
