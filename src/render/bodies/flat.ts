import { Graphics, Matrix, Texture, type TextureSource } from 'pixi.js';
import { type BodyFrame, isInView, RIM_WIDTH, type Skin, SWELL } from './batch.ts';
import { Contour } from './contour.ts';
import { Fit } from './fit.ts';

/** The bodies in flat colours: for a browser with no WebGL, and for the hint's ghost. */
export class FlatBodies {
  readonly view = new Graphics();
  private readonly contour = new Contour();
  private readonly fit = new Fit();
  private readonly textures = new WeakMap<TextureSource, Texture>();

  update(frame: BodyFrame): void {
    this.view.clear();
    for (let body = 0; body < frame.world.bodies.count; body++) {
      if (!isInView(frame, body)) continue;
      const { look, tint } = frame.paintOf(body);
      this.contour.trace(frame.world, body, frame.blend, 3, look.rounding);
      const [outline, ...holes] = this.contour.rings(SWELL - RIM_WIDTH / 2);
      const skin = frame.skinOf?.(body);
      if (skin) this.fit.measure(frame.world, body, this.contour);
      for (const fill of skin ? [tint.flesh, this.fillOf(skin)] : [tint.flesh]) {
        this.view.poly(outline).fill(fill);
        for (const hole of holes) this.view.poly(hole).cut();
      }
      for (const ring of [outline, ...holes]) this.view.poly(ring, true).stroke({ color: tint.rim, width: RIM_WIDTH });
    }
  }

  destroy(): void {
    this.view.destroy();
  }

  /** With no mesh to bend it, the picture follows the body as a whole. */
  private fillOf({ texture: source, print: { at, width, height, angle } }: Skin) {
    const { toRest, centreX, centreY, restCentreX, restCentreY } = this.fit;
    const texture = this.textures.get(source) ?? new Texture({ source });
    this.textures.set(source, texture);
    const matrix = new Matrix()
      .translate(-source.width / 2, -source.height / 2)
      .scale(width / source.width, -height / source.height)
      .rotate(angle)
      .translate(at[0] - restCentreX, at[1] - restCentreY)
      .prepend(new Matrix(toRest[0], toRest[2], toRest[1], toRest[3]).invert())
      .translate(centreX, centreY);
    return { texture, matrix, textureSpace: 'global' } as const;
  }
}
