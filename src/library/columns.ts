// Single values, read from the engine's tables.
import { atan2, lerp, type Point } from '../math/index.ts';
import {
  DRIVEN,
  hasBody,
  jointsOfRope,
  LIQUID,
  MATERIAL_NAMES,
  type MaterialName,
  ringEnd,
  ROPE,
  rowOf,
  TERRAIN,
  type Traits,
  type World,
} from '../physics/index.ts';
import type { Particles } from './types.ts';

export const idOf = ({ bodies }: World, row: number): number => bodies.id[row];
export const groupOf = ({ bodies }: World, row: number): number => bodies.group[row];
export const maskOf = ({ bodies }: World, row: number): number => bodies.mask[row];
export const isRope = ({ bodies }: World, row: number): boolean => bodies.kind[row] === ROPE;
export const isDriven = ({ bodies }: World, row: number): boolean => bodies.kind[row] === DRIVEN;
export const isLiquid = ({ bodies }: World, row: number): boolean => bodies.kind[row] === LIQUID;
export const isAnyAsleep = ({ bodies }: World): boolean => bodies.asleep.includes(1);
export const materialOf = ({ bodies }: World, row: number): MaterialName => MATERIAL_NAMES[bodies.material[row]];
export const massOf = ({ bodies }: World, row: number): number => bodies.mass[row];
export const inertiaOf = ({ bodies }: World, row: number): number => bodies.mass[row] * bodies.spread[row];
export const centreOf = ({ bodies }: World, row: number): Point => [bodies.centreX[row], bodies.centreY[row]];
const velocityOf = ({ bodies }: World, row: number): Point => [bodies.velocityX[row], bodies.velocityY[row]];
export const isStill = ({ bodies }: World, row: number): boolean =>
  bodies.velocityX[row] === 0 && bodies.velocityY[row] === 0 && bodies.spin[row] === 0;
export const isInMask = ({ bodies }: World, row: number, mask: number): boolean => (bodies.group[row] & mask) !== 0;
export const isInBounds = ({ bodies }: World, row: number, [x, y]: Point): boolean =>
  x >= bodies.left[row] && x <= bodies.right[row] && y >= bodies.bottom[row] && y <= bodies.top[row];

/** Any key of `body.set` but its colour. Most are the names of columns. */
export function settingOf(world: World, row: number, name: string): number | Point {
  if (name === 'position') return centreOf(world, row);
  if (name === 'velocity') return velocityOf(world, row);
  return name === 'angle' ? angleOf(world, row) : world.bodies[name as keyof Traits][row];
}

export function particlesOf({ particles, bodies }: World, row: number): Particles {
  return viewOf(particles, bodies.first[row], bodies.end[row]);
}

export const dropsOf = ({ water }: World): Particles => viewOf(water, 0, water.count);

const viewOf = ({ x, y, lastX, lastY }: Particles, start: number, end: number): Particles => ({
  x: x.subarray(start, end),
  y: y.subarray(start, end),
  lastX: lastX.subarray(start, end),
  lastY: lastY.subarray(start, end),
});

/** Whether views that `particlesOf` made still show the body. The tables move when they grow or lose a row. */
export const isViewOf = ({ particles, bodies }: World, row: number, { x }: Particles): boolean =>
  x.buffer === particles.x.buffer && x.byteOffset === particles.x.byteOffset + x.BYTES_PER_ELEMENT * bodies.first[row];

/** Exactly `now` at a blend of 1. */
export const blended = (last: number, now: number, blend: number): number => lerp(now, last, 1 - blend);

/** The outline and then each hole, as x0, y0, x1, y1, ... */
export function ringsAt(world: World, row: number, blend: number): Float64Array[] {
  const { x, y, lastX, lastY } = world.particles;
  const rings = [];
  for (let i = world.bodies.first[row]; i < world.bodies.outlineEnd[row];) {
    const ring = new Float64Array(2 * (ringEnd(world, row, i) - i));
    for (let at = 0; at < ring.length; at += 2, i++) {
      ring[at] = blended(lastX[i], x[i], blend);
      ring[at + 1] = blended(lastY[i], y[i], blend);
    }
    rings.push(ring);
  }
  return rings;
}

