import { Container, Graphics } from 'pixi.js';
import { GLASS_THICKNESS, type Jar } from '../../game/index.ts';
import { CM, ROUND, svgPath } from '../art.ts';

const BERRY = '#ff4f8f';

/** In seconds. */
const CLEARING = 0.6;

/** The goal. It is drawn over the bodies, so that jelly shows through the glass. */
export class JarView {
  readonly view = new Container();
  private readonly body = this.view.addChild(new Container());
  /** The frosting, and the line to fill to. They clear at a win, to show the jelly off. */
  private readonly frost = this.body.addChild(new Graphics());
  private readonly glass = this.body.addChild(new Graphics());
  private readonly arrow = this.view.addChild(new Graphics());
  private size = '';
  /** Seconds since the game was won. */
  private cheered = 0;

  constructor() {
    svgPath(this.arrow, 'M-9 -34H9V-14H22L0 10L-22 -14H-9z').fill(BERRY);
    this.arrow.stroke({ color: 'white', width: 5, ...ROUND });
  }

  update(jar: Jar | undefined, won: boolean, time: number, seconds: number): void {
    this.view.visible = jar !== undefined;
    if (!jar) return;
    const size = `${jar.width} ${jar.height}`;
    if (size !== this.size) this.drawGlass(CM * jar.width, CM * jar.height);
    this.size = size;
    this.view.position.set(CM * jar.x, -CM * jar.y);
    this.arrow.visible = !won && jar.holds === 0;
    this.arrow.y = -CM * jar.height - 45 + 8 * Math.sin(3.5 * time);
    this.cheered = won ? this.cheered + seconds : 0;
    const bounce = 0.14 * Math.sin(16 * this.cheered) * Math.exp(-3 * this.cheered);
    this.body.scale.set(1 - bounce / 2, 1 + bounce);
    // With less motion, no time passes.
    this.frost.alpha = won && seconds === 0 && this.cheered === 0 ? 0 : Math.max(0, 1 - this.cheered / CLEARING);
  }

  private drawGlass(width: number, height: number): void {
    const wall = CM * GLASS_THICKNESS;
    const [side, neck, floor] = [(width - wall) / 2, (width - wall) / 2 - 10, -wall / 2];
    const outline =
      `M${-neck} ${3 - height}v16Q${-side} ${26 - height} ${-side} ${46 - height}V${floor - 18}q0 18 18 18` +
      `H${side - 18}q18 0 18 -18V${46 - height}Q${side} ${26 - height} ${neck} ${19 - height}v-16`;
    const [frost, glass] = [this.frost.clear(), this.glass.clear()];
    svgPath(frost, `${outline}z`).fill({ color: 'white', alpha: 0.36 });
    svgPath(glass, outline).stroke({ color: '#9c4a6c', width: wall + 7, ...ROUND });
    svgPath(glass, outline).stroke({ color: 'white', width: wall, ...ROUND });
    glass.moveTo(-neck, 8 - height).lineTo(neck, 8 - height);
    glass.stroke({ color: 'white', alpha: 0.55, width: 7 });
    for (let x = 14 - side; x < side - 22; x += 21) frost.moveTo(x, -height / 2).lineTo(x + 11, -height / 2);
    frost.stroke({ color: BERRY, width: 4, cap: 'round' });
    glass.moveTo(22 - side, -0.66 * height).lineTo(22 - side, -0.28 * height);
    glass.stroke({ color: 'white', alpha: 0.8, width: 8, cap: 'round' });
  }
}
