// From a level to a world.
import { nearestIndex, radians } from '../math/index.ts';
import {
  addBody,
  addJoint,
  addRope,
  fillWithWater,
  placeDrop,
  ringsOfRow,
  rowOf,
  setMotor,
  setPinned,
  setTerrain,
  takeRoot,
  type TerrainPiece,
  type Traits,
  World,
} from '../physics/index.ts';
import { USUAL } from './defaults.ts';
import { bodyRings, terrainOutline } from './outline.ts';
import { printOn } from './prints.ts';
import type { Level } from './schema/level.ts';
import type { LevelBody, LevelJoint, LevelTerrain, LevelWater } from './schema/things.ts';
import { SURFACES } from './surfaces.ts';

export interface BuiltLevel {
  readonly world: World;
  /** The ids in the world of the level's bodies and joints, in the level's order. A body's tag is its index there. */
  readonly bodyIds: readonly number[];
  readonly jointIds: readonly number[];
}

export function buildWorld(level: Level, { sleeping = true } = {}): BuiltLevel {
  const world = new World({ gravity: level.gravity ?? USUAL.gravity, airDrag: level.airDrag ?? 0, sleeping });
  setTerrain(world, level.terrain.map(terrainPiece));
  const bodyIds = level.bodies.map((body, index) => buildBody(world, body, index));
  const named = new Map(level.bodies.map(({ id }, index) => [id, bodyIds[index]]));
  const jointIds = level.joints.map((joint) => buildJoint(world, joint, (id) => named.get(id) ?? 0));
  for (const pool of level.water ?? []) buildWater(world, pool);
  return { world, bodyIds, jointIds };
}

export function buildWater(world: World, { outline, drops = [] }: LevelWater): void {
  if (outline) fillWithWater(world, terrainOutline(outline));
  for (const drop of drops) placeDrop(world, drop);
}

export const terrainPiece = ({ outline, surface = 'plain', ...numbers }: LevelTerrain): TerrainPiece => ({
  ...SURFACES[surface],
  ...given(numbers),
  outline: terrainOutline(outline),
});

/** The traits in which a body differs from its material. */
export function traitsOf(body: LevelBody): Partial<Traits> {
  const { density, stiffness, damping, inflation, friction, restitution, stickiness, drag, strength } = body;
  return given({ density, stiffness, damping, inflation, friction, restitution, stickiness, drag, strength });
}

const given = <Fields extends object>(fields: Fields) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<Fields>;

export function buildBody(world: World, body: LevelBody, tag: number, driven?: boolean): number {
  const { material, bends, equalMasses, velocity, spin, pins = [] } = body;
  const [outline, ...holes] = bodyRings(body);
  const id = addBody(world, {
    outline,
    holes,
    material,
    bends,
    equalMasses,
    traits: traitsOf(body),
    velocity,
    spin,
    tag,
    driven,
  });
  const particles = pins.length > 0 ? ringsOfRow(world, rowOf(world, id)).flat() : [];
  for (const pin of pins) setPinned(world, id, nearestIndex(particles, pin), true);
  if (body.picture) printOn(world, id, { ...body.picture, angle: radians(body.picture.angle ?? 0) });
  if (body.rooted) takeRoot(world, id);
  return id;
}

/** Returns a joint's id, or for a rope, which is a body, that body's. `idOf` turns a level's ids into the world's. */
export function buildJoint(world: World, joint: LevelJoint, idOf: (name: string) => number): number {
  const { at, strength } = joint;
  const [a, b] = [joint.body, joint.other].map((name) => (name === undefined ? undefined : idOf(name)));
  if (joint.kind === 'rope') {
    return addRope(world, { at, body: a }, { at: joint.to, body: b, loose: joint.loose }, joint.length, strength);
  }
  const ends = { a: idOf(joint.body), atA: at, b, strength };
  if (joint.kind === 'weld') return addJoint(world, { ...ends, limits: [0, 0] });
  if (joint.kind === 'hinge' || joint.kind === 'motor') {
    const id = addJoint(world, {
      ...ends,
      limits: joint.limits && [radians(joint.limits[0]), radians(joint.limits[1])],
    });
    if (joint.kind === 'motor') setMotor(world, id, joint.speed, joint.torque ?? USUAL.motorTorque);
    return id;
  }
  const compliance = joint.kind === 'spring' ? 1 / (joint.stiffness ?? USUAL.springStiffness) : 0;
  return addJoint(world, { ...ends, atB: joint.to, length: joint.length, compliance });
}
