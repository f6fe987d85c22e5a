import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { boundKeysOf, readLevel, writeLevel } from '../../../src/level/index.ts';
import { findSelfCrossing, signedArea } from '../../../src/math/index.ts';
import { isInTerrain, outlineOf, rowOf } from '../../../src/physics/index.ts';
import { poseOf } from '../../../src/sandbox/build/links.ts';
import { open } from './bench.ts';

const LEVELS = new URL('../../../levels/', import.meta.url);
const shipped = readdirSync(LEVELS, { recursive: true }).filter((file) => file.endsWith('.json'));
const gallery = shipped.filter((file) => file.startsWith('gallery'));
const read = (file) => readLevel(readFileSync(new URL(file, LEVELS)));

/** Opens a scene. `hold` runs it with keys down, and `watch` is called after each tick. */
function visit(scene) {
  const { sandbox, run } = open(read(gallery.find((file) => file.endsWith(`-${scene}.json`))));
  const { world, level, bodyIds, machines, events } = sandbox.game;
  const idOf = (body) => bodyIds[typeof body === 'number' ? body : level.bodies.findIndex(({ id }) => id === body)];
  const heard = [];
  return {
    world,
    heard,
    idOf,
    read: (body, column) => world.bodies[column][rowOf(world, idOf(body))],
    /** In degrees, either way. */
    tilt: (body) => Math.abs((poseOf(world, idOf(body)).angle * 180) / Math.PI),
    isDown: (plate) => machines.find(({ id }) => id === plate).on,
    hold(seconds, held = {}, watch = undefined) {
      for (let tick = 0; tick < 60 * seconds; tick++) {
        sandbox.held = typeof held === 'function' ? held(tick) : held;
        run(1);
        heard.push(...events.map(({ kind }) => kind));
        watch?.();
      }
    },
  };
}

test.each(shipped)('%s opens, takes an edit, and saves with nothing lost', (file) => {
  const level = read(file);
  const { sandbox, use } = open({ bounds: undefined, ...level });
  use('add', [[0, 900]]);
  const saved = readLevel(writeLevel(sandbox.level));
  expect({ ...saved, bodies: saved.bodies.slice(0, -1) }).toEqual(level);
});

test('the gallery has at least ten scenes', () => expect(gallery.length).toBeGreaterThanOrEqual(10));

const ARROWS = { left: '←', right: '→', jump: '↑', down: '↓', melt: 'Z' };

test.each(gallery)('%s names each of its keys, and runs soundly while they are held', (file) => {
  const { sandbox, run } = open(read(file));
  const { world, level, bounds } = sandbox.game;
  const keys = [...boundKeysOf(level).keys()];
  expect(level.notes.match(/[←→↑↓]|\bZ\b/g)?.toSorted() ?? []).toEqual(keys.map((key) => ARROWS[key]).toSorted());
  for (const key of [undefined, ...keys]) {
    sandbox.held = key ? { [key]: true } : {};
    run(40);
  }
  const { centreX, centreY, tag, id, count, rooted } = world.bodies;
  expect(new Set(tag.subarray(0, count).filter((each) => each >= 0)).size).toBe(level.bodies.length);
  for (let row = 0; row < count; row++) {
    if (tag[row] < 0) continue;
    expect(centreY[row]).toBeGreaterThan(bounds[1]);
    if (!rooted[row]) expect(isInTerrain(world, [centreX[row], centreY[row]])).toBe(false);
    expect(findSelfCrossing(outlineOf(world, id[row]))).toBeUndefined();
  }
});

describe('each scene does what it says', () => {
  test('the Playroom’s letters stay standing, and its plate waits for the player', () => {
    const scene = visit('playroom');
    scene.hold(8);
    expect(Math.max(...[0, 1, 2, 3].map(scene.tilt))).toBeLessThan(12);
    expect(scene.isDown('plate')).toBe(false);
  });

  test.each([
    ['flat out', () => ({ right: true })],
    ['with fizz', () => ({ right: true, jump: true })],
    ['in fits and starts', (tick) => ({ right: tick % 90 < 50 })],
  ])('the car gets to the finish on its wheels, %s', (_, keys) => {
    const scene = visit('jelly-car');
    let steepest = 0;
    const watch = () => (steepest = Math.max(steepest, scene.tilt('car')));
    while (!scene.isDown('finish') && scene.world.ticks < 30 * 60) scene.hold(1 / 60, keys(scene.world.ticks), watch);
    expect(scene.isDown('finish')).toBe(true);
    expect(steepest).toBeLessThan(60);
  });

  test('the bridge stands until it is overloaded', () => {
    const scene = visit('bridge');
    scene.hold(3);
    scene.hold(1.5, { down: true });
    expect(scene.heard).not.toContain('snap');
    scene.hold(8, { down: true });
    expect(scene.heard).toContain('snap');
  });

  test('the see-saw throws its star', () => {
    const scene = visit('see-saw');
    scene.hold(1.6);
    expect(scene.read(2, 'centreY')).toBeGreaterThan(4);
  });

  test('the dominoes fall as far as the plate, and stand up again', () => {
    const scene = visit('dominoes');
    scene.hold(6, (tick) => ({ down: tick === 0 }));
    expect(scene.isDown('end')).toBe(true);
    scene.hold(3, { jump: true });
    scene.hold(1);
    expect(Math.max(...[0, 4, 8].map(scene.tilt))).toBeLessThan(3);
  });

  test('the works fill their bowl only with the fan on', () => {
    const scene = visit('factory');
    scene.hold(6);
    expect(scene.isDown('bowl')).toBe(false);
    scene.hold(8, { jump: true });
    expect(scene.isDown('bowl')).toBe(true);
  });

  test('the car tears the jelly, and the tower stands until it is bombed', () => {
    const [tug, tower] = [visit('tug-of-war'), visit('demolition')];
    tug.hold(1);
    tower.hold(2);
    expect([...tug.heard, ...tower.heard].filter((kind) => ['slice', 'snap'].includes(kind))).toEqual([]);
    tug.hold(4, { right: true });
    tower.hold(1, { down: true });
    expect([tug.heard.includes('slice'), tower.heard.includes('blast')]).toEqual([true, true]);
  });

  test('shape damping keeps a spin, and drag does not', () => {
    const scene = visit('damping');
    scene.hold(3);
    expect(scene.read('damped-star', 'spin')).toBeCloseTo(5, 0);
    expect(scene.read('dragged-star', 'spin')).toBeLessThan(0.5);
  });

  test('the pendulum keeps its length, and the decagon its area under the press', () => {
    const { hold, read, world, idOf } = visit('pendulum');
    hold(2, { down: true, right: true });
    expect(Math.hypot(read('bob', 'centreX') + 3, read('bob', 'centreY') - 7.2)).toBeCloseTo(Math.sqrt(20), 2);
    expect(outlineOf(world, idOf(1))).toHaveLength(10);
    expect(read(1, 'top')).toBeLessThan(2);
    expect(signedArea(outlineOf(world, idOf(1))) / read(1, 'restArea')).toBeCloseTo(1, 2);
  });
});
