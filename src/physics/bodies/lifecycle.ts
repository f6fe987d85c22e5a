import { areaOf, carryInside, meshOf, type Point, type Polygon, type Region, withHoles } from '../../math/index.ts';
import { clearContactCache } from '../collision/cache.ts';
import { removeJoint } from './joints.ts';
import { fitPose, startUntangling } from '../constraints/shape.ts';
import { check, checkOutline, checkVector } from '../guards.ts';
import { MATERIAL_NAMES, type MaterialName, MATERIALS, type Traits } from '../materials.ts';
import type { World } from '../world.ts';
import { checkTraits, kick, setTraits } from './control.ts';
import { shareOutMass } from './mass.ts';
import { measureBody } from './measure.ts';
import { setRestShape } from './rest-shape.ts';
import { pointsOfRow, ringsOfRow, rowOf } from './rows.ts';
import { unsettle, wakeAround } from './sleep.ts';
import { DRIVEN, LIQUID, MESH, RIGID, WHOLE } from './tables.ts';

export interface BodySpec {
  /** A simple polygon, wound either way. Its points become the particles, and its shape the rest shape. */
  readonly outline: Polygon;
  /** Simple polygons inside the outline, apart from it and from each other. */
  readonly holes?: readonly Polygon[];
  readonly material?: MaterialName;
  /** With false, a material that would be a mesh keeps its shape as a whole, as gummy does. */
  readonly bends?: boolean;
  /** Whether each point of the outline weighs the same, in place of the mass being spread over the area. Not for a mesh. */
  readonly equalMasses?: boolean;
  /** Where the body differs from its material. */
  readonly traits?: Partial<Traits>;
  readonly velocity?: Point;
  /** In rad/s, anticlockwise. */
  readonly spin?: number;
  readonly tag?: number;
  /** Whether the body moves only as `drive` tells it: a platform or a door. It passes through terrain. */
  readonly driven?: boolean;
}

/** Adds a body and returns its id. It may overlap anything, and eases out. */
export function addBody(world: World, spec: BodySpec): number {
  const { particles, bodies } = world;
  const { material = 'jelly', velocity = [0, 0], spin = 0, tag = 0 } = spec;
  if (!MATERIAL_NAMES.includes(material)) throw new RangeError(`There is no material "${material}"`);
  const { structure, compressible, ...traits } = { ...MATERIALS[material], ...spec.traits };
  checkOutline('outline', spec.outline);
  spec.holes?.forEach((hole, index) => checkOutline(`holes[${index}]`, hole));
  checkVector('velocity', velocity, 'velocity');
  check('spin', spin, 'spin');
  checkTraits(traits);
  // A liquid could not keep a hole.
  const rings = withHoles(spec.outline, structure === 'liquid' ? [] : spec.holes);
  const area = check("the outline's area", areaOf(rings), 'area');
  // An outline that touches itself has no mesh, and keeps its shape as a whole.
  const mesh = structure === 'mesh' && spec.bends !== false && !spec.driven ? meshOf(rings) : undefined;

  const body = addRows(world, rings, mesh?.points.length);
  bodies.material[body] = MATERIAL_NAMES.indexOf(material);
  bodies.kind[body] = spec.driven ? DRIVEN : mesh ? MESH : structure === 'liquid' ? LIQUID : WHOLE;
  bodies.compressible[body] = Number(compressible && mesh !== undefined);
  bodies.tag[body] = tag;
  bodies.restArea[body] = bodies.areaGoal[body] = area;
  if (spec.driven) {
    bodies.pinCount[body] = bodies.end[body] - bodies.first[body];
    particles.pinned.fill(1, bodies.first[body], bodies.end[body]);
  }
  placeParticles(world, body, mesh?.points ?? rings.flat());
  // A driven body turns about the mean of its points.
  const isEven = !mesh && (spec.equalMasses ?? spec.driven);
  const shares = isEven ? rings.flat().map((_, __, { length }) => 1 / length) : shareOutMass(rings, mesh);
  setRestShape(world, body, rings, shares, mesh);
  setTraits(world, bodies.id[body], traits);
  measureBody(world, body);
  kick(world, bodies.id[body], velocity[0], velocity[1], spin);
  return bodies.id[body];
}

