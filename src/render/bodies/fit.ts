import { LIQUID, type World } from '../../physics/index.ts';
import type { Contour } from './contour.ts';

/** Two linear maps that are fitted to a body's corners, so that its glow and its markings squash and turn with it. */
export class Fit {
  centreX = 0.5;
  centreY = 0.5;
  /** The symmetric map that takes the body's best ellipse to the unit disc, as xx, xy, yy. */
  readonly toDisc = new Float64Array(3);
  /** That ellipse's perimeter over the body's: 1 for a ball, 0.9 for a box, and less for a star or a letter. */
  plumpness = 0.5;
  /** The map from the present shape to the rest shape, row by row. A mesh has no need of it. */
  readonly toRest = new Float64Array(4);
  /** Where the centre is in the rest shape. */
  restCentreX = 0.5;
  restCentreY = 0.5;

  measure({ particles, bodies }: World, body: number, { corners, cornerX, cornerY, perimeter }: Contour): void {
    let centreX = 0;
    let centreY = 0;
    for (let k = 0; k < corners; k++) {
      centreX += cornerX[k];
      centreY += cornerY[k];
    }
    this.centreX = centreX /= corners;
    this.centreY = centreY /= corners;

    // S = Σ r rᵀ and M = Σ q rᵀ, over the present offsets r and the rest offsets q.
    let xx = 1e-9;
    let xy = 0;
    let yy = 1e-9;
    let qxx = 0;
    let qxy = 0;
    let qyx = 0;
    let qyy = 0;
    let restCentreX = 0;
    let restCentreY = 0;
    // A liquid's particles run round and round it, so its markings stay level.
    const isLiquid = bodies.kind[body] === LIQUID;
    for (let k = 0, i = bodies.first[body]; k < corners; k++, i++) {
      const x = cornerX[k] - centreX;
      const y = cornerY[k] - centreY;
      const restX = isLiquid ? x : particles.restX[i];
      const restY = isLiquid ? y : particles.restY[i];
      restCentreX += restX;
      restCentreY += restY;
      xx += x * x;
      xy += x * y;
      yy += y * y;
      qxx += restX * x;
      qxy += restX * y;
      qyx += restY * x;
      qyy += restY * y;
    }
    this.restCentreX = restCentreX / corners;
    this.restCentreY = restCentreY / corners;
    const determinant = Math.max(xx * yy - xy * xy, 1e-18);
    const root = Math.sqrt(determinant);

    // (2 S / n)^-½, and M S⁻¹.
    const { toDisc, toRest } = this;
    const scale = Math.sqrt(corners / 2) / (root * Math.sqrt(xx + yy + 2 * root));
    toDisc[0] = scale * (yy + root);
    toDisc[1] = scale * -xy;
    toDisc[2] = scale * (xx + root);
    this.plumpness = (2 * Math.PI * Math.sqrt((xx + yy) / corners)) / perimeter;
    toRest[0] = (qxx * yy - qxy * xy) / determinant;
    toRest[1] = (qxy * xx - qxx * xy) / determinant;
    toRest[2] = (qyx * yy - qyy * xy) / determinant;
    toRest[3] = (qyy * xx - qyx * xy) / determinant;
  }
}
