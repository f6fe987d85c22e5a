import { Container, Graphics } from 'pixi.js';
import { type Game, isFiring, isThruster, nozzleOf } from '../../game/index.ts';
import { keepCount, ROUND, svgPath } from '../art.ts';
import { ride } from './ride.ts';

/** The art is drawn for a nozzle this far from the body's centre, and a jet this long, in centimetres. */
const NOZZLE = 66;
const JET = 170;

const BUBBLES = 14;

/** A bottle's cap, an arrow that says which way it pushes, and a jet of froth. The x axis runs out along the jet. */
class Fittings extends Container {
  private readonly jet = this.addChild(new Container<Graphics>({ x: NOZZLE }));

  constructor() {
    super();
    for (let k = 0; k < BUBBLES; k++) {
      const bubble = this.jet.addChild(new Graphics().circle(0, 0, 26).fill(k % 3 ? 'white' : '#ffdca0'));
      bubble.stroke({ color: '#dc9a5c', width: 3 });
    }
    const art = this.addChild(new Graphics().roundRect(NOZZLE - 17, -13, 18, 26, 5).fill('#e3204a'));
    art.stroke({ color: 'white', width: 3 });
    svgPath(art, 'M-8 -10L-19 0L-8 10M8 -10L-3 0L8 10').stroke({ color: 'white', width: 5.5, ...ROUND });
  }

  froth(isOn: boolean, time: number): void {
    this.jet.visible = isOn;
    this.jet.children.forEach((bubble, k) => {
      const along = (k / BUBBLES + 3 * time) % 1;
      bubble.position.set(JET * along, 26 * along * Math.sin(2.4 * k));
      bubble.scale.set(Math.min(0.3 + 1.1 * along, 3.5 * (1 - along)));
    });
  }
}

export class Thrusters {
  readonly view = new Container<Fittings>({ isRenderGroup: true });

  update(game: Game, blend: number, time: number): void {
    const { world } = game;
    const rows: number[] = [];
    for (let row = 0; row < world.bodies.count; row++) if (isThruster(game, row)) rows.push(row);
    keepCount(this.view, rows.length, () => new Fittings());
    rows.forEach((row, index) => {
      const fittings = this.view.children[index];
      fittings.scale.set(ride(fittings, world, row, nozzleOf(world, row), blend) / NOZZLE);
      fittings.froth(world.ticks > 0 && isFiring(game, row), time);
    });
  }
}
