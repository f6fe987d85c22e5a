import { expect, test } from 'vitest';
import { createSimulation } from '../../../src/simulation.ts';
import { slice } from '../../../src/physics/index.ts';
import { FLOOR, highest, play, playUntil, read, room, slab } from './room.ts';

/** 40 m long, with its top at 1.5 m. */
const MEADOW = slab(-20, -0.2, 20, 1.5, { rooted: true, density: 0.5, stiffness: 28 });

/** The height of the ground's surface near x. */
function surfaceAt({ world: { particles, bodies } }, x) {
  const rows = Array.from({ length: bodies.outlineEnd[0] - bodies.first[0] }, (_, k) => bodies.first[0] + k);
  const top = rows.filter((i) => particles.restY[i] > 0.8);
  return particles.y[top.reduce((a, b) => (Math.abs(particles.x[a] - x) < Math.abs(particles.x[b] - x) ? a : b))];
}

test('soft ground stays where it is drawn, dents under the hero, and bears it as it rolls', () => {
  const game = room({ bodies: [MEADOW], hero: { at: [0, 2.1] } }, 4);
  expect(surfaceAt(game, 10)).toBeCloseTo(1.5, 2);
  expect(surfaceAt(game, 10) - surfaceAt(game, game.hero.x)).toBeGreaterThan(0.05);
  expect(play(game, 2.5, { right: true }).hero.x).toBeGreaterThan(7);
  expect(game.hero.y).toBeCloseTo(1.85, 0);
});

test('a landing sends out a ripple, which reaches farther places later', () => {
  const game = room({ bodies: [MEADOW], hero: { at: [0, 6] } }, 0);
  playUntil(game, () => game.hero.y < 2.6);
  const places = [2, 4, 6];
  const still = places.map((x) => surfaceAt(game, x));
  const heights = [];
  play(game, 1.5, {}, () => heights.push(places.map((x, k) => Math.abs(surfaceAt(game, x) - still[k]))));
  const crests = places.map((_, k) => Math.max(...heights.map((each) => each[k])));
  const times = places.map((_, k) => heights.findIndex((each) => each[k] > 0.7 * crests[k]));
  expect(Math.min(...crests)).toBeGreaterThan(0.015);
  expect(times[1]).toBeGreaterThan(times[0] + 5);
  expect(times[2]).toBeGreaterThan(times[1] + 5);
});

test('it dozes where nothing is going on, while the hero hops elsewhere, and wakes ahead of the hero', () => {
  const game = room({ bodies: [MEADOW], hero: { at: [-17, 2.1] } }, 0);
  const hop = (tick) => ({ jump: tick % 90 < 20 });
  play(game, 8, hop);
  const dozing = () => {
    const { dormant, count } = game.world.triangles;
    return dormant.subarray(0, count).reduce((sum, each) => sum + each) / count;
  };
  // The ripples from its hops run for over 20 m.
  expect(dozing()).toBeGreaterThan(0.25);
  const far = surfaceAt(game, 15);
  expect(surfaceAt(play(game, 2, hop), 15)).toBe(far);
  // What lies under the hero, and a few triangles round that, stays awake.
  play(game, 6);
  expect(dozing()).toBeGreaterThan(0.75);
  playUntil(game, () => game.hero.x > 15, { right: true });
  expect(far - surfaceAt(game, 15)).toBeGreaterThan(0.03);
});

const TRAMPOLINE = {
  terrain: [slab(-9, -3, -1.5, 0), slab(1.5, -3, 9, 0)],
  bodies: [slab(-1.8, -0.3, 1.8, 0, { rooted: true, density: 0.3, stiffness: 120 })],
};

test('a span of it gives back most of a fall, and a jump on the rebound goes higher than on the ground', () => {
  const [dropped, pumped] = [0, 1].map(() => room({ ...TRAMPOLINE, hero: { at: [0, 3.5] } }, 1));
  expect((highest(dropped, 1.5) - 0.5) / 3).toBeGreaterThan(0.6);
  expect(highest(pumped, 4, () => ({ jump: pumped.hero.velocityY > 0 })) - 0.5).toBeGreaterThan(2.5);
});

test('what is cut from it falls, and the rest stays rooted', () => {
  const game = room({ terrain: [FLOOR, slab(3, 5, 7, 6)], bodies: [slab(4.7, 2, 5.3, 5.2, { rooted: true })] });
  const [{ pieces }] = slice(game.world, [4, 3.5], [6, 3.5]);
  play(game, 2);
  const [low, high] = pieces.map((id) => read(game, id, 'centreY')).sort();
  expect(low).toBeLessThan(1.5);
  expect(high).toBeGreaterThan(4);
});

test('the package gives back its own points, although the engine adds more', () => {
  const outline = MEADOW.outline.toReversed();
  const simulation = createSimulation({ format: 2, terrain: [FLOOR], bodies: [{ ...MEADOW, outline }] });
  expect([...simulation.outlines()[0]]).toEqual(outline.flat());
});