/** Appends a body's row, and `count` particles of which the first are linked in rings. Returns the row. */
export function addRows(world: World, rings: Region, count = rings.flat().length): number {
  const { particles, bodies } = world;
  const body = bodies.addBlank();
  const first = particles.addBlank(count);
  bodies.id[body] = world.nextId++;
  bodies.first[body] = bodies.outlineEnd[body] = first;
  bodies.end[body] = particles.count;
  bodies.firstTriangle[body] = bodies.endTriangle[body] = world.triangles.count;
  bodies.cos[body] = bodies.group[body] = 1;
  bodies.mask[body] = ~0;
  particles.pointed.fill(1, first, particles.count);
  bodies.firstJointEnd[body] = bodies.firstCached[body] = -1;
  for (let i = first; i < particles.count; i++) particles.next[i] = particles.previous[i] = i;
  for (const ring of rings) {
    linkRing(world, bodies.outlineEnd[body], ring.length);
    bodies.outlineEnd[body] += ring.length;
  }
  return body;
}

export function linkRing({ particles: { next, previous } }: World, first: number, count: number): void {
  for (let k = 0; k < count; k++) {
    next[first + k] = first + ((k + 1) % count);
    previous[next[first + k]] = first + k;
  }
}

/** Puts a body's particles at the given points, at rest. */
export function placeParticles(world: World, body: number, points: Polygon): void {
  const { particles } = world;
  const first = world.bodies.first[body];
  points.forEach(([x, y], k) => {
    particles.x[first + k] = particles.lastX[first + k] = x;
    particles.y[first + k] = particles.lastY[first + k] = y;
    particles.vx[first + k] = particles.vy[first + k] = 0;
  });
  unsettle(world, body);
}

/** Puts a body's outline and holes at the given points, at rest, and carries the particles inside along. */
export function placeRings(world: World, body: number, rings: Region): void {
  const rest = ringsOfRow(world, body, 'rest');
  const inside = pointsOfRow(world, body, 'rest').slice(rest.flat().length);
  placeParticles(world, body, [...rings.flat(), ...inside.map((point) => carryInside(rest, rings, point))]);
  fitPose(world, body);
}

/** Removes a body with its joints and grabs, and wakes whatever it held up. */
export function removeBody(world: World, id: number): void {
  const { particles, triangles, bodies, joints, grabs } = world;
  const body = rowOf(world, id);
  wakeAround(world, body);
  for (let joint = joints.count - 1; joint >= 0; joint--) {
    if (joints.a[joint] === body || joints.b[joint] === body || joints.rope[joint] === id)
      removeJoint(world, joints.id[joint]);
  }
  for (let row = grabs.count - 1; row >= 0; row--) {
    if (grabs.body[row] === body) grabs.splice(row, 1);
  }

  const first = bodies.first[body];
  const size = bodies.end[body] - first;
  const firstTriangle = bodies.firstTriangle[body];
  const triangleCount = bodies.endTriangle[body] - firstTriangle;
  bodies.splice(body, 1);
  particles.splice(first, size);
  triangles.splice(firstTriangle, triangleCount);
  for (let row = body; row < bodies.count; row++) {
    bodies.firstTriangle[row] -= triangleCount;
    bodies.endTriangle[row] -= triangleCount;
  }
  shiftParticleRows(world, first, body, -size);
  for (const rows of [joints.a, joints.b, grabs.body]) {
    rows.forEach((other, row) => (rows[row] = other > body ? other - 1 : other));
  }
}

/** Mends the references to particles that have moved by `shift` rows, from the given particle and body on. */
export function shiftParticleRows(world: World, particle: number, body: number, shift: number): void {
  const { particles, bodies } = world;
  clearContactCache(world);
  for (let i = particle; i < particles.count; i++) {
    particles.next[i] += shift;
    particles.previous[i] += shift;
  }
  for (let row = body; row < bodies.count; row++) {
    bodies.first[row] += shift;
    bodies.outlineEnd[row] += shift;
    bodies.end[row] += shift;
  }
}

/** Moves a body's outline and holes to any pose, however knotted, and stops it. It eases back to its rest shape. */
export function poseBody(world: World, id: number, ...rings: Region): void {
  const body = rowOf(world, id);
  for (const ring of rings) checkOutline('pose', ring);
  const [needed, given] = [ringsOfRow(world, body), rings].map((each) => each.map(({ length }) => length).join(' + '));
  if (given !== needed) throw new RangeError(`pose needs ${needed} points, but has ${given}`);
  wakeAround(world, body);
  placeRings(world, body, rings);
  if (world.bodies.kind[body] < RIGID) startUntangling(world, body);
  measureBody(world, body);
}