export function centreAt(world: World, row: number, blend: number): Point {
  const { x, y, lastX, lastY, share } = world.particles;
  if (blend === 1) return centreOf(world, row);
  let [centreX, centreY] = centreOf(world, row);
  for (let i = world.bodies.first[row]; i < world.bodies.end[row]; i++) {
    centreX += (1 - blend) * share[i] * (lastX[i] - x[i]);
    centreY += (1 - blend) * share[i] * (lastY[i] - y[i]);
  }
  return [centreX, centreY];
}

/** The angle of `fitRotation`, which is not called because it writes: looking at a world must not change its bits. */
function angleOf(world: World, row: number): number {
  const { x, y, restX, restY, share } = world.particles;
  const [centreX, centreY] = centreOf(world, row);
  let [dot, cross] = [0, 0];
  for (let i = world.bodies.first[row]; i < world.bodies.end[row]; i++) {
    dot += share[i] * (restX[i] * (x[i] - centreX) + restY[i] * (y[i] - centreY));
    cross += share[i] * (restX[i] * (y[i] - centreY) - restY[i] * (x[i] - centreX));
  }
  return atan2(cross, dot);
}

/** The corners of the body's elastic triangles, if it has any. */
export function elementsOf({ triangles: { a, b, c }, bodies }: World, row: number): number[] {
  const corners = [];
  for (let t = bodies.firstTriangle[row]; t < bodies.endTriangle[row]; t++) corners.push(a[t], b[t], c[t]);
  return corners;
}

export const jointRowOf = ({ joints }: World, id: number): number => joints.id.indexOf(id);

export const motorOf = ({ joints }: World, row: number) => ({
  speed: joints.motorSpeed[row],
  torque: joints.motorTorque[row],
});

/** The ids of the bodies at a joint's two ends, or a rope's. There is none where it is fixed to the world, or loose. */
export function endsOf(world: World, id: number, isRope: boolean): (number | undefined)[] {
  const { joints, bodies } = world;
  const idAt = (row = TERRAIN) => (row === TERRAIN ? undefined : bodies.id[row]);
  if (!isRope) return [joints.a, joints.b].map((end) => idAt(end[jointRowOf(world, id)]));
  const ties = jointsOfRope(world, id).filter((joint) => bodies.id[joints.a[joint]] === id);
  return [true, false].map((isFirstBead) =>
    idAt(ties.filter((tie) => (joints.placeAX[tie] === 0) === isFirstBead).map((tie) => joints.b[tie])[0]),
  );
}

/** How long a rod, a spring or a rope is now, when it is not stretched. */
export function lengthOf(world: World, id: number, isRope: boolean): number {
  if (!isRope) return world.joints.longest[jointRowOf(world, id)];
  const row = rowOf(world, id);
  const first = world.bodies.first[row];
  return world.particles.edgeLength[first] * (world.bodies.end[row] - first - 1);
}

/** The force that `breakJoints` holds against its strength: for a rope, that on its last tie and on its tether. */
export function loadOf(world: World, id: number, isRope: boolean): number {
  const rows = isRope ? jointsOfRope(world, id) : [jointRowOf(world, id)];
  return rows.slice(rows.length > 1 ? 1 : 0).reduce((sum, row) => sum + world.joints.load[row], 0);
}

/** Sets the velocity of the drops from `first` on. */
export function throwDrops({ water }: World, first: number, [x, y]: Point): void {
  water.vx.fill(x, first, water.count);
  water.vy.fill(y, first, water.count);
}

export const touchAt = ({ touches }: World, row: number) => ({
  a: touches.a[row],
  b: touches.b[row],
  piece: touches.piece[row],
  point: [touches.x[row], touches.y[row]] as Point,
  normalX: touches.normalX[row],
  normalY: touches.normalY[row],
  impulse: touches.impulse[row],
  speed: touches.speed[row],
});

export const isTouchOf = ({ touches }: World, row: number, id: number): boolean =>
  touches.a[row] === id || touches.b[row] === id;

/** Two bodies that touch share an island, and so sleep together. */
export function isTouchAsleep(world: World, row: number): boolean {
  const id = world.touches.a[row];
  // It may have torn since it touched.
  if (world.tears.length > 0 && !hasBody(world, id)) return false;
  return world.bodies.asleep[rowOf(world, id)] === 1;
}
