import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Game, Replay, solve } from '../../../src/game/index.ts';
import { bodyOutline, FORMAT, readLevel, validateLevel, writeLevel } from '../../../src/level/index.ts';
import { meanPoint } from '../../../src/math/index.ts';
import { MESH, RIGID, WHOLE } from '../../../src/physics/index.ts';
import { levelsIn } from '../game/room.ts';
import { IS_SOAK } from '../soak.ts';

const FIXTURES = new URL('fixtures/', import.meta.url);
const OLD = JSON.parse(readFileSync(new URL('format-1.json', FIXTURES), 'utf8'));
const kindsOf = (level) => [...new Game(level).world.bodies.kind.subarray(0, level.bodies.length)];

test('a puzzle of format 1 keeps all that it had, and its bodies stay firm', () => {
  const [jelly, rubber, biscuit, balloon, foam, dough, slime] = OLD.bodies;
  const level = validateLevel(OLD);
  expect(level).toEqual({
    ...OLD,
    format: FORMAT,
    bodies: [
      { ...jelly, material: 'gummy' },
      { ...rubber, bends: false, stiffness: 80, damping: 3 },
      biscuit,
      { ...balloon, bends: false, stiffness: 30, damping: 3 },
      foam,
      { ...dough, bends: false },
      { ...slime, bends: false, stiffness: 9, damping: 14 },
    ],
  });
  expect(kindsOf(level)).toEqual([WHOLE, WHOLE, RIGID, WHOLE, MESH, WHOLE, WHOLE]);
  expect(readLevel(writeLevel(level))).toEqual(level);
});

test('a scene of format 1 with no jar is unchanged, and gets the jelly that bends', () => {
  const scene = { ...OLD, jar: undefined };
  expect(validateLevel(scene)).toEqual({ ...scene, format: FORMAT });
  expect(kindsOf(validateLevel(scene))).toEqual([MESH, MESH, RIGID, MESH, MESH, MESH, MESH]);
});

test('foam of format 1 keeps the speed of its waves', () => {
  const level = validateLevel({ format: 1, bodies: [{ ...OLD.bodies[4], stiffness: 15 }] });
  expect(new Game(level).world.bodies.waveSpeed[0]).toBe(15);
});

describe.each(levelsIn(new URL('campaign-1/', FIXTURES)))('$file of format 1', ({ level }) => {
  test('has bodies that keep their shape, and balance where they did', () => {
    const { bodies } = new Game(level).world;
    level.bodies.forEach(({ outline, material, stiffness }, row) => {
      const [x, y] = meanPoint(bodyOutline(outline));
      expect(bodies.kind[row]).toBe(material === 'biscuit' || stiffness >= 1000 ? RIGID : WHOLE);
      expect(Math.hypot(bodies.centreX[row] - x, bodies.centreY[row] - y)).toBeLessThanOrEqual(0.01);
    });
  });

  test.runIf(IS_SOAK)('can still be won', { timeout: 0 }, () => {
    const search = solve(level);
    let step = search.next();
    for (let tries = 0; !step.done && tries < 20_000; tries++) step = search.next();
    expect(step.done).toBe(true);
    const game = new Replay({ ...level, solution: step.value }).finish();
    expect([game.status, game.picked]).toEqual(['won', 3]);
  });
});
