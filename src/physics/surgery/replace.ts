// What slicing and merging share: new bodies take the place of old ones, and all that is conserved carries over.
import { areaOf, distanceToRegionEdge, isIn, nearestIndex, type Point, type Region } from '../../math/index.ts';
import { setPinned, traitsOfRow } from '../bodies/control.ts';
import { addBody, placeRings, removeBody } from '../bodies/lifecycle.ts';
import { addMotion, measureBody } from '../bodies/measure.ts';
import { markRooted } from '../bodies/roots.ts';
import { pointsOfRow, ringsOfRow, rowOf } from '../bodies/rows.ts';
import { MESH, LIQUID } from '../bodies/tables.ts';
import { placeAt } from '../constraints/anchor.ts';
import { heldPoint } from '../constraints/grabs.ts';
import { jointEnds, removeJoint, threadJoints } from '../bodies/joints.ts';
import { MATERIAL_NAMES, type MaterialName, MATERIALS } from '../materials.ts';
import type { World } from '../world.ts';

export interface Heir {
  readonly rings: Region;
  /** The rest shape, at any scale. */
  readonly rest: Region;
}

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** Replaces bodies by heirs with the same total area, mass and momenta. They take after the first of the parents. */
export function replaceBodies(
  world: World,
  parentIds: readonly number[],
  heirs: readonly Heir[],
  material?: MaterialName,
): number[] {
  const { bodies } = world;
  const parents = parentIds.map((id) => rowOf(world, id));
  const restArea = sum(parents.map((parent) => bodies.restArea[parent]));
  const heirArea = sum(heirs.map(({ rings }) => areaOf(rings)));
  const [elder] = parents;
  const mass = sum(parents.map((parent) => bodies.mass[parent]));
  const densities = parents.map((parent) => bodies.density[parent]);
  const density = Math.min(Math.max(...densities), Math.max(Math.min(...densities), mass / restArea));

  const weight = bodies.rooted[elder] ? MATERIALS[MATERIAL_NAMES[bodies.material[elder]]].weight : bodies.weight[elder];

  const ids = heirs.map(({ rings, rest }) => {
    const scale = Math.sqrt((restArea * areaOf(rings)) / heirArea / areaOf(rest));
    const [originX, originY] = rest[0][0];
    const [outline, ...holes] = rest.map((ring) =>
      ring.map(([x, y]): Point => [scale * (x - originX), scale * (y - originY)]),
    );
    const id = addBody(world, {
      outline,
      holes,
      material: material ?? MATERIAL_NAMES[bodies.material[elder]],
      bends: bodies.kind[elder] === MESH || bodies.kind[elder] === LIQUID,
      traits: { ...traitsOfRow(world, elder), density, weight },
      tag: bodies.tag[elder],
    });
    const body = rowOf(world, id);
    placeRings(world, body, rings);
    bodies.areaGoal[body] = areaOf(rings);
    bodies.group[body] = bodies.group[elder];
    bodies.mask[body] = bodies.mask[elder];
    return id;
  });
  const children = ids.map((id) => rowOf(world, id));
  inheritMotion(world, parents, children);
  for (const child of children)
    [bodies.laggedX[child], bodies.laggedY[child]] = [bodies.velocityX[child], bodies.velocityY[child]];
  inheritPins(world, parents, children);
  for (const id of parentIds) removeBodyKeepingJoints(world, id, ids);
  return ids;
}

const particleRows = ({ bodies }: World, body: number) =>
  Array.from({ length: bodies.end[body] - bodies.first[body] }, (_, k) => bodies.first[body] + k);

/** The motion of several bodies as one: mass, centre, velocity, and inertia and angular momentum about that centre. */
function totalMotion(world: World, rows: readonly number[]) {
  const { mass: masses, centreX, centreY, velocityX, velocityY, spin, spread } = world.bodies;
  for (const body of rows) measureBody(world, body);
  const mass = sum(rows.map((body) => masses[body]));
  const mean = (column: Float64Array) => sum(rows.map((body) => masses[body] * column[body])) / mass;
  const [x, y, vx, vy] = [centreX, centreY, velocityX, velocityY].map(mean);
  let [inertia, angularMomentum] = [0, 0];
  for (const body of rows) {
    const [rx, ry] = [centreX[body] - x, centreY[body] - y];
    const own = masses[body] * spread[body];
    inertia += own + masses[body] * (rx * rx + ry * ry);
    angularMomentum += own * spin[body] + masses[body] * (rx * velocityY[body] - ry * velocityX[body]);
  }
  return { x, y, vx, vy, inertia, angularMomentum };
}

