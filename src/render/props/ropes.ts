import type { Graphics } from 'pixi.js';
import { lerp } from '../../math/index.ts';
import { ROPE, type World } from '../../physics/index.ts';
import { ROUND, toArt } from '../art.ts';

/** Ropes are liquorice laces. */
export function drawRopes(art: Graphics, { bodies, particles }: World, blend: number): void {
  const { x, y, lastX, lastY } = particles;
  const at = (i: number) => toArt([lerp(lastX[i], x[i], blend), lerp(lastY[i], y[i], blend)]);
  for (let body = 0; body < bodies.count; body++) {
    if (bodies.kind[body] !== ROPE) continue;
    const chain = Array.from({ length: bodies.end[body] - bodies.first[body] }, (_, k) => at(bodies.first[body] + k));
    // Cutting each corner a quarter of the way along rounds the chain, and keeps its ends.
    const cut = chain
      .slice(1)
      .flatMap((b, k) =>
        [0.25, 0.75].map((share) => ({ x: lerp(chain[k].x, b.x, share), y: lerp(chain[k].y, b.y, share) })),
      );
    art.poly([chain[0], ...cut, chain[chain.length - 1]], false).stroke({ color: '#8a4632', width: 9, ...ROUND });
    for (let k = 0; k < cut.length; k += 2) art.moveTo(cut[k].x, cut[k].y).lineTo(cut[k + 1].x, cut[k + 1].y);
    art.stroke({ color: '#d08f68', width: 3.5, cap: 'round' });
  }
}
