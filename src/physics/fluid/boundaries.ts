// Where water meets solids. For one tick, each edge near a drop is a line, and each wet body a rigid proxy that the
// water can move. What the proxy gains is then given to the body. So even a very light body floats steadily.
import { TICK } from '../../math/index.ts';
import { wake } from '../bodies/sleep.ts';
import { ROPE, TERRAIN } from '../bodies/tables.ts';
import { type Geometry, HERE } from '../collision/nearest.ts';
import type { World } from '../world.ts';
import { BOUNDARY_REACH } from './kernel.ts';

export function findBoundaries(world: World): void {
  const { water, bodies, terrain, box, edgesA: ring } = world;
  const { boundaries, proxies, wetBodies, pool } = world.fluid;
  const { x, y, vx, vy } = water;
  boundaries.count = wetBodies.count = 0;
  proxies.resize(bodies.count);

  let farthest = 0;
  pool.left = pool.bottom = Infinity;
  pool.right = pool.top = -Infinity;
  for (let drop = 0; drop < water.count; drop++) {
    const reach = BOUNDARY_REACH + (Math.abs(vx[drop]) + Math.abs(vy[drop])) * TICK;
    farthest = Math.max(farthest, reach);
    pool.left = Math.min(pool.left, (box.left = x[drop] - reach));
    pool.bottom = Math.min(pool.bottom, (box.bottom = y[drop] - reach));
    pool.right = Math.max(pool.right, (box.right = x[drop] + reach));
    pool.top = Math.max(pool.top, (box.top = y[drop] + reach));
    const edges = terrain.index.edgesNear(box);
    if (edges.length > 0) findLines(world, drop, TERRAIN, edges, edges.length);
  }

  for (let body = 0; body < bodies.count; body++) {
    if (bodies.kind[body] === ROPE) continue;
    const travel =
      (Math.abs(bodies.velocityX[body]) + Math.abs(bodies.velocityY[body]) + bodies.peakSpeed[body]) * TICK;
    proxies.travel[body] = travel;
    const left = bodies.left[body] - travel;
    const bottom = bodies.bottom[body] - travel;
    const right = bodies.right[body] + travel;
    const top = bodies.top[body] + travel;
    if (left > pool.right || right < pool.left || bottom > pool.top || top < pool.bottom) continue;
    ring.count = 0;
    for (let i = bodies.first[body]; i < bodies.outlineEnd[body]; i++) ring.push(i);
    const before = boundaries.count;
    for (let drop = 0; drop < water.count; drop++) {
      if (
        x[drop] < left - farthest ||
        x[drop] > right + farthest ||
        y[drop] < bottom - farthest ||
        y[drop] > top + farthest
      )
        continue;
      findLines(world, drop, body, ring.items, ring.count);
    }
    if (boundaries.count > before) addProxy(world, body, boundaries.count - before);
  }
}

/** Adds a line for each local minimum of the distance to the solid. If the drop is inside, only the nearest stays. */
function findLines(world: World, drop: number, body: number, edges: Int32Array, count: number): void {
  const { particles, water, nearest } = world;
  const { boundaries, proxies } = world.fluid;
  const travel = (Math.abs(water.vx[drop]) + Math.abs(water.vy[drop])) * TICK;
  const reach = BOUNDARY_REACH + travel + (body === TERRAIN ? 0 : proxies.travel[body]);
  nearest.pointX = water.x[drop];
  nearest.pointY = water.y[drop];
  const first = boundaries.count;
  let nearestInside = -1;
  let least = body === TERRAIN ? reach : Infinity;
  for (let k = 0; k < count; k++) {
    if (nearest.measure(particles, edges[k], false) !== HERE) continue;
    const { distance } = nearest;
    const isNearest = Math.abs(distance) < least;
    if (isNearest) least = Math.abs(distance);
    if (isNearest) nearestInside = distance < 0 ? boundaries.count : -1;
    if (distance < 0 ? isNearest : distance < reach) addBoundary(world, drop, body, edges[k], nearest);
  }
  // The far face of a thin wall also has the drop behind it, and must not pull it through.
  for (let boundary = first; boundary < boundaries.count; boundary++) {
    const counts = nearestInside < 0 ? boundaries.firstDistance[boundary] >= 0 : boundary === nearestInside;
    if (!counts) boundaries.offset[boundary] = -Infinity;
    boundaries.weight[boundary] = counts ? weightOf(world, boundary, first) : 0;
  }
}

