import { anticlockwise, type Point, type Polygon, signedArea } from '../../math/index.ts';
import { forgetContacts } from '../collision/memory.ts';
import { removeJoint } from '../constraints/joints.ts';
import { startMending } from '../constraints/shape.ts';
import { check, checkOutline, checkVector } from '../guards.ts';
import { MATERIAL_NAMES, type MaterialName, MATERIALS, type Traits } from '../materials.ts';
import { CLAIM_MARGIN } from '../tuning.ts';
import type { World } from '../world.ts';
import { checkTraits, kick, setTraits } from './control.ts';
import { measureBody } from './measure.ts';
import { setRestShape } from './rest-shape.ts';
import { rowOf } from './rows.ts';
import { unsettle, wake } from './sleep.ts';
import { DRIVEN, MESH, WHOLE } from './tables.ts';

export interface BodySpec {
  /** A simple polygon, wound either way. Its points become the particles, and its shape the rest shape. */
  readonly outline: Polygon;
  readonly material?: MaterialName;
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
  const { structure, ...traits } = { ...MATERIALS[material], ...spec.traits };
  checkOutline('outline', spec.outline);
  checkVector('velocity', velocity, 'velocity');
  check('spin', spin, 'spin');
  checkTraits(traits);
  const outline = anticlockwise(spec.outline);
  const area = check("the outline's area", signedArea(outline), 'area');

  const body = addRows(world, outline);
  bodies.material[body] = MATERIAL_NAMES.indexOf(material);
  bodies.kind[body] = spec.driven ? DRIVEN : structure === 'mesh' ? MESH : WHOLE;
  bodies.tag[body] = tag;
  bodies.restArea[body] = bodies.areaGoal[body] = area;
  if (spec.driven) {
    bodies.pinCount[body] = outline.length;
    particles.inverseMass.fill(0, bodies.first[body], bodies.end[body]);
  }
  setRestShape(world, body, outline);
  setTraits(world, bodies.id[body], traits);
  measureBody(world, body);
  kick(world, bodies.id[body], velocity[0], velocity[1], spin);
  return bodies.id[body];
}

/** Appends a body's row and its particles, at rest and linked in a ring, and returns the row. */
export function addRows(world: World, points: Polygon): number {
  const { particles, bodies } = world;
  const body = bodies.addBlank();
  const first = particles.addBlank(points.length);
  bodies.id[body] = world.nextId++;
  bodies.first[body] = first;
  bodies.end[body] = particles.count;
  bodies.cos[body] = 1;
  bodies.firstJointEnd[body] = bodies.firstMemory[body] = -1;
  points.forEach((_, k) => {
    particles.inverseMass[first + k] = 1;
    particles.next[first + k] = first + ((k + 1) % points.length);
    particles.previous[particles.next[first + k]] = first + k;
  });
  placeParticles(world, body, points);
  return body;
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

/** Removes a body with its joints and grabs, and wakes whatever it held up. */
export function removeBody(world: World, id: number): void {
  const { particles, bodies, joints, grabs } = world;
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
  bodies.splice(body, 1);
  particles.splice(first, size);
  shiftParticleRows(world, first, body, -size);
  for (const rows of [joints.a, joints.b, grabs.body]) {
    rows.forEach((other, row) => (rows[row] = other > body ? other - 1 : other));
  }
}

/** Mends the references to particles that have moved by `shift` rows, from the given particle and body on. */
export function shiftParticleRows(world: World, particle: number, body: number, shift: number): void {
  const { particles, bodies } = world;
  forgetContacts(world);
  for (let i = particle; i < particles.count; i++) {
    particles.next[i] += shift;
    particles.previous[i] += shift;
  }
  for (let row = body; row < bodies.count; row++) {
    bodies.first[row] += shift;
    bodies.end[row] += shift;
  }
}

function wakeAround(world: World, body: number): void {
  const { left, bottom, right, top, count } = world.bodies;
  for (let other = 0; other < count; other++) {
    const apartX = Math.max(left[other] - right[body], left[body] - right[other]);
    const apartY = Math.max(bottom[other] - top[body], bottom[body] - top[other]);
    if (Math.max(apartX, apartY) < CLAIM_MARGIN) wake(world, other);
  }
}

/** Moves a body's particles to any pose, however knotted, and stops them. The body eases back to its rest shape. */
export function poseBody(world: World, id: number, points: Polygon): void {
  const body = rowOf(world, id);
  checkOutline('pose', points);
  const size = world.bodies.end[body] - world.bodies.first[body];
  if (points.length !== size) throw new RangeError(`pose needs ${size} points, but has ${points.length}`);
  wakeAround(world, body);
  placeParticles(world, body, points);
  if (world.bodies.kind[body] <= MESH) startMending(world, body);
  measureBody(world, body);
}
