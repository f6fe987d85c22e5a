// What the solver sees: particles, the constraints between them, their strain, and contacts.
import { Container, Graphics } from 'pixi.js';
import { type Box, clamp, lerp } from '../../math/index.ts';
import { jointEnds, LIQUID, WHOLE, type World } from '../../physics/index.ts';
import { CM } from '../art.ts';

/** From squeezed to stretched. The legend in the panels has the same colours. */
const STRAIN_COLOURS = [0x3d9bff, 0x7cbcff, 0xbcdcff, 0xffffff, 0xffd9a0, 0xffa066, 0xff5a4d];
const CONTACT = 0xffe14d;
const GOAL = 0x6fe3b4;
const WATER = 0x7cdcff;
const VEIL = 0x1d1033;

/** The change of length, as a share, from one colour to the next. */
const STRAIN_STEP = 0.012;

/** Lines of one colour, as x0, y0, x1, y1, ..., so that each colour is one stroke. */
type Lines = number[];

export class XRay {
  readonly view = new Container({ isRenderGroup: true });
  private readonly art = this.view.addChild(new Graphics());

  /** `pixel` is the size of one, in metres. */
  update(world: World, blend: number, [left, bottom, right, top]: Box, pixel: number): void {
    const { particles, triangles, bodies, terrain, touches, joints, water } = world;
    const x = (i: number) => lerp(particles.lastX[i], particles.x[i], blend);
    const y = (i: number) => lerp(particles.lastY[i], particles.y[i], blend);
    const [edges, struts] = [0, 1].map(() => STRAIN_COLOURS.map((): Lines => []));
    const [ground, goals, links, pushes, dots, drops] = Array.from({ length: 6 }, (): Lines => []);
    const strained = (lines: Lines[], a: number, b: number, rest: number) => {
      const strain = Math.hypot(x(b) - x(a), y(b) - y(a)) / rest - 1 || 0;
      lines[clamp(Math.round(strain / STRAIN_STEP), -3, 3) + 3].push(x(a), y(a), x(b), y(b));
    };

    for (let body = 0; body < bodies.count; body++) {
      if (bodies.right[body] < left || bodies.left[body] > right) continue;
      if (bodies.top[body] < bottom || bodies.bottom[body] > top) continue;
      const { restX, restY, next, edgeLength, share } = particles;
      const [first, end, kind] = [bodies.first[body], bodies.end[body], bodies.kind[body]];
      const swell = Math.sqrt(bodies.areaGoal[body] / bodies.restArea[body]) || 1;
      const [cos, sin] = [swell * bodies.cos[body], swell * bodies.sin[body]];
      let [centreX, centreY] = [0, 0];
      for (let i = first; i < end; i++) {
        centreX += share[i] * x(i);
        centreY += share[i] * y(i);
      }
      const goal = (i: number) => [
        centreX + cos * restX[i] - sin * restY[i],
        centreY + sin * restX[i] + cos * restY[i],
      ];
      for (let i = first; i < end; i++) {
        dots.push(x(i), y(i));
        // A liquid has no lengths to keep.
        if (next[i] !== i) strained(edges, i, next[i], kind === LIQUID ? NaN : swell * edgeLength[i]);
        if (kind === WHOLE) goals.push(...goal(i), ...goal(next[i]), ...goal(i), x(i), y(i));
      }
      for (let t = bodies.firstTriangle[body]; t < bodies.endTriangle[body]; t++) {
        if (triangles.dormant[t]) continue;
        const corners = [triangles.a[t], triangles.b[t], triangles.c[t]].map((corner) => first + corner);
        corners.forEach((a, k) => {
          // Two triangles share each side that is inside, and run along it opposite ways.
          const b = corners[(k + 1) % 3];
          if (a < b && next[a] !== b)
            strained(struts, a, b, swell * Math.hypot(restX[b] - restX[a], restY[b] - restY[a]));
        });
      }
    }
    terrain.corners.forEach((_, i) => ground.push(x(i), y(i), x(particles.next[i]), y(particles.next[i])));
    for (let joint = 0; joint < joints.count; joint++) {
      const ends = jointEnds(world, joint).flat();
      links.push(...ends);
      dots.push(...ends);
    }
    for (let k = 0; k < water.count; k++) {
      drops.push(lerp(water.lastX[k], water.x[k], blend), lerp(water.lastY[k], water.y[k], blend));
    }
    const contacts: number[] = [];
    for (let k = 0; k < touches.count; k++) {
      const reach = Math.min(0.8, 0.1 + 0.4 * Math.sqrt(touches.impulse[k]));
      const [atX, atY] = [touches.x[k], touches.y[k]];
      pushes.push(atX, atY, atX + reach * touches.normalX[k], atY + reach * touches.normalY[k]);
      contacts.push(atX, atY);
    }

    this.art.clear().rect(CM * left, -CM * top, CM * (right - left), CM * (top - bottom));
    this.art.fill({ color: VEIL, alpha: 0.86 });
    this.stroke(ground, 0xb9a6d6, 2 * pixel);
    this.stroke(goals, GOAL, pixel);
    struts.forEach((lines, k) => this.stroke(lines, STRAIN_COLOURS[k], pixel));
    edges.forEach((lines, k) => this.stroke(lines, STRAIN_COLOURS[k], 2 * pixel));
    this.stroke(links, 0xff8ad0, 2 * pixel);
    this.stroke(pushes, CONTACT, 2 * pixel);
    this.dot(drops, WATER, Math.min(4 * pixel, 0.1));
    this.dot(dots, 0xffffff, Math.min(4.5 * pixel, 0.08));
    this.dot(contacts, CONTACT, 6 * pixel);
  }

  private stroke(lines: Lines, color: number, width: number): void {
    if (lines.length === 0) return;
    for (let k = 0; k < lines.length; k += 4) {
      this.art.moveTo(CM * lines[k], -CM * lines[k + 1]).lineTo(CM * lines[k + 2], -CM * lines[k + 3]);
    }
    this.art.stroke({ color, width: CM * width });
  }

  private dot(points: number[], color: number, size: number): void {
    if (points.length === 0) return;
    for (let k = 0; k < points.length; k += 2) {
      this.art.rect(CM * (points[k] - size / 2), -CM * (points[k + 1] + size / 2), CM * size, CM * size);
    }
    this.art.fill(color);
  }
}
