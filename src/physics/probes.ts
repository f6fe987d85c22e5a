// Asking what lies along a ray or within a polygon. Nothing here changes the world.
import { type Box, contains, direction, distance, lerp, type Point, type Polygon, turn } from '../math/index.ts';
import { TERRAIN } from './bodies/tables.ts';
import type { World } from './world.ts';

export interface RayHit {
  /** A body's row, or TERRAIN. */
  readonly body: number;
  /** The terrain's piece, or -1 on a body. */
  readonly piece: number;
  readonly point: Point;
  /** The unit direction out of the surface. */
  readonly normal: Point;
  readonly distance: number;
}

/** Where a ray first goes into the terrain, or into a body whose row `counts`. It leaves what it starts in unnoticed. */
export function raycast(world: World, from: Point, to: Point, counts: (body: number) => boolean): RayHit | undefined {
  const { particles, bodies, terrain } = world;
  const { x, y, next } = particles;
  const [alongX, alongY] = direction(from, to);
  let reach = distance(from, to);
  let hit: RayHit | undefined;
  const tryEdge = (body: number, edge: number) => {
    const a: Point = [x[edge], y[edge]];
    const b: Point = [x[next[edge]], y[next[edge]]];
    // The solid is on an edge's left, so one that faces the ray runs from the ray's left to its right.
    const asideA = turn(from, to, a);
    const asideB = turn(from, to, b);
    if (asideA < 0 || asideB > 0 || asideA === asideB) return;
    const share = asideA / (asideA - asideB);
    const point: Point = [lerp(a[0], b[0], share), lerp(a[1], b[1], share)];
    const far = (point[0] - from[0]) * alongX + (point[1] - from[1]) * alongY;
    if (far < 0 || far > reach) return;
    reach = far;
    const normal = direction([0, 0], [b[1] - a[1], a[0] - b[0]]);
    hit = { body, piece: body === TERRAIN ? terrain.piece[edge] : -1, point, normal, distance: far };
  };
  for (const edge of terrain.index.edgesAround([from, to], 0)) tryEdge(TERRAIN, edge);
  const box: Box = [
    Math.min(from[0], to[0]),
    Math.min(from[1], to[1]),
    Math.max(from[0], to[0]),
    Math.max(from[1], to[1]),
  ];
  for (let body = 0; body < bodies.count; body++) {
    if (!isInBox(world, body, box) || !counts(body)) continue;
    for (let i = bodies.first[body]; i < bodies.outlineEnd[body]; i++) tryEdge(body, i);
  }
  return hit;
}

const isInBox = ({ bodies }: World, body: number, box: Box): boolean =>
  bodies.right[body] >= box[0] &&
  bodies.top[body] >= box[1] &&
  bodies.left[body] <= box[2] &&
  bodies.bottom[body] <= box[3];

/** A polygon, with its bounding box. */
export interface Zone {
  readonly outline: Polygon;
  readonly box: Box;
}

/** The segment in hand. Sensors ask after every step, so the world keeps one, and none is allocated. */
export class Segment {
  readonly start: [number, number] = [0.5, 0.5];
  readonly end: [number, number] = [0.5, 0.5];
}

/** Whether any part of a body is in a zone. */
export function overlapsZone(world: World, body: number, { outline, box }: Zone): boolean {
  if (!isInBox(world, body, box)) return false;
  const { x, y, next } = world.particles;
  const { start, end } = world.segment;
  const cornerX = outline[0][0];
  const cornerY = outline[0][1];
  let holdsCorner = false;
  for (let i = world.bodies.first[body]; i < world.bodies.outlineEnd[body]; i++) {
    const ax = (start[0] = x[i]);
    const ay = (start[1] = y[i]);
    const bx = (end[0] = x[next[i]]);
    const by = (end[1] = y[next[i]]);
    if (contains(outline, start) || crossesOutline(world.segment, outline)) return true;
    if (ay > cornerY !== by > cornerY && cornerX - ax < ((bx - ax) * (cornerY - ay)) / (by - ay))
      holdsCorner = !holdsCorner;
  }
  return holdsCorner;
}

/** Whether a particle of a body's outline crossed a zone's outline in the last tick, taking its path as straight. */
export function crossedZone({ particles, bodies, segment }: World, body: number, { outline, box }: Zone): boolean {
  const { x, y, lastX, lastY } = particles;
  const { start, end } = segment;
  const first = bodies.first[body];
  // The box that it swept, going by one particle: only a body that is fast as a whole can skip a zone.
  const backX = lastX[first] - x[first];
  const backY = lastY[first] - y[first];
  if (bodies.right[body] + Math.max(backX, 0) < box[0] || bodies.left[body] + Math.min(backX, 0) > box[2]) return false;
  if (bodies.top[body] + Math.max(backY, 0) < box[1] || bodies.bottom[body] + Math.min(backY, 0) > box[3]) return false;
  for (let i = first; i < bodies.outlineEnd[body]; i++) {
    start[0] = lastX[i];
    start[1] = lastY[i];
    end[0] = x[i];
    end[1] = y[i];
    if (crossesOutline(segment, outline)) return true;
  }
  return false;
}

function crossesOutline({ start, end }: Segment, outline: Polygon): boolean {
  const dx = end[0] - start[0];
  const dy = end[1] - start[1];
  for (let k = 0, behind = outline.length - 1; k < outline.length; behind = k++) {
    const ax = outline[behind][0] - start[0];
    const ay = outline[behind][1] - start[1];
    const bx = outline[k][0] - start[0];
    const by = outline[k][1] - start[1];
    if (dx * ay > dy * ax === dx * by > dy * bx) continue;
    if (ax * by > ay * bx !== (ax - dx) * (by - dy) > (ay - dy) * (bx - dx)) return true;
  }
  return false;
}
