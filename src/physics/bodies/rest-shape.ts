import { clearance, meanPoint, type Polygon, signedArea } from '../../math/index.ts';
import { buildMesh } from '../constraints/mesh.ts';
import { DEEPEST_DENT, SKIN } from '../tuning.ts';
import type { World } from '../world.ts';
import { MESH } from './tables.ts';

/** Makes an outline, scaled to the body's rest area, the shape that the body springs back to. */
export function setRestShape(world: World, body: number, outline: Polygon): void {
  const { particles, bodies } = world;
  const [centreX, centreY] = meanPoint(outline);
  outline.forEach(([x, y], k) => {
    particles.restX[bodies.first[body] + k] = x - centreX;
    particles.restY[bodies.first[body] + k] = y - centreY;
  });
  settleRestShape(world, body);
  const finest = clearance(outline);
  bodies.selfGap[body] = Math.min(SKIN, finest / 2);
  bodies.clearance[body] = finest * Math.sqrt(bodies.restArea[body] / signedArea(outline));
  if (bodies.kind[body] === MESH) buildMesh(world, body, outline);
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
  bodies.restSpread[body] = bodies.restPerimeter[body] = bodies.clearance[body] = 0;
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
