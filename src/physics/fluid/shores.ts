// Where water meets solids. For one tick, each edge near a drop is a line, and each wet body a rigid stand-in that the
// water can move. What the stand-in gains is then given to the body. So even a very light body floats steadily.
import { TICK } from '../../math/index.ts';
import { wake } from '../bodies/sleep.ts';
import { ROPE, TERRAIN } from '../bodies/tables.ts';
import { Region } from '../collision/region.ts';
import { flags, floats, IndexList, integers, Table } from '../table.ts';
import type { World } from '../world.ts';
import { SHORE } from './kernel.ts';

/** A drop and a line near it. Their distance is n · p − offset, less the solid's move along n. */
class Shores extends Table {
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
  slope = floats();
}

/** By body row. */
class StandIns extends Table {
  shores = integers();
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

export const shores = new Shores();
export const standIns = new StandIns();
export const wetBodies = new IndexList();

const region = new Region();
const pool = new Region();
const ring = new IndexList();

/** How far from the drop in hand an edge matters, in metres. */
const search = { reach: 0.5 };

export function findShores(world: World): void {
  const { water, bodies, terrain } = world;
  const { x, y, vx, vy } = water;
  shores.count = wetBodies.count = 0;
  standIns.resize(bodies.count);

  let farthest = 0;
  pool.left = pool.bottom = Infinity;
  pool.right = pool.top = -Infinity;
  for (let drop = 0; drop < water.count; drop++) {
    const reach = (search.reach = SHORE + (Math.abs(vx[drop]) + Math.abs(vy[drop])) * TICK);
    farthest = Math.max(farthest, reach);
    pool.left = Math.min(pool.left, (region.left = x[drop] - reach));
    pool.bottom = Math.min(pool.bottom, (region.bottom = y[drop] - reach));
    pool.right = Math.max(pool.right, (region.right = x[drop] + reach));
    pool.top = Math.max(pool.top, (region.top = y[drop] + reach));
    const edges = terrain.index.edgesNear(region);
    if (edges.length > 0) findLines(world, drop, TERRAIN, edges, edges.length);
  }

  for (let body = 0; body < bodies.count; body++) {
    if (bodies.kind[body] === ROPE) continue;
    const travel = (Math.abs(bodies.velocityX[body]) + Math.abs(bodies.velocityY[body]) + bodies.wobble[body]) * TICK;
    const left = bodies.left[body] - travel;
    const bottom = bodies.bottom[body] - travel;
    const right = bodies.right[body] + travel;
    const top = bodies.top[body] + travel;
    if (left > pool.right || right < pool.left || bottom > pool.top || top < pool.bottom) continue;
    ring.count = 0;
    for (let i = bodies.first[body]; i < bodies.outlineEnd[body]; i++) ring.push(i);
    const before = shores.count;
    for (let drop = 0; drop < water.count; drop++) {
      if (
        x[drop] < left - farthest ||
        x[drop] > right + farthest ||
        y[drop] < bottom - farthest ||
        y[drop] > top + farthest
      )
        continue;
      search.reach = SHORE + travel + (Math.abs(vx[drop]) + Math.abs(vy[drop])) * TICK;
      findLines(world, drop, body, ring.items, ring.count);
    }
    if (shores.count > before) addStandIn(world, body, shores.count - before);
  }
}

/** Adds a line for each local minimum of the distance to the solid. If the drop is inside, only the nearest stays. */
function findLines(world: World, drop: number, body: number, edges: Int32Array, count: number): void {
  const { x, y, next, previous } = world.particles;
  const px = world.water.x[drop];
  const py = world.water.y[drop];
  const first = shores.count;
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
    if (isNearest) nearestInside = line.distance < 0 ? shores.count : -1;
    if (line.distance < 0 ? isNearest : line.distance < search.reach) addShore(world, drop, body, edge);
  }
  // The far face of a thin wall also has the drop behind it, and must not pull it through.
  for (let shore = first; shore < shores.count; shore++) {
    const counts = nearestInside < 0 ? shores.firstDistance[shore] >= 0 : shore === nearestInside;
    if (!counts) shores.offset[shore] = -Infinity;
  }
}

const line = { normalX: 0.5, normalY: 0.5, distance: 0.5 };

function addShore({ water, particles, bodies }: World, drop: number, body: number, edge: number): void {
  const { normalX, normalY, distance } = line;
  if (shores.count === shores.capacity) shores.reserve(1);
  const shore = shores.count++;
  shores.drop[shore] = drop;
  shores.body[shore] = body;
  shores.edge[shore] = edge;
  shores.impulse[shore] = 0;
  shores.normalX[shore] = normalX;
  shores.normalY[shore] = normalY;
  shores.firstDistance[shore] = distance;
  shores.offset[shore] = normalX * water.x[drop] + normalY * water.y[drop] - distance;
  if (body === TERRAIN) return;
  const { centreX, centreY } = bodies;
  shores.arm[shore] = (water.x[drop] - centreX[body]) * normalY - (water.y[drop] - centreY[body]) * normalX;
  const swellX = particles.vx[edge] - bodies.velocityX[body] + bodies.spin[body] * (particles.y[edge] - centreY[body]);
  const swellY = particles.vy[edge] - bodies.velocityY[body] - bodies.spin[body] * (particles.x[edge] - centreX[body]);
  shores.swell[shore] = swellX * normalX + swellY * normalY;
}

function addStandIn({ bodies }: World, body: number, shoreCount: number): void {
  const inverseMass = bodies.pinCount[body] > 0 ? 0 : 1 / bodies.mass[body];
  wetBodies.push(body);
  standIns.shores[body] = shoreCount;
  standIns.liesAgainst[body] = bodies.load[body] > 1 ? 1 : 0;
  standIns.inverseMass[body] = inverseMass;
  standIns.inverseInertia[body] = inverseMass / bodies.spread[body];
  standIns.velocityX[body] = bodies.velocityX[body];
  standIns.velocityY[body] = bodies.velocityY[body];
  standIns.spin[body] = bodies.spin[body];
  standIns.moveX[body] = standIns.moveY[body] = standIns.turn[body] = 0;
}

/** Gives each wet body the motion that its stand-in has gained. */
export function pushWetBodies(world: World): void {
  const { particles, bodies } = world;
  for (let k = 0; k < wetBodies.count; k++) {
    const body = wetBodies.items[k];
    const gainX = standIns.velocityX[body] - bodies.velocityX[body];
    const gainY = standIns.velocityY[body] - bodies.velocityY[body];
    const gainSpin = standIns.spin[body] - bodies.spin[body];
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
