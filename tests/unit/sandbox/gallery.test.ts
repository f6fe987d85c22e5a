import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readLevel, writeLevel } from '../../../src/level/index.ts';
import { findSelfCrossing, signedArea } from '../../../src/math/index.ts';
import { isInTerrain, outlineOf, rowOf } from '../../../src/physics/index.ts';
import { countBodies } from '../../../src/sandbox/index.ts';
import { open } from './bench.ts';

const LEVELS = new URL('../../../levels/', import.meta.url);
const shipped = readdirSync(LEVELS, { recursive: true }).filter((file) => file.endsWith('.json'));
const gallery = shipped.filter((file) => file.startsWith('gallery'));
const read = (file) => readLevel(readFileSync(new URL(file, LEVELS)));

function watch(scene, seconds) {
  const { sandbox, run } = open(read(gallery.find((file) => file.endsWith(`-${scene}.json`))));
  run(60 * seconds);
  const { world, level, bodyIds } = sandbox.game;
  const row = (body) =>
    rowOf(world, bodyIds[typeof body === 'number' ? body : level.bodies.findIndex(({ id }) => id === body)]);
  return { ...world.bodies, row, world, bodyIds };
}

test.each(shipped)('%s opens, takes an edit, and saves with nothing lost', (file) => {
  const level = read(file);
  const { sandbox, use } = open({ bounds: undefined, ...level });
  use('add', [[0, 900]]);
  const saved = readLevel(writeLevel(sandbox.level));
  expect({ ...saved, bodies: saved.bodies.slice(0, -1) }).toEqual(level);
});

test('the gallery has at least ten scenes', () => expect(gallery.length).toBeGreaterThanOrEqual(10));

test.each(gallery)('%s is lively from the start, and runs soundly', (file) => {
  const { sandbox, run } = open(read(file));
  const { world, level, bounds } = sandbox.game;
  run(30);
  expect(
    Math.max(...world.bodies.velocityX.map((x, row) => Math.hypot(x, world.bodies.velocityY[row]))),
  ).toBeGreaterThan(0.5);
  run(150);
  expect(countBodies(sandbox.game)).toBeGreaterThanOrEqual(level.bodies.length);
  const { centreX, centreY, tag, id, count } = world.bodies;
  for (let row = 0; row < count; row++) {
    if (tag[row] < 0) continue;
    expect(centreY[row]).toBeGreaterThan(bounds[1]);
    expect(isInTerrain(world, [centreX[row], centreY[row]])).toBe(false);
    expect(findSelfCrossing(outlineOf(world, id[row]))).toBeUndefined();
  }
});

describe('each scene shows what it says', () => {
  test('the car drives over the hills', () => {
    const { centreX, row } = watch('jelly-car', 6);
    expect(centreX[row('car')]).toBeGreaterThan(4);
  });

  test('shape damping keeps a spin, and drag does not', () => {
    const { spin, row } = watch('damping', 3);
    expect(spin[row('damped-star')]).toBeCloseTo(5, 0);
    expect(spin[row('dragged-star')]).toBeLessThan(0.5);
  });

  test('the pendulum keeps its length, and the decagon its area', () => {
    const { centreX, centreY, restArea, row, world, bodyIds } = watch('pendulum', 2);
    expect(Math.hypot(centreX[row('bob')] + 3, centreY[row('bob')] - 7.2)).toBeCloseTo(Math.sqrt(20), 2);
    expect(outlineOf(world, bodyIds[1])).toHaveLength(10);
    expect(signedArea(outlineOf(world, bodyIds[1])) / restArea[row(1)]).toBeCloseTo(1, 2);
  });

  test('the bridge carries its load, and the see-saw throws its star', () => {
    const [bridge, seeSaw] = [watch('bridge', 3), watch('see-saw', 1.7)];
    expect(bridge.centreY[bridge.row('plank-5')]).toBeGreaterThan(1.5);
    expect(seeSaw.centreY[seeSaw.row(1)]).toBeGreaterThan(5);
  });
});
