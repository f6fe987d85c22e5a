// What rules and tools may do to a body between ticks.
import { check } from '../guards.ts';
import type { Traits } from '../materials.ts';
import type { RANGES } from '../tuning.ts';
import type { World } from '../world.ts';
import { measureBody } from './measure.ts';
import { rowOf } from './rows.ts';
import { wake } from './sleep.ts';

const RANGE_OF_TRAIT: Record<keyof Traits, keyof typeof RANGES> = {
  density: 'density',
  stiffness: 'stiffness',
  skinStiffness: 'stiffness',
  damping: 'damping',
  friction: 'friction',
  restitution: 'restitution',
  inflation: 'inflation',
  stickiness: 'stickiness',
  plasticity: 'plasticity',
  weight: 'weight',
  drag: 'drag',
};

const entriesOf = (traits: Partial<Traits>) => Object.entries(traits) as [keyof Traits, number][];

export function checkTraits(traits: Partial<Traits>): void {
  for (const [name, value] of entriesOf(traits)) {
    if (!(name in RANGE_OF_TRAIT)) throw new RangeError(`There is no trait "${name}"`);
    check(name, value, RANGE_OF_TRAIT[name]);
  }
}

export function traitsOfRow({ bodies }: World, body: number): Traits {
  const names = Object.keys(RANGE_OF_TRAIT) as (keyof Traits)[];
  return Object.fromEntries(names.map((name) => [name, bodies[name][body]])) as Record<keyof Traits, number>;
}

export function setTraits(world: World, id: number, traits: Partial<Traits>): void {
  const { particles, bodies } = world;
  const body = rowOf(world, id);
  checkTraits(traits);
  for (const [name, value] of entriesOf(traits)) bodies[name][body] = value;
  bodies.mass[body] = bodies.density[body] * bodies.restArea[body];
  for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
    if (particles.inverseMass[i] > 0) particles.inverseMass[i] = inverseParticleMass(world, body);
  }
  wake(world, body);
}

const inverseParticleMass = ({ bodies }: World, body: number) =>
  (bodies.end[body] - bodies.first[body]) / bodies.mass[body];

/** Fixes a particle where it is, or frees it. `index` counts anticlockwise along the body's outline. */
export function setPinned(world: World, id: number, index: number, pinned: boolean): void {
  const { particles, bodies } = world;
  const body = rowOf(world, id);
  const i = bodies.first[body] + index;
  if (!Number.isInteger(index) || index < 0 || i >= bodies.end[body]) {
    throw new RangeError(`Body ${id} has no particle ${index}`);
  }
  bodies.pinCount[body] += Number(pinned) - Number(particles.inverseMass[i] === 0);
  particles.inverseMass[i] = pinned ? 0 : inverseParticleMass(world, body);
  wake(world, body);
}

/** Adds a rigid motion to the body: a velocity in m/s, and a spin about its centre in rad/s. */
export function kick(world: World, id: number, velocityX: number, velocityY: number, spin = 0): void {
  check('velocity x', velocityX, 'velocity');
  check('velocity y', velocityY, 'velocity');
  check('spin', spin, 'spin');
  addMotion(world, rowOf(world, id), velocityX, velocityY, spin);
}

export function addMotion(world: World, body: number, velocityX: number, velocityY: number, spin: number): void {
  const { particles, bodies } = world;
  for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
    particles.vx[i] += velocityX - spin * (particles.y[i] - bodies.centreY[body]);
    particles.vy[i] += velocityY + spin * (particles.x[i] - bodies.centreX[body]);
  }
  measureBody(world, body);
  wake(world, body);
}

/** Applies an impulse, in N s, to the body as a whole, along a line through the point (x, y). */
export function applyImpulse(world: World, id: number, impulseX: number, impulseY: number, x: number, y: number): void {
  const { bodies } = world;
  const body = rowOf(world, id);
  check('impulse x', impulseX, 'impulse');
  check('impulse y', impulseY, 'impulse');
  check('point x', x, 'coordinate');
  check('point y', y, 'coordinate');
  const moment = (x - bodies.centreX[body]) * impulseY - (y - bodies.centreY[body]) * impulseX;
  const spin = (moment * inverseParticleMass(world, body)) / bodies.spread[body];
  kick(world, id, impulseX / bodies.mass[body], impulseY / bodies.mass[body], spin);
}
