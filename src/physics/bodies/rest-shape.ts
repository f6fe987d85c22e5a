import { clearance, type Mesh, type Region } from '../../math/index.ts';
import { addTriangles } from '../constraints/mesh.ts';
import { LIQUID_FILM, SKIN } from '../tuning.ts';
import type { World } from '../world.ts';
import { LIQUID } from './tables.ts';

/** Two for an edge's two ends, and four times that, since a liquid's particles crowd to half their spacing. */
const EDGE_MOBILITY = 8;

/** Makes the shape that the newest body has now the one that it springs back to. */
export function setRestShape(world: World, body: number, rings: Region, shares: readonly number[], mesh?: Mesh): void {
  const { particles, bodies } = world;
  const first = bodies.first[body];
  const outlineCount = bodies.outlineEnd[body] - first;
  bodies.outlineShare[body] = 0;
  shares.forEach((share, k) => {
    particles.share[first + k] = share;
    particles.restX[first + k] = particles.x[first + k] - particles.x[first];
    particles.restY[first + k] = particles.y[first + k] - particles.y[first];
    if (k < outlineCount) bodies.outlineShare[body] += share / outlineCount;
  });
  settleRestShape(world, body);
  if (mesh) addTriangles(world, body, mesh);
  const edgesPerMetre = outlineCount / bodies.restPerimeter[body];
  if (bodies.kind[body] === LIQUID) bodies.mobility[body] = EDGE_MOBILITY * edgesPerMetre * edgesPerMetre;
  const finest = (bodies.clearance[body] = clearance(rings));
  bodies.selfGap[body] =
    bodies.kind[body] === LIQUID ? Math.min(LIQUID_FILM, bodies.thickness[body] / 3) : Math.min(SKIN, finest / 2);
}

/** Centres a changed rest shape, scales it back to the rest area, and measures it again. */
export function settleRestShape({ particles, bodies }: World, body: number): void {
  const { restX, restY, share, edgeLength, next } = particles;
  const first = bodies.first[body];
  const end = bodies.end[body];
  let centreX = 0;
  let centreY = 0;
  let twiceArea = 0;
  for (let i = first; i < end; i++) {
    centreX += share[i] * restX[i];
    centreY += share[i] * restY[i];
    twiceArea += restX[i] * restY[next[i]] - restY[i] * restX[next[i]];
  }
  const scale = Math.sqrt((2 * bodies.restArea[body]) / Math.max(twiceArea, bodies.restArea[body] / 8));
  bodies.restPerimeter[body] = bodies.clearance[body] = 0;
  for (let i = first; i < end; i++) {
    restX[i] = scale * (restX[i] - centreX);
    restY[i] = scale * (restY[i] - centreY);
  }
  for (let i = first; i < end; i++) {
    const edgeX = restX[next[i]] - restX[i];
    const edgeY = restY[next[i]] - restY[i];
    bodies.restPerimeter[body] += edgeLength[i] = Math.sqrt(edgeX * edgeX + edgeY * edgeY);
  }
  bodies.thickness[body] = (2 * bodies.restArea[body]) / bodies.restPerimeter[body];
}
