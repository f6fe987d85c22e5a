import { Container, Graphics } from 'pixi.js';
import type { Cherry } from '../../game/index.ts';
import { CM, keepCount, ROUND, svgPath } from '../art.ts';

function drawCherry(): Graphics {
  const art = new Graphics();
  svgPath(art, 'M1 -16Q4 -36 20 -42').stroke({ color: '#4a8f35', width: 4.5, ...ROUND });
  svgPath(art, 'M13 -38Q24 -26 36 -36Q26 -48 13 -38z').fill('#68b548');
  art.circle(0, 0, 19).fill('#e3204a').stroke({ color: '#9c1030', width: 3 });
  return art.circle(-7, -7, 4.5).fill({ color: 'white', alpha: 0.85 });
}

export class Cherries {
  readonly view = new Container<Graphics>();

  update(cherries: readonly Cherry[], time: number): void {
    keepCount(this.view, cherries.length, drawCherry);
    cherries.forEach(({ x, y, pickedAt }, index) => {
      const art = this.view.children[index];
      art.visible = pickedAt < 0;
      art.position.set(CM * x, -CM * y + 4 * Math.sin(2.2 * time + x));
      art.rotation = 0.14 * Math.sin(1.5 * time + 2 * x);
    });
  }
}
