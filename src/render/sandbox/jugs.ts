import { Container, Graphics } from 'pixi.js';
import type { Jug } from '../../sandbox/index.ts';
import { keepCount, ROUND, svgPath, toArt } from '../art.ts';
import { TINTS } from '../bodies/looks.ts';

/** In radians. */
const TIPPED = 0.45;

/** It is drawn mouth down, about the middle of its mouth, and leans over to the right. */
function jugArt(): Container {
  const { flesh, rim, core } = TINTS.lemon;
  const line = { color: rim, width: 4, ...ROUND };
  const handle = 'M-36 -26C-88 -22 -92 -88 -46 -92';
  const art = new Graphics({ rotation: TIPPED });
  svgPath(art, handle).stroke({ ...line, width: 19 });
  svgPath(art, handle).stroke({ ...line, color: flesh, width: 11 });
  svgPath(art, 'M-42 -4C-28 -30 -58 -50 -54 -90Q-50 -122 -30 -124H30Q50 -122 54 -90C58 -50 28 -30 50 4z');
  art.fill(flesh).stroke(line);
  svgPath(art, 'M-38 -68Q-42 -96 -26 -108').stroke({ ...line, color: 'white', alpha: 0.8, width: 8 });
  svgPath(art, 'M-46 -6Q0 -16 40 0Q60 8 58 22Q30 14 -42 8Q-52 2 -46 -6z').fill(core).stroke(line);
  return new Container({ children: [art] });
}

/** A jug at each pointer that pours. */
export class Jugs {
  readonly view = new Container();

  update(jugs: readonly Jug[]): void {
    keepCount(this.view, jugs.length, jugArt);
    for (const [k, { lip, down }] of jugs.entries()) {
      this.view.children[k].position = toArt(lip);
      this.view.children[k].rotation = Math.atan2(-down[0], -down[1]);
    }
  }
}
