// Drops cannot flow between a body and what it lies against, so a cork would be held to the floor like a suction cup.
// Real water seeps in. So where a stretch of outline is dry and has pressure at both ends, the water's force against
// it is made up to that of Archimedes. Above the surface, behind a dam and in the lee of a jet, an end has no pressure.
import { TICK } from '../../math/index.ts';
import { TERRAIN } from '../bodies/tables.ts';
import type { World } from '../world.ts';
import { BOUNDARY_REACH } from './kernel.ts';
import { PACKED_ALONG, WATER_DENSITY } from './water.ts';

/** Drops along an outline that are nearer than this, in metres, have nothing dry between them. */
const WET_GAP = 1.8 * PACKED_ALONG;

/** The pressure at a stretch's end is read over this much outline, in metres. */
const SAMPLE = 3 * PACKED_ALONG;

/** Water seeps where the pressure is at least that of this depth, in metres. */
const SEEPING_DEPTH = 0.15;

/** Seeping moves a body no faster than this, in m/s. At any greater speed, what holds it back is drag. */
const SEEPING_SPEED = 1;

/** The share of each tick's estimate in the force that is applied. Single drops make it noisy. */
const SMOOTHING = 0.2;

export function seep(world: World): void {
  const { bodies } = world;
  const { proxies, wetBodies } = world.fluid;
  if (wetBodies.count > 0) {
    findCracks(world);
    sumEdges(world);
  }
  for (let k = 0; k < wetBodies.count; k++) {
    if (proxies.liesAgainst[wetBodies.items[k]]) pressDryStretches(world, wetBodies.items[k]);
  }
  for (let body = 0; body < bodies.count; body++) {
    bodies.seepX[body] /= 1 + SMOOTHING;
    bodies.seepY[body] /= 1 + SMOOTHING;
  }
}

function findCracks({ water, fluid: { cracks, boundaries } }: World): void {
  cracks.resize(water.count);
  cracks.normalX.fill(0);
  cracks.normalY.fill(0);
  cracks.sides.fill(0);
  for (let boundary = 0; boundary < boundaries.count; boundary++) {
    if (boundaries.firstDistance[boundary] < 0 || boundaries.firstDistance[boundary] > BOUNDARY_REACH) continue;
    cracks.normalX[boundaries.drop[boundary]] += boundaries.normalX[boundary];
    cracks.normalY[boundaries.drop[boundary]] += boundaries.normalY[boundary];
    cracks.sides[boundaries.drop[boundary]]++;
  }
}

/** Whether the drop lies between solids that face each other. */
const isCaught = ({ fluid: { cracks } }: World, drop: number) =>
  cracks.sides[drop] > 1 &&
  cracks.normalX[drop] * cracks.normalX[drop] + cracks.normalY[drop] * cracks.normalY[drop] < 0.5;

function sumEdges(world: World): void {
  const { particles } = world;
  const { x, y } = world.water;
  const { edges, boundaries, proxies } = world.fluid;
  edges.resize(particles.count);
  const { force, firstDrop, lastDrop } = edges;
  force.fill(0);
  for (let boundary = 0; boundary < boundaries.count; boundary++) {
    if (boundaries.body[boundary] === TERRAIN || boundaries.impulse[boundary] === 0) continue;
    const edge = boundaries.edge[boundary];
    const drop = boundaries.drop[boundary];
    if (isCaught(world, drop)) {
      proxies.liesAgainst[boundaries.body[boundary]] = 1;
      continue;
    }
    const edgeX = particles.x[particles.next[edge]] - particles.x[edge];
    const edgeY = particles.y[particles.next[edge]] - particles.y[edge];
    if (force[edge] === 0) firstDrop[edge] = lastDrop[edge] = drop;
    if ((x[drop] - x[firstDrop[edge]]) * edgeX + (y[drop] - y[firstDrop[edge]]) * edgeY < 0) firstDrop[edge] = drop;
    if ((x[drop] - x[lastDrop[edge]]) * edgeX + (y[drop] - y[lastDrop[edge]]) * edgeY > 0) lastDrop[edge] = drop;
    force[edge] += boundaries.impulse[boundary] / TICK;
  }
}

