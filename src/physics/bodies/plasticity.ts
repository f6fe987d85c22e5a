import { TICK } from '../../math/index.ts';
import { DEEPEST_DENT } from '../tuning.ts';
import type { World } from '../world.ts';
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

/** Centres a changed rest shape, scales it back to the rest area, and measures it again. */
export function settleRestShape({ particles, bodies }: World, body: number): void {
  const { restX, restY, edgeLength, next } = particles;
  const first = bodies.first[body];
  const end = bodies.end[body];
  let sumX = 0;
  let sumY = 0;
  let twiceArea = 0;
  for (let i = first; i < end; i++) {
    sumX += restX[i];
    sumY += restY[i];
    twiceArea += restX[i] * restY[next[i]] - restY[i] * restX[next[i]];
  }
  const scale = Math.sqrt((2 * bodies.restArea[body]) / Math.max(twiceArea, bodies.restArea[body] / 8));
  bodies.restSpread[body] = bodies.restPerimeter[body] = 0;
  for (let i = first; i < end; i++) {
    restX[i] = scale * (restX[i] - sumX / (end - first));
    restY[i] = scale * (restY[i] - sumY / (end - first));
    bodies.restSpread[body] += restX[i] * restX[i] + restY[i] * restY[i];
  }
  for (let i = first; i < end; i++) {
    const edgeX = restX[next[i]] - restX[i];
    const edgeY = restY[next[i]] - restY[i];
    bodies.restPerimeter[body] += edgeLength[i] = Math.sqrt(edgeX * edgeX + edgeY * edgeY);
  }
  const thickness = (bodies.thickness[body] = (2 * bodies.restArea[body]) / bodies.restPerimeter[body]);
  // A stout body can be dented deeply before its faces meet: a disc by over half its radius.
  bodies.deepestDent[body] = thickness * Math.max(DEEPEST_DENT, (1.05 * thickness) / Math.sqrt(bodies.restArea[body]));
}
