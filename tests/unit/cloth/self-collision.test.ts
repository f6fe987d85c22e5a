import { expect, test } from 'vitest';
import { ClothSimulation } from '../../../src/cloth/simulation.ts';
import { PRESETS } from '../../../src/cloth/studio/presets.ts';
import { seededRandom } from '../../../src/math/index.ts';
import { countCrossings, level, mapAxes, point, points, preset, run, simulate } from './helpers.ts';
import { IS_SOAK } from '../soak.ts';

/** `npx vitest run --mode soak tests/unit/cloth/self-collision` takes the longer list. */
const SEEDS = [...Array(IS_SOAK ? 60 : 3).keys()];

/** A scene at some resolution, bend stiffness and friction. */
const varied = (name, random) =>
  preset(name, { resolution: 16 + Math.floor(12 * random()), bend: 0.8 * random(), friction: 0.2 + random() });

test('it is on in every scene', () => {
  for (const { settings } of Object.values(PRESETS)) expect(settings.selfCollision).toBe(true);
});

test.each(SEEDS)('a dropped heap is never seen to pass through itself: seed %i', (seed) => {
  const heap = varied('heap', seededRandom(seed));
  for (let check = 0; check < 4; check++) expect(countCrossings(run(heap, 0.4))).toBe(0);
  expect(Math.max(...points(heap.particles.positions).map(([, y]) => y))).toBeGreaterThan(0.1);
});

test.each(
  SEEDS.flatMap((seed) => [
    ['heap', seed],
    ['sphere', seed],
  ]),
)('a sheet yanked about in the %s is left uncrossed: seed %i', (name, seed) => {
  const random = seededRandom(100 + seed);
  const cloth = run(varied(name, random), 1);
  cloth.grab(Math.floor(random() * cloth.particles.count));
  for (let pull = 0; pull < 3; pull++) {
    cloth.pullTo([5 * random() - 2.5, 2 * random(), 5 * random() - 2.5]);
    run(cloth, 0.5);
  }
  cloth.letGo();
  // One that went over the edge is only now landing on the table, and may be crossed for that moment.
  expect(countCrossings(run(cloth, 1)) && countCrossings(run(cloth, 0.5))).toBe(0);
});

test('without it, the same heap does cross', () => {
  expect(countCrossings(run(preset('heap', { resolution: 24, selfCollision: false }), 1.2))).toBeGreaterThan(100);
});

test.each([0, 10])('the top of a folded sheet stays on top when it lands at an extra %i m/s', (speed) => {
  const resolution = 25;
  const place = (u, v) => [2 * u - 1, 0.02 + Math.max(0, v - 0.5), v < 0.5 ? 2 * v : 1 - 1.732 * (v - 0.5)];
  const cloth = simulate(level(0, { place }), { resolution, selfCollision: true, bend: 0.3 });
  const { positions, velocities } = cloth.particles;
  velocities.set(mapAxes(velocities, (_, axis) => (axis === 1 ? -speed : 0)));
  run(cloth, 1.5);
  const [under, over] = [5, 19].map((row) => point(positions, 12 + row * resolution));
  expect((over[1] - under[1]) / cloth.contacts.self.thickness).toBeCloseTo(1, 1);
  expect(countCrossings(cloth)).toBe(0);
});

test('two edges that meet far from any corner do not pass', () => {
  // Two upright strips, cut from one sheet. The lower is pinned, and the upper falls across it edge first.
  const place = (u, v) => (v < 0.5 ? [3 * u - 1.5, 1 - 3 * v, 0] : [0, 3 * v - 0.8, 3 * u - 1.5]);
  const scene = level(0, { width: 3, length: 3, place, pins: () => [0, 1, 2, 3, 4, 5, 6, 7], ground: [] });
  const [on, off] = [true, false].map((selfCollision) => {
    const cloth = simulate(scene, { resolution: 4, selfCollision, shear: 1, bend: 1, iterations: 8 });
    for (let triangle = 6; triangle < 12; triangle++) cloth.rip(triangle);
    return point(run(cloth, 0.35).particles.positions, 9)[1];
  });
  expect(off).toBeLessThan(0.7);
  expect(on).toBeGreaterThan(0.95);
});

test.each(SEEDS)('a patch that has been pushed through the layer below comes back: seed %i', (seed) => {
  const random = seededRandom(200 + seed);
  const [across, along, size] = [0.2 + 0.6 * random(), 0.72 + 0.15 * random(), 0.08 + 0.1 * random()];
  const dent = (u, v) => 0.2 * Math.max(0, 1 - Math.hypot(u - across, v - along) ** 2 / size ** 2);
  // Folded in two, a little askew, and hung from the fold.
  const place = (u, v) => [
    2 * u - 1 + 0.07 * Math.max(0, v - 0.5),
    3 - Math.max(1 - 2 * v, 1.95 * (v - 0.5)),
    v > 0.5 ? 0.06 - dent(u, v) : 0,
  ];
  const scene = level(0, { place, pins: (n) => [...Array(n).keys()].map((column) => 12 * n + column) });
  const crossed = simulate(scene, { resolution: 25, bend: 0.3 });
  expect(countCrossings(crossed)).toBeGreaterThan(5);
  expect(
    countCrossings(run(new ClothSimulation(scene, { ...crossed.settings, selfCollision: true }, crossed), 1)),
  ).toBe(0);
});

test('a sheet that does not touch itself is left exactly as it was', () => {
  const [on, off] = [true, false].map((selfCollision) => run(preset('swing', { resolution: 12, selfCollision }), 0.3));
  expect([...on.particles.positions]).toEqual([...off.particles.positions]);
});
