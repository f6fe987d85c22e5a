import { Container, Graphics } from 'pixi.js';
import type { Box } from '../../math/index.ts';
import type { World } from '../../physics/index.ts';
import { artLayer, CM } from '../art.ts';
import { fillRegion, strokeRegion } from '../scenery/ground.ts';
import { WaterField } from './field.ts';
import { DROPLET, SPECK_FLOATS, Spray } from './spray.ts';
import { traceSurface } from './surface.ts';

const BLUE = { color: '#3ba4ec', alpha: 0.65 };
const FOAM = '#f2fbff';

/** Water in one colour, for a browser with no WebGL. It is drawn behind the ground, which hides its margin. */
export class FlatWater {
  private readonly art = new Graphics();
  readonly view = new Container({ isRenderGroup: true, children: [artLayer(this.art)] });
  private readonly field = new WaterField();
  private readonly spray = new Spray();

  update(world: World, blend: number, visible: Box): void {
    const { field, spray } = this;
    const art = this.art.clear();
    if (!field.update(world, blend, visible)) return;
    const surface = traceSurface(field);
    fillRegion(art, surface, BLUE);
    strokeRegion(art, surface, { color: FOAM, width: 4 });
    spray.update(world, field);
    for (let at = 0; at < SPECK_FLOATS * spray.count; at += SPECK_FLOATS) {
      const [x, y, radius, , , kind] = spray.specks.subarray(at, at + SPECK_FLOATS);
      art.circle(CM * x, -CM * y, CM * radius).fill(kind === DROPLET ? BLUE : FOAM);
    }
  }

  destroy(): void {
    this.view.destroy({ children: true, context: true });
  }
}
