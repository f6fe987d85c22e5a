import type { Graphics, PointData } from 'pixi.js';
import { lerp } from '../../math/index.ts';
import { DRIVEN, jointEnds, type World } from '../../physics/index.ts';
import { ROUND, toArt } from '../art.ts';

const LIQUORICE = '#5a3346';
const COILS = 9;

/** Rods, springs, hinges and pins. */
export function drawJoints(art: Graphics, world: World, blend: number): void {
  const { joints, bodies, particles } = world;
  for (let joint = 0; joint < joints.count; joint++) {
    if (joints.rope[joint] !== 0) continue;
    const [last, now] = [jointEnds(world, joint, 'last'), jointEnds(world, joint)];
    const [a, b] = [0, 1].map((end) =>
      toArt([lerp(last[end][0], now[end][0], blend), lerp(last[end][1], now[end][1], blend)]),
    );
    if (joints.longest[joint] > 0) {
      if (joints.compliance[joint] > 0) drawSpring(art, a, b);
      else drawRod(art, a, b);
      drawStud(art, b, 7);
    }
    drawStud(art, a, joints.longest[joint] > 0 ? 7 : 10);
  }
  for (let body = 0; body < bodies.count; body++) {
    if (bodies.pinCount[body] === 0 || bodies.kind[body] === DRIVEN || bodies.rooted[body]) continue;
    for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
      if (!particles.pinned[i]) continue;
      const { x, y } = toArt([particles.x[i], particles.y[i]]);
      art.circle(x, y, 7.5).fill('#e3204a').stroke({ color: 'white', width: 3 });
    }
  }
}

function drawRod(art: Graphics, a: PointData, b: PointData): void {
  for (const [color, width] of [
    ['#9a6a42', 10],
    ['#f3d9ab', 5.5],
  ] as const) {
    art.moveTo(a.x, a.y).lineTo(b.x, b.y).stroke({ color, width, cap: 'round' });
  }
}

function drawSpring(art: Graphics, a: PointData, b: PointData): void {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const width = 11 / (Math.hypot(dx, dy) || 1);
  art.moveTo(a.x, a.y);
  for (let k = 0; k <= 2 * COILS; k++) {
    const along = 0.1 + (0.8 * k) / (2 * COILS);
    const across = k % (2 * COILS) === 0 ? 0 : k % 2 ? width : -width;
    art.lineTo(a.x + along * dx - across * dy, a.y + along * dy + across * dx);
  }
  art.lineTo(b.x, b.y).stroke({ color: LIQUORICE, width: 4, ...ROUND });
}

function drawStud(art: Graphics, { x, y }: PointData, radius: number): void {
  art.circle(x, y, radius).fill('white').stroke({ color: LIQUORICE, width: 4 });
}
