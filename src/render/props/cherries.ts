import { Container, Graphics } from 'pixi.js';
import cherry from '../../../assets/art/cherry.svg?raw';
import type { Cherry } from '../../game/index.ts';
import { CM, keepCount } from '../art.ts';

export class Cherries {
  readonly view = new Container<Graphics>();

  update(cherries: readonly Cherry[], time: number): void {
    keepCount(this.view, cherries.length, () => new Graphics().svg(cherry));
    cherries.forEach(({ x, y, pickedAt }, index) => {
      const art = this.view.children[index];
      art.visible = pickedAt < 0;
      art.position.set(CM * x, -CM * y + 4 * Math.sin(2.2 * time + x));
      art.rotation = 0.14 * Math.sin(1.5 * time + 2 * x);
    });
  }
}
