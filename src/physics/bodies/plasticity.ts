import { TICK } from '../../math/index.ts';
import type { World } from '../world.ts';
import { settleRestShape } from './rest-shape.ts';
import { WHOLE } from './tables.ts';

/** A particle that is nearer its goal than this share of the body's thickness springs back all the way. */
const YIELD_STRAIN = 0.08;

/** Dough: each rest offset creeps toward where its particle is held, past the yield. The rest area stays the same. */
export function keepDents(world: World, slices: number): void {
  const { particles, bodies, order, solving } = world;
  const { x, y, restX, restY } = particles;
  const { plasticity } = bodies;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    if (plasticity[body] === 0 || bodies.mending[body] || bodies.kind[body] !== WHOLE) continue;
    const shrink = Math.sqrt(bodies.restArea[body] / bodies.areaGoal[body]);
    const cos = shrink * bodies.cos[body];
    const sin = shrink * bodies.sin[body];
    const give = YIELD_STRAIN * bodies.thickness[body];
    const rate = (plasticity[body] * TICK) / slices;
    let yielded = false;
    for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
      const rx = x[i] - bodies.centreX[body];
      const ry = y[i] - bodies.centreY[body];
      const offX = cos * rx + sin * ry - restX[i];
      const offY = cos * ry - sin * rx - restY[i];
      const off = Math.sqrt(offX * offX + offY * offY);
      if (off <= give) continue;
      restX[i] += rate * (1 - give / off) * offX;
      restY[i] += rate * (1 - give / off) * offY;
      yielded = true;
    }
    if (yielded) settleRestShape(world, body);
  }
}
