// Where water meets solids. For one tick, each edge near a drop is a line, and each wet body a rigid proxy that the
// water can move. What the proxy gains is then given to the body. So even a very light body floats steadily.
import { TICK } from '../../math/index.ts';
import { wake } from '../bodies/sleep.ts';
import { ROPE, TERRAIN } from '../bodies/tables.ts';
import { SearchBox } from '../collision/search-box.ts';
import { flags, floats, IndexList, integers, Table } from '../table.ts';
import type { World } from '../world.ts';
import { BOUNDARY_REACH } from './kernel.ts';

/** A drop and a line near it. Their distance is n · p − offset, less the solid's move along n. */
class Boundaries extends Table {
  drop = integers();
  body = integers();
  edge = integers();
  /** What the drop has given a body in this tick, in N s. */
  impulse = floats();
  normalX = floats();
  normalY = floats();
  offset = floats();
  /** r × n about the body's centre. */
  arm = floats();
  /** How fast the line moves along its normal beyond the body's rigid motion. */
  swell = floats();
  /** The distance at the start of the tick, which is negative for a drop that is inside. */
  firstDistance = floats();
  /** The gradient of the solid's share of the density in this substep, along the normal. */
  gradient = floats();
}

/** By body row. */
class Proxies extends Table {
  boundaries = integers();
  /** Whether the body has lately touched something solid, or has drops caught between it and one. */
  liesAgainst = flags();
  inverseMass = floats();
  inverseInertia = floats();
  velocityX = floats();
  velocityY = floats();
  spin = floats();
  /** Since the start of the tick. */
  moveX = floats();
  moveY = floats();
  turn = floats();
}

export const boundaries = new Boundaries();
export const proxies = new Proxies();
export const wetBodies = new IndexList();

const box = new SearchBox();
const pool = new SearchBox();
const ring = new IndexList();

/** How far from the drop in hand an edge matters, in metres. */
const search = { reach: 0.5 };

export function findBoundaries(world: World): void {
  const { water, bodies, terrain } = world;
  const { x, y, vx, vy } = water;
  boundaries.count = wetBodies.count = 0;
  proxies.resize(bodies.count);

  let farthest = 0;
  pool.left = pool.bottom = Infinity;
  pool.right = pool.top = -Infinity;
  for (let drop = 0; drop < water.count; drop++) {
    const reach = (search.reach = BOUNDARY_REACH + (Math.abs(vx[drop]) + Math.abs(vy[drop])) * TICK);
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
    const travel = (Math.abs(bodies.velocityX[body]) + Math.abs(bodies.velocityY[body]) + bodies.peakSpeed[body]) * TICK;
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
      search.reach = BOUNDARY_REACH + travel + (Math.abs(vx[drop]) + Math.abs(vy[drop])) * TICK;
      findLines(world, drop, body, ring.items, ring.count);
    }
    if (boundaries.count > before) addProxy(world, body, boundaries.count - before);
  }
}

/** Adds a line for each local minimum of the distance to the solid. If the drop is inside, only the nearest stays. */
function findLines(world: World, drop: number, body: number, edges: Int32Array, count: number): void {
  const { x, y, next, previous } = world.particles;
  const px = world.water.x[drop];
  const py = world.water.y[drop];
  const first = boundaries.count;
  let nearestInside = -1;
  let least = body === TERRAIN ? search.reach : Infinity;
  for (let k = 0; k < count; k++) {
    const edge = edges[k];
    const edgeX = x[next[edge]] - x[edge];
    const edgeY = y[next[edge]] - y[edge];
    const dx = px - x[edge];
    const dy = py - y[edge];
    const forward = dx * edgeX + dy * edgeY;
    const lengthSquared = edgeX * edgeX + edgeY * edgeY;
    if (forward >= lengthSquared) continue;
    if (forward >= 0) {
      const length = Math.sqrt(lengthSquared);
      line.normalX = edgeY / length;
      line.normalY = -edgeX / length;
      line.distance = dx * line.normalX + dy * line.normalY;
    } else {
      const lastX = x[edge] - x[previous[edge]];
      const lastY = y[edge] - y[previous[edge]];
      if (dx * lastX + dy * lastY < 0) continue;
      line.distance = Math.sqrt(dx * dx + dy * dy + 1e-24) * (lastX * edgeY - lastY * edgeX < 0 ? -1 : 1);
      line.normalX = dx / line.distance;
      line.normalY = dy / line.distance;
    }
    const isNearest = Math.abs(line.distance) < least;
    if (isNearest) least = Math.abs(line.distance);
    if (isNearest) nearestInside = line.distance < 0 ? boundaries.count : -1;
    if (line.distance < 0 ? isNearest : line.distance < search.reach) addBoundary(world, drop, body, edge);
  }
  // The far face of a thin wall also has the drop behind it, and must not pull it through.
  for (let boundary = first; boundary < boundaries.count; boundary++) {
    const counts = nearestInside < 0 ? boundaries.firstDistance[boundary] >= 0 : boundary === nearestInside;
    if (!counts) boundaries.offset[boundary] = -Infinity;
  }
}

const line = { normalX: 0.5, normalY: 0.5, distance: 0.5 };

function addBoundary({ water, particles, bodies }: World, drop: number, body: number, edge: number): void {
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

function addProxy({ bodies }: World, body: number, boundaryCount: number): void {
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
