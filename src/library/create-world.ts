import { USUAL } from '../level/index.ts';
import { TICK } from '../math/index.ts';
import { changeSettings, World as Engine } from '../physics/index.ts';
import { addBody } from './body.ts';
import {
  checked,
  type CheckedLevel,
  checkedLevel,
  checkedThing,
  refusal,
  WORLD_CHANGES,
  WORLD_OPTIONS,
} from './checks.ts';
import { dropsOf } from './columns.ts';
import { contactsOf } from './contacts.ts';
import { defineSettings } from './handle.ts';
import { addCheckedJoint, addJoint, asJoint } from './joint.ts';
import { castRay, findBodiesIn, findBodyAt, findTerrainAt, sliceAlong } from './queries.ts';
import { SensorHandle } from './sensor.ts';
import type { WorldSpec } from './specs.ts';
import { STATES, WorldState } from './state.ts';
import { TerrainHandle } from './terrain.ts';
import type { Snapshot, World } from './types.ts';
import { addWater, removeWater } from './water.ts';

/**
 * Makes a world on the game's own engine, empty or from a level. Of a puzzle, the hero becomes a plain ball after the
 * other bodies, and the jar, the cherries and the machines are left out. With `sleeping: false`, bodies at rest are
 * still solved. `Data` is the type of the `data` that you give to things.
 */
export function createWorld<Data = unknown>(
  level: WorldSpec<NoInfer<Data>> = {},
  options: { readonly sleeping?: boolean | undefined } = {},
): World<Data> {
  const { sleeping = true } = checked('createWorld', ['options'], WORLD_OPTIONS, options);
  const state = build(checkedLevel('createWorld', level), sleeping);
  const world = faceOf(state);
  defineSettings(world, 'world', ['gravity', 'airDrag'], (_, name) => {
    const { gravity, airDrag } = state.engine.settings;
    return name === 'gravity' ? [...gravity] : airDrag;
  });
  STATES.set(world, state);
  return Object.seal(world) as World<Data>;
}

/** In the order of `buildWorld`, so that a level runs to the same bits as in the game. */
function build(level: CheckedLevel, sleeping: boolean): WorldState {
  const { gravity = USUAL.gravity, airDrag = 0, hero } = level;
  const state = new WorldState(new Engine({ gravity, airDrag, sleeping }), level.theme);
  for (const piece of level.terrain) state.terrain.add(new TerrainHandle(state, piece));
  state.layTerrain();
  const keys = new Map(level.bodies.map((body, index) => [body.id, addBody(state, body, index).key]));
  for (const joint of level.joints) addCheckedJoint(state, joint, keys);
  if (hero) {
    const { at, radius = 0.5, colour = 'strawberry' } = hero;
    addBody(state, { id: 'hero', outline: { circle: at, radius }, colour });
  }
  for (const pool of level.water) addWater(state, pool);
  return state;
}

function faceOf(state: WorldState): Omit<World, 'gravity' | 'airDrag'> {
  const { engine } = state;
  const moments = new WeakMap<Snapshot, () => void>();
  return {
    step(seconds?: unknown) {
      // Anything else is let pass, since a timer or an event may call this with an argument of its own.
      if (typeof seconds === 'number' && seconds !== TICK) {
        throw refusal('world.step', [], 'is always 1/60 s; createTicker turns other times into steps');
      }
      state.step();
    },
    set(changes) {
      const { settings } = engine;
      const { gravity = settings.gravity, airDrag = settings.airDrag } = checked(
        'world.set',
        [],
        WORLD_CHANGES,
        changes,
      );
      changeSettings(engine, { gravity, airDrag });
    },

    get bodies() {
      return state.bodies.all.slice();
    },
    get terrain() {
      return state.terrain.all.slice();
    },
    get joints() {
      return state.joints.all.map(asJoint);
    },
    get sensors() {
      return state.sensors.all.slice();
    },
    get grabs() {
      return state.grabs.all.slice();
    },
    water: () => dropsOf(engine),

    addBody: (spec) => addBody(state, checkedThing('world.addBody', 'bodies', spec)),
    addTerrain: (spec) =>
      state.terrain.add(new TerrainHandle(state, checkedThing('world.addTerrain', 'terrain', spec))),
    addJoint: (spec: unknown) => addJoint(state, spec) as never,
    addSensor: (spec) => state.sensors.add(new SensorHandle(state, spec)),
    addWater: (spec) => addWater(state, checkedThing('world.addWater', 'water', spec)),
    removeWater: (outline) => removeWater(state, outline),

    contacts: () => contactsOf(state),
    tears: () => state.tears.map(({ body, pieces }) => ({ body, pieces: pieces.slice() })),
    breaks: () => state.breaks.map(({ joint, point }) => ({ joint, point: [...point] })),
    bodyAt: (point, options) => findBodyAt(state, point, options),
    terrainAt: (point) => findTerrainAt(state, point),
    bodiesIn: (outline, options) => findBodiesIn(state, outline, options),
    raycast: (from, to, options) => castRay(state, from, to, options),

    slice: (from, to, options) => sliceAlong(state, from, to, options),
    snapshot() {
      const snapshot = Object.freeze({}) as Snapshot;
      moments.set(snapshot, state.save());
      return snapshot;
    },
    restore(snapshot) {
      const comeBack = moments.get(snapshot);
      if (!comeBack) throw refusal('world.restore', [], 'needs a snapshot that this same world took');
      comeBack();
    },
  };
}
