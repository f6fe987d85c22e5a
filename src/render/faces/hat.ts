import { Container, Graphics } from 'pixi.js';
import type { HatName } from '../../game/index.ts';
import { clamp, type Point } from '../../math/index.ts';
import { CM, empty } from '../art.ts';
import type { Contour } from '../bodies/contour.ts';

/** Each is drawn in centimetres, for a hero a metre wide, with the top of the head at the origin. */
const PICTURES = import.meta.glob<string>('../../../assets/art/hats/*.svg', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** It leans on a spring: in 1/s², and damped in 1/s. */
const STIFFNESS = 140;
const DAMPING = 9;

/** The spring is stable for steps up to this long, in seconds. */
const LONGEST_STEP = 1 / 30;

/** Half the width of its brim, in metres. */
const BRIM = 0.2;

/** The height of the first stretch of the outline that lies above a point. */
function scalpAbove({ corners, cornerX, cornerY, ahead }: Contour, [x, y]: Point): number | undefined {
  let lowest = Infinity;
  for (let k = 0; k < corners; k++) {
    if (cornerX[k] > x === cornerX[ahead[k]] > x) continue;
    const height =
      cornerY[k] + ((cornerY[ahead[k]] - cornerY[k]) * (x - cornerX[k])) / (cornerX[ahead[k]] - cornerX[k]);
    if (height > y) lowest = Math.min(lowest, height);
  }
  return lowest < Infinity ? lowest : undefined;
}

/** A hat stays on top of a rolling jelly, tilts with its scalp, and leans back from its speed. */
export class Hat {
  readonly view = new Container();
  private name?: HatName;
  private swing = 0;

  wear(name: HatName | undefined): void {
    if (name === this.name) return;
    this.name = name;
    empty(this.view);
    if (name) this.view.addChild(new Graphics().svg(PICTURES[`../../../assets/art/hats/${name}.svg`]));
  }

  /** Puts it on the traced body, above a point inside that. `speed` is across, in m/s. */
  sit(contour: Contour, [x, y]: Point, size: number, speed: number, seconds: number): void {
    if (!this.name) return;
    const top = scalpAbove(contour, [x, y]) ?? y;
    const [left, right] = [-BRIM, BRIM].map((side) => scalpAbove(contour, [x + side * size, y]) ?? top);
    const lean = clamp(Math.atan2(left - right, 2 * BRIM * size) - 0.06 * speed, -0.7, 0.7);
    const step = Math.min(seconds, LONGEST_STEP);
    this.swing += step * (STIFFNESS * (lean - this.view.rotation) - DAMPING * this.swing);
    this.view.rotation += step * this.swing;
    this.view.position.set(CM * x, -CM * top);
    this.view.scale.set(size);
  }
}
