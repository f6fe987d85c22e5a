import { Container, Graphics, type PointData } from 'pixi.js';
import { lerp } from '../../math/index.ts';
import { jointEnds, type World } from '../../physics/index.ts';
import { ROUND, toArt } from '../art.ts';

const LIQUORICE = '#5a3346';
const COILS = 9;

/** Rods, springs, hinges and pins. */
export class JointsView {
  readonly view = new Container({ isRenderGroup: true });
  private readonly art = this.view.addChild(new Graphics());

  update(world: World, blend: number): void {
    const { joints, bodies, particles } = world;
    const art = this.art.clear();
    for (let joint = 0; joint < joints.count; joint++) {
      const [last, now] = [jointEnds(world, joint, 'last'), jointEnds(world, joint)];
      const [a, b] = [0, 1].map((end) =>
        toArt([lerp(last[end][0], now[end][0], blend), lerp(last[end][1], now[end][1], blend)]),
      );
      if (joints.longest[joint] > 0) {
        if (joints.compliance[joint] > 0) this.drawSpring(a, b);
        else this.drawRod(a, b);
        this.drawStud(b, 7);
      }
      this.drawStud(a, joints.longest[joint] > 0 ? 7 : 10);
    }
    for (let body = 0; body < bodies.count; body++) {
      if (bodies.pinCount[body] === 0) continue;
      for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
        if (particles.inverseMass[i] > 0) continue;
        const { x, y } = toArt([particles.x[i], particles.y[i]]);
        art.circle(x, y, 7.5).fill('#e3204a').stroke({ color: 'white', width: 3 });
      }
    }
  }

  private drawRod(a: PointData, b: PointData): void {
    for (const [color, width] of [
      ['#9a6a42', 10],
      ['#f3d9ab', 5.5],
    ] as const) {
      this.art.moveTo(a.x, a.y).lineTo(b.x, b.y).stroke({ color, width, cap: 'round' });
    }
  }

  private drawSpring(a: PointData, b: PointData): void {
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const width = 11 / (Math.hypot(dx, dy) || 1);
    this.art.moveTo(a.x, a.y);
    for (let k = 0; k <= 2 * COILS; k++) {
      const along = 0.1 + (0.8 * k) / (2 * COILS);
      const across = k % (2 * COILS) === 0 ? 0 : k % 2 ? width : -width;
      this.art.lineTo(a.x + along * dx - across * dy, a.y + along * dy + across * dx);
    }
    this.art.lineTo(b.x, b.y).stroke({ color: LIQUORICE, width: 4, ...ROUND });
  }

  private drawStud({ x, y }: PointData, radius: number): void {
    this.art.circle(x, y, radius).fill('white').stroke({ color: LIQUORICE, width: 4 });
  }
}
