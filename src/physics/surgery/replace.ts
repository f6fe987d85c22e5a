// What slicing and merging share: new bodies take the place of old ones, and all that is conserved carries over.
import { contains, distanceToOutline, nearestIndex, type Point, type Polygon, signedArea } from '../../math/index.ts';
import { addMotion, setPinned, traitsOfRow } from '../bodies/control.ts';
import { addBody, placeParticles, removeBody } from '../bodies/lifecycle.ts';
import { measureBody } from '../bodies/measure.ts';
import { outlineOfRow, rowOf } from '../bodies/rows.ts';
import { leverAt } from '../constraints/anchor.ts';
import { jointEnds, removeJoint, threadJoints } from '../constraints/joints.ts';
import { MATERIAL_NAMES } from '../materials.ts';
import type { World } from '../world.ts';

export interface Heir {
  readonly outline: Polygon;
  /** The rest shape, at any scale. */
  readonly rest: Polygon;
}

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** Replaces bodies by heirs with the same total area, mass and momenta. They take after the first of the parents. */
export function replaceBodies(world: World, parentIds: readonly number[], heirs: readonly Heir[]): number[] {
  const { bodies } = world;
  const parents = parentIds.map((id) => rowOf(world, id));
  const restArea = sum(parents.map((parent) => bodies.restArea[parent]));
  const heirArea = sum(heirs.map(({ outline }) => signedArea(outline)));
  const [elder] = parents;
  const mass = sum(parents.map((parent) => bodies.mass[parent]));
  const densities = parents.map((parent) => bodies.density[parent]);
  const density = Math.min(Math.max(...densities), Math.max(Math.min(...densities), mass / restArea));

  const ids = heirs.map(({ outline, rest }) => {
    const scale = Math.sqrt((restArea * signedArea(outline)) / heirArea / signedArea(rest));
    const id = addBody(world, {
      outline: rest.map(([x, y]) => [scale * (x - rest[0][0]), scale * (y - rest[0][1])]),
      material: MATERIAL_NAMES[bodies.material[elder]],
      traits: { ...traitsOfRow(world, elder), density },
      tag: bodies.tag[elder],
    });
    const body = rowOf(world, id);
    placeParticles(world, body, outline);
    bodies.areaGoal[body] = signedArea(outline);
    return id;
  });
  const children = ids.map((id) => rowOf(world, id));
  inheritMotion(world, parents, children);
  inheritPins(world, parents, children);
  for (const id of parentIds) removeBodyKeepingJoints(world, id, ids);
  return ids;
}

const particleRows = ({ bodies }: World, body: number) =>
  Array.from({ length: bodies.end[body] - bodies.first[body] }, (_, k) => bodies.first[body] + k);

/** The motion of several bodies as one: mass, centre, velocity, and inertia and angular momentum about that centre. */
function totalMotion(world: World, rows: readonly number[]) {
  const { mass: masses, centreX, centreY, velocityX, velocityY, spin, spread, first, end } = world.bodies;
  for (const body of rows) measureBody(world, body);
  const mass = sum(rows.map((body) => masses[body]));
  const mean = (column: Float64Array) => sum(rows.map((body) => masses[body] * column[body])) / mass;
  const [x, y, vx, vy] = [centreX, centreY, velocityX, velocityY].map(mean);
  let [inertia, angularMomentum] = [0, 0];
  for (const body of rows) {
    const [rx, ry] = [centreX[body] - x, centreY[body] - y];
    const own = (masses[body] * spread[body]) / (end[body] - first[body]);
    inertia += own + masses[body] * (rx * rx + ry * ry);
    angularMomentum += own * spin[body] + masses[body] * (rx * velocityY[body] - ry * velocityX[body]);
  }
  return { x, y, vx, vy, inertia, angularMomentum };
}

/** Each new particle moves as the nearest old one did. One rigid motion of them all then makes the momenta exact. */
function inheritMotion(world: World, parents: readonly number[], children: readonly number[]): void {
  const { particles, bodies } = world;
  const oldRows = parents.flatMap((parent) => particleRows(world, parent));
  const oldPoints = parents.flatMap((parent) => outlineOfRow(world, parent));
  for (const i of children.flatMap((child) => particleRows(world, child))) {
    const old = oldRows[nearestIndex(oldPoints, [particles.x[i], particles.y[i]])];
    particles.vx[i] = particles.vx[old];
    particles.vy[i] = particles.vy[old];
  }
  const [before, after] = [totalMotion(world, parents), totalMotion(world, children)];
  const spin = (before.angularMomentum - after.angularMomentum) / after.inertia;
  for (const child of children) {
    const [rx, ry] = [bodies.centreX[child] - after.x, bodies.centreY[child] - after.y];
    addMotion(world, child, before.vx - after.vx - spin * ry, before.vy - after.vy + spin * rx, spin);
  }
}

/** The body that holds a point, or else the nearest. */
function holderOf(world: World, rows: readonly number[], point: Point): number {
  const outlines = rows.map((body) => outlineOfRow(world, body));
  const distances = outlines.map((outline) => (contains(outline, point) ? 0 : distanceToOutline(outline, point)));
  return rows[distances.indexOf(Math.min(...distances))];
}

function inheritPins(world: World, parents: readonly number[], children: readonly number[]): void {
  const { particles, bodies } = world;
  for (const i of parents.flatMap((parent) => particleRows(world, parent))) {
    if (particles.inverseMass[i] > 0) continue;
    const point: Point = [particles.x[i], particles.y[i]];
    const child = holderOf(world, children, point);
    setPinned(world, bodies.id[child], nearestIndex(outlineOfRow(world, child), point), true);
  }
}

/** Moves each joint of a body to the heir that is now where it holds, and removes the body. */
export function removeBodyKeepingJoints(world: World, id: number, heirIds: readonly number[]): void {
  const { joints } = world;
  const parent = rowOf(world, id);
  const children = heirIds.map((heir) => rowOf(world, heir));
  for (let joint = joints.count - 1; joint >= 0 && children.length > 0; joint--) {
    if (joints.a[joint] !== parent && joints.b[joint] !== parent) continue;
    const isA = joints.a[joint] === parent;
    const point = jointEnds(world, joint)[isA ? 0 : 1];
    const child = holderOf(world, children, point);
    const lever = leverAt(world, child, point);
    if (isA) [joints.a[joint], joints.leverAX[joint], joints.leverAY[joint]] = [child, ...lever];
    else [joints.b[joint], joints.leverBX[joint], joints.leverBY[joint]] = [child, ...lever];
    if (joints.rope[joint] === id) joints.rope[joint] = world.bodies.id[child];
    if (joints.a[joint] === joints.b[joint]) removeJoint(world, joints.id[joint]);
  }
  threadJoints(world);
  removeBody(world, id);
}