function pressDryStretches(world: World, body: number): void {
  const { particles, bodies, water, settings } = world;
  const { edges, proxies } = world.fluid;
  const { force, firstDrop, lastDrop } = edges;
  const gravityX = settings.gravity[0];
  const gravityY = settings.gravity[1];

  // The sum of the stretches' chords, turned inward, is the direction in which the seeping water pushes.
  let inwardX = 0;
  let inwardY = 0;
  proxies.surface[body] = Infinity;
  for (let edge = bodies.first[body]; edge < bodies.outlineEnd[body]; edge++) {
    if (force[edge] === 0) continue;
    let ahead = particles.next[edge];
    while (force[ahead] === 0) ahead = particles.next[ahead];
    const from = lastDrop[edge];
    const chordX = water.x[firstDrop[ahead]] - water.x[from];
    const chordY = water.y[firstDrop[ahead]] - water.y[from];
    proxies.surface[body] = Math.min(proxies.surface[body], gravityX * water.x[from] + gravityY * water.y[from]);
    if (chordX * chordX + chordY * chordY < WET_GAP * WET_GAP) continue;
    if (!isPressed(world, edge, particles.previous) || !isPressed(world, ahead, particles.next)) continue;
    inwardX -= chordY;
    inwardY += chordX;
  }
  const inwardSquared = inwardX * inwardX + inwardY * inwardY;
  if (inwardSquared < WET_GAP * WET_GAP) return;

  measureSunkenArea(world, body);
  const perTick = bodies.mass[body] / TICK;
  const givenX = perTick * (proxies.velocityX[body] - bodies.velocityX[body]) - bodies.seepX[body];
  const givenY = perTick * (proxies.velocityY[body] - bodies.velocityY[body]) - bodies.seepY[body];
  const missingX = -WATER_DENSITY * proxies.sunkenArea[body] * gravityX - givenX;
  const missingY = -WATER_DENSITY * proxies.sunkenArea[body] * gravityY - givenY;
  const speed = Math.sqrt(
    bodies.velocityX[body] * bodies.velocityX[body] + bodies.velocityY[body] * bodies.velocityY[body],
  );
  const share = SMOOTHING * Math.max(0, 1 - speed / SEEPING_SPEED);
  const push = (share * Math.max(0, missingX * inwardX + missingY * inwardY)) / inwardSquared;
  bodies.seepX[body] += push * inwardX;
  bodies.seepY[body] += push * inwardY;
}

function isPressed(
  { particles, fluid: { edges }, settings: { gravity } }: World,
  edge: number,
  onward: Int32Array,
): boolean {
  let force = 0;
  let length = 0;
  for (let near = edge; length < SAMPLE; near = onward[near]) {
    force += edges.force[near];
    length += particles.edgeLength[near];
  }
  return force > WATER_DENSITY * SEEPING_DEPTH * Math.sqrt(gravity[0] * gravity[0] + gravity[1] * gravity[1]) * length;
}

/** Each edge adds its width across gravity times its depth under the surface. */
function measureSunkenArea(
  { particles: { x, y, next }, bodies, settings: { gravity }, fluid: { proxies } }: World,
  body: number,
): void {
  let sum = 0;
  for (let a = bodies.first[body]; a < bodies.outlineEnd[body]; a++) {
    const b = next[a];
    const depthA = Math.max(0, gravity[0] * x[a] + gravity[1] * y[a] - proxies.surface[body]);
    const depthB = Math.max(0, gravity[0] * x[b] + gravity[1] * y[b] - proxies.surface[body]);
    sum += ((depthA + depthB) / 2) * (gravity[0] * (y[b] - y[a]) - gravity[1] * (x[b] - x[a]));
  }
  proxies.sunkenArea[body] = sum / (gravity[0] * gravity[0] + gravity[1] * gravity[1] + 1e-12);
}