/** Each new particle moves as the nearest old one did. One rigid motion of them all then makes the momenta exact. */
function inheritMotion(world: World, parents: readonly number[], children: readonly number[]): void {
  const { particles, bodies } = world;
  const oldRows = parents.flatMap((parent) => particleRows(world, parent));
  const oldPoints = parents.flatMap((parent) => pointsOfRow(world, parent));
  for (const i of children.flatMap((child) => particleRows(world, child))) {
    const old = oldRows[nearestIndex(oldPoints, [particles.x[i], particles.y[i]])];
    particles.vx[i] = particles.vx[old];
    particles.vy[i] = particles.vy[old];
  }
  const [before, after] = [totalMotion(world, parents), totalMotion(world, children)];
  const spin = (before.angularMomentum - after.angularMomentum) / after.inertia;
  for (const child of children) {
    const [rx, ry] = [bodies.centreX[child] - after.x, bodies.centreY[child] - after.y];
    world.change.x = before.vx - after.vx - spin * ry;
    world.change.y = before.vy - after.vy + spin * rx;
    world.change.spin = spin;
    addMotion(world, child, world.change);
    measureBody(world, child);
  }
}

/** The body that holds a point, or else the nearest. */
function holderOf(world: World, rows: readonly number[], point: Point): number {
  const regions = rows.map((body) => ringsOfRow(world, body));
  const distances = regions.map((rings) => (isIn(rings, point) ? 0 : distanceToRegionEdge(rings, point)));
  return rows[distances.indexOf(Math.min(...distances))];
}

function inheritPins(world: World, parents: readonly number[], children: readonly number[]): void {
  const { particles, bodies } = world;
  for (const i of parents.flatMap((parent) => particleRows(world, parent))) {
    if (!particles.pinned[i]) continue;
    const point: Point = [particles.x[i], particles.y[i]];
    const child = holderOf(world, children, point);
    setPinned(world, bodies.id[child], nearestIndex(pointsOfRow(world, child), point), true);
    if (bodies.rooted[parents[0]]) markRooted(world, child);
  }
}

/** Moves each joint and grab of a body to the heir that is now where it holds, and removes the body. */
export function removeBodyKeepingJoints(world: World, id: number, heirIds: readonly number[]): void {
  const { joints, grabs } = world;
  const parent = rowOf(world, id);
  const children = heirIds.map((heir) => rowOf(world, heir));
  for (let joint = joints.count - 1; joint >= 0 && children.length > 0; joint--) {
    if (joints.a[joint] !== parent && joints.b[joint] !== parent) continue;
    const isA = joints.a[joint] === parent;
    const point = jointEnds(world, joint)[isA ? 0 : 1];
    const child = holderOf(world, children, point);
    const place = placeAt(world, child, point);
    if (isA) [joints.a[joint], joints.placeAX[joint], joints.placeAY[joint]] = [child, ...place];
    else [joints.b[joint], joints.placeBX[joint], joints.placeBY[joint]] = [child, ...place];
    joints.cos[joint] = joints.sin[joint] = 0;
    if (joints.rope[joint] === id) joints.rope[joint] = world.bodies.id[child];
    if (joints.a[joint] === joints.b[joint]) removeJoint(world, joints.id[joint]);
  }
  for (let row = 0; row < grabs.count && children.length > 0; row++) {
    if (grabs.body[row] !== parent) continue;
    const point = heldPoint(world, row);
    grabs.body[row] = holderOf(world, children, point);
    [grabs.placeX[row], grabs.placeY[row]] = placeAt(world, grabs.body[row], point);
  }
  threadJoints(world);
  removeBody(world, id);
}
