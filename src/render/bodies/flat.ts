import { Graphics } from 'pixi.js';
import { type BodyFrame, isInView, RIM_WIDTH, SWELL } from './batch.ts';
import { Contour } from './contour.ts';

/** The bodies in flat colours: for a browser with no WebGL, and for the hint's ghost. */
export class FlatBodies {
  readonly view = new Graphics();
  private readonly contour = new Contour();

  update(frame: BodyFrame): void {
    this.view.clear();
    for (let body = 0; body < frame.world.bodies.count; body++) {
      if (!isInView(frame, body)) continue;
      const { look, tint } = frame.paintOf(body);
      this.contour.trace(frame.world, body, frame.blend, 3, look.rounding);
      const [outline, ...holes] = this.contour.rings(SWELL - RIM_WIDTH / 2);
      this.view.poly(outline).fill(tint.flesh);
      for (const hole of holes) this.view.poly(hole).cut();
      for (const ring of [outline, ...holes]) this.view.poly(ring).stroke({ color: tint.rim, width: RIM_WIDTH });
    }
  }

  destroy(): void {
    this.view.destroy();
  }
}
