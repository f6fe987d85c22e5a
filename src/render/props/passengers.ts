import { Container, Graphics } from 'pixi.js';
import { type Game, HERO_TAG } from '../../game/index.ts';
import { lerp } from '../../math/index.ts';
import { CM, keepCount, ROUND, svgPath } from '../art.ts';
import { INK } from './face.ts';

/** The face is drawn for a body of this thickness, in metres, and grows no larger than this. */
const THICKNESS = 0.36;
const LARGEST = 1.3;

function drawFace(): Graphics {
  const art = new Graphics();
  for (const x of [-11, 11]) {
    art.ellipse(x, -4, 8, 9.5).fill('white').circle(x, -3, 4.6).fill(INK);
    art.circle(x - 1.5, -4.8, 1.6).fill('white');
  }
  return svgPath(art, 'M-5 11q5 6 10 0').stroke({ color: INK, width: 3, ...ROUND });
}

/** A small face on each jelly but the hero that the jar is waiting for, to tell it from the scenery. */
export class Passengers {
  readonly view = new Container<Graphics>();

  update(game: Game, blend: number): void {
    const { bodies, particles } = game.world;
    const rows: number[] = [];
    for (let row = 0; row < bodies.count; row++) if (game.counts(row) && bodies.tag[row] !== HERO_TAG) rows.push(row);
    keepCount(this.view, rows.length, drawFace);
    rows.forEach((row, index) => {
      const [first, end] = [bodies.first[row], bodies.end[row]];
      const mean = (values: Float64Array) =>
        values.subarray(first, end).reduce((sum, value, k) => sum + particles.share[first + k] * value, 0);
      const face = this.view.children[index];
      face.x = CM * lerp(mean(particles.lastX), bodies.centreX[row], blend);
      face.y = -CM * lerp(mean(particles.lastY), bodies.centreY[row], blend);
      face.scale.set(Math.min(LARGEST, bodies.thickness[row] / THICKNESS));
    });
  }
}
