// What rules and tools may do to a body between ticks.
import type { Point } from '../../math/index.ts';
import { placeAt } from '../constraints/anchor.ts';
import { fitPose } from '../constraints/shape.ts';
import { check, checkVector } from '../guards.ts';
import type { Traits } from '../materials.ts';
import { LEAST_FIRMNESS, type RANGES, RIGID_STIFFNESS, SHEAR_WAVE } from '../tuning.ts';
import type { World } from '../world.ts';
import { weigh } from './mass.ts';
import { addMotion, measureBody } from './measure.ts';
import { measureRigid } from './rigid.ts';
import { alertAll } from './roots.ts';
import { rowOf } from './rows.ts';
import { wake, wakeAround } from './sleep.ts';
import { isRigid, LIQUID, RIGID, WHOLE } from './tables.ts';

const RANGE_OF_TRAIT: Record<keyof Traits, keyof typeof RANGES> = {
  density: 'density',
  stiffness: 'stiffness',
  skinStiffness: 'stiffness',
  tension: 'tension',
  damping: 'damping',
  friction: 'friction',
  sideFriction: 'share',
  restitution: 'restitution',
  inflation: 'inflation',
  stickiness: 'stickiness',
  plasticity: 'plasticity',
  strength: 'strength',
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
  const { bodies } = world;
  const body = rowOf(world, id);
  checkTraits(traits);
  for (const [name, value] of entriesOf(traits)) bodies[name][body] = value;
  const thickness = bodies.thickness[body];
  bodies.waveSpeed[body] =
    bodies.kind[body] === LIQUID
      ? Math.sqrt((2 * bodies.tension[body]) / thickness)
      : Math.max(SHEAR_WAVE * bodies.stiffness[body], Math.sqrt(LEAST_FIRMNESS * thickness));
  if (bodies.kind[body] === WHOLE && bodies.stiffness[body] >= RIGID_STIFFNESS) {
    fitPose(world, body);
    bodies.kind[body] = RIGID;
  } else if (bodies.kind[body] === RIGID && bodies.stiffness[body] < RIGID_STIFFNESS) {
    bodies.kind[body] = WHOLE;
    world.particles.pointed.fill(1, bodies.first[body], bodies.end[body]);
  }
  if (isRigid(bodies.kind[body])) measureRigid(world, body);
  weigh(world, body);
  alertAll(world, body);
  wake(world, body);
}

/** Fixes a particle where it is, or frees it. `index` counts anticlockwise along the body's outline. */
export function setPinned(world: World, id: number, index: number, pinned: boolean): void {
  const { particles, bodies } = world;
  const body = rowOf(world, id);
  const i = bodies.first[body] + index;
  if (!Number.isInteger(index) || index < 0 || i >= bodies.end[body]) {
    throw new RangeError(`Body ${id} has no particle ${index}`);
  }
  bodies.pinCount[body] += Number(pinned) - particles.pinned[i];
  particles.pinned[i] = Number(pinned);
  weigh(world, body);
  wake(world, body);
}

/** Adds a rigid motion to the body: a velocity in m/s, and a spin about its centre in rad/s. */
export function kick(world: World, id: number, velocityX: number, velocityY: number, spin = 0): void {
  check('velocity x', velocityX, 'velocity');
  check('velocity y', velocityY, 'velocity');
  check('spin', spin, 'spin');
  const { bodies, change } = world;
  const body = rowOf(world, id);
  change.x = velocityX;
  change.y = velocityY;
  change.spin = spin;
  addMotion(world, body, change);
  bodies.laggedX[body] += velocityX;
  bodies.laggedY[body] += velocityY;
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
  const spin = moment / (bodies.mass[body] * bodies.spread[body]);
  kick(world, id, impulseX / bodies.mass[body], impulseY / bodies.mass[body], spin);
}

/** Applies an impulse, in N s, to the part of a body that is round a point. A mesh dents there, and ripples. */
export function poke(world: World, id: number, impulse: Point, point: Point): void {
  const body = rowOf(world, id);
  checkVector('impulse', impulse, 'impulse');
  checkVector('point', point, 'coordinate');
  if (isRigid(world.bodies.kind[body])) {
    applyImpulse(world, id, ...impulse, ...point);
    return;
  }
  const { particles, patch, correction } = world;
  const [placeX, placeY] = placeAt(world, body, point);
  weigh(world, body);
  patch.fit(world, { body, placeX, placeY });
  [correction.x, correction.y, correction.twist] = [...impulse, 0];
  patch.spread(particles, particles.vx, particles.vy, correction, 1);
  measureBody(world, body);
  wake(world, body);
}

/** Two bodies collide only if each one's group has a bit of the other's mask. The terrain collides with all. */
export function setFilter(world: World, id: number, group: number, mask: number): void {
  const body = rowOf(world, id);
  wakeAround(world, body);
  world.bodies.group[body] = group;
  world.bodies.mask[body] = mask;
}