/**
 * In a hollow curve, two edges stand for nearly the same solid. Counted twice, its density would jump at each corner,
 * and keep the water boiling. So a line counts by how far it turns from those that are nearer.
 */
function weightOf({ fluid: { boundaries } }: World, boundary: number, first: number): number {
  const { normalX, normalY, firstDistance } = boundaries;
  let weight = 1;
  for (let other = first; other < boundaries.count; other++) {
    const lead = firstDistance[boundary] - firstDistance[other];
    if (firstDistance[other] < 0 || lead < 0 || (lead === 0 && other >= boundary)) continue;
    weight = Math.min(weight, 1 - normalX[boundary] * normalX[other] - normalY[boundary] * normalY[other]);
  }
  return weight;
}

function addBoundary(world: World, drop: number, body: number, edge: number, line: Geometry): void {
  const { water, particles, bodies } = world;
  const { boundaries } = world.fluid;
  const { normalX, normalY, distance } = line;
  if (boundaries.count === boundaries.capacity) boundaries.reserve(1);
  const boundary = boundaries.count++;
  boundaries.drop[boundary] = drop;
  boundaries.body[boundary] = body;
  boundaries.edge[boundary] = edge;
  boundaries.impulse[boundary] = 0;
  boundaries.normalX[boundary] = normalX;
  boundaries.normalY[boundary] = normalY;
  boundaries.firstDistance[boundary] = distance;
  boundaries.offset[boundary] = normalX * water.x[drop] + normalY * water.y[drop] - distance;
  if (body === TERRAIN) return;
  const { centreX, centreY } = bodies;
  boundaries.arm[boundary] = (water.x[drop] - centreX[body]) * normalY - (water.y[drop] - centreY[body]) * normalX;
  const swellX = particles.vx[edge] - bodies.velocityX[body] + bodies.spin[body] * (particles.y[edge] - centreY[body]);
  const swellY = particles.vy[edge] - bodies.velocityY[body] - bodies.spin[body] * (particles.x[edge] - centreX[body]);
  boundaries.swell[boundary] = swellX * normalX + swellY * normalY;
}

function addProxy({ bodies, fluid: { proxies, wetBodies } }: World, body: number, boundaryCount: number): void {
  const inverseMass = bodies.pinCount[body] > 0 ? 0 : 1 / bodies.mass[body];
  wetBodies.push(body);
  proxies.boundaries[body] = boundaryCount;
  proxies.liesAgainst[body] = bodies.load[body] > 0.005 ? 1 : 0;
  proxies.inverseMass[body] = inverseMass;
  proxies.inverseInertia[body] = inverseMass / bodies.spread[body];
  proxies.velocityX[body] = bodies.velocityX[body];
  proxies.velocityY[body] = bodies.velocityY[body];
  proxies.spin[body] = bodies.spin[body];
  proxies.moveX[body] = proxies.moveY[body] = proxies.turn[body] = 0;
}

/** Gives each wet body the motion that its proxy has gained. */
export function pushWetBodies(world: World): void {
  const { particles, bodies } = world;
  const { proxies, wetBodies } = world.fluid;
  for (let k = 0; k < wetBodies.count; k++) {
    const body = wetBodies.items[k];
    const gainX = proxies.velocityX[body] - bodies.velocityX[body];
    const gainY = proxies.velocityY[body] - bodies.velocityY[body];
    const gainSpin = proxies.spin[body] - bodies.spin[body];
    if (gainX === 0 && gainY === 0) continue;
    for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
      particles.vx[i] += gainX - gainSpin * (particles.y[i] - bodies.centreY[body]);
      particles.vy[i] += gainY + gainSpin * (particles.x[i] - bodies.centreX[body]);
    }
    bodies.velocityX[body] += gainX;
    bodies.velocityY[body] += gainY;
    bodies.spin[body] += gainSpin;
    wake(world, body);
  }
}
