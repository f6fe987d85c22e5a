import { expect, test } from 'vitest';
import { createCloth } from '../../../src/index.ts';
import { seededRandom } from '../../../src/math/index.ts';
import { distance, point, points } from './helpers.ts';

const SHEET = { resolution: 16, size: 2, height: 2, pins: [0, 15], sphere: { centre: [0, 1.2, -0.3], radius: 0.5 } };

function after(steps, options) {
  const cloth = createCloth(options);
  for (let step = 0; step < steps; step++) cloth.step();
  return cloth.positions();
}

test('it starts flat, with particle i + j * resolution at column i and row j', () => {
  const positions = after(0, { resolution: 3, size: 4, height: 1.5 });
  expect([0, 1, 3, 8].map((particle) => point(positions, particle, 3))).toEqual([
    [-2, 1.5, -2],
    [0, 1.5, -2],
    [-2, 1.5, 0],
    [2, 1.5, 2],
  ]);
});

test.each([false, true])('it drapes over the sphere from its pins, with self-collision %s', (selfCollision) => {
  const places = points(after(200, { ...SHEET, selfCollision }), 3);
  expect([places[0], places[15]]).toEqual([
    [-1, 2, -1],
    [1, 2, -1],
  ]);
  const nearest = Math.min(...places.map((place) => distance(place, SHEET.sphere.centre)));
  expect(nearest).toBeGreaterThan(0.5);
  expect(nearest).toBeLessThan(0.52);
  const strains = places.slice(16).map((place, above) => distance(place, places[above]) / (2 / 15) - 1);
  expect(Math.max(...strains)).toBeLessThan(0.05);
});

test('the studio’s finest sheet hangs from two corners without fluttering', () => {
  const resolution = 128;
  const places = points(after(240, { ...SHEET, resolution, pins: [0, resolution - 1] }), 3);
  const gap = 2 / (resolution - 1);
  const strains = places.slice(resolution).map((place, above) => Math.abs(distance(place, places[above]) / gap - 1));
  expect(strains.reduce((sum, strain) => sum + strain) / strains.length).toBeLessThan(0.025);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'hung from a few pins anywhere, no thread ever stretches by 10%%: seed %i',
  (seed) => {
    const random = seededRandom(seed);
    const resolution = 16 + Math.floor(50 * random());
    const pins = Array.from({ length: 1 + (seed % 3) }, () => Math.floor(random() * resolution * resolution));
    const cloth = createCloth({ ...SHEET, resolution, pins, height: seed % 2 ? 2 : 4 });
    let longest = 0;
    for (let step = 0; step < 90; step++) {
      cloth.step();
      const at = cloth.positions();
      const span = (a, b) =>
        Math.sqrt((at[a] - at[b]) ** 2 + (at[a + 1] - at[b + 1]) ** 2 + (at[a + 2] - at[b + 2]) ** 2);
      for (let i = 0; i < resolution * resolution; i++) {
        if (i % resolution > 0) longest = Math.max(longest, span(3 * i, 3 * (i - 1)));
        if (i >= resolution) longest = Math.max(longest, span(3 * i, 3 * (i - resolution)));
      }
    }
    expect(longest / (2 / (resolution - 1))).toBeLessThan(1.1);
  },
);

test('a pinned sheet hangs the same at the greatest height as at any other', () => {
  const [low, high] = [10, 1e6].map((height) =>
    after(60, { resolution: 8, size: 2, height, pins: [0, 7] }).map((value, i) =>
      i % 3 === 1 ? value - height : value,
    ),
  );
  expect(distance([...low], [...high])).toBeLessThan(1e-8);
});

test('with nothing to hold it, the smallest sheet lands on the floor', () => {
  for (const [, y] of points(after(90, { resolution: 2, size: 1, height: 1, selfCollision: true }), 3))
    expect(y).toBeCloseTo(0, 1);
});

test('two runs agree to the bit, whatever is done to the positions handed out', () => {
  const cloth = createCloth({ ...SHEET, selfCollision: true });
  for (let step = 0; step < 60; step++) {
    cloth.positions().fill(0);
    cloth.step();
  }
  expect(cloth.positions()).toEqual(after(60, { ...SHEET, selfCollision: true }));
});

test.each([
  [undefined, 'the options must be an object.'],
  [{ resolution: 4, height: 1 }, 'size must be given.'],
  [{ ...SHEET, resolution: 2.5 }, 'resolution must be a whole number from 2 to 512, but is 2.5.'],
  [{ ...SHEET, size: NaN }, 'size must be a number from 0.001 to 10000, but is NaN.'],
  [{ ...SHEET, height: '2' }, 'height must be a number from 0 to 1000000, but is "2".'],
  [{ ...SHEET, pins: [0, 256] }, 'pins.1 must be a whole number from 0 to 255, but is 256.'],
  [{ ...SHEET, sphere: { center: [0, 0, 0], radius: 1 } }, 'sphere.centre must be given.'],
  [{ ...SHEET, selfCollision: 1 }, 'selfCollision must be true or false, but is 1.'],
])('bad options name their cause: %#', (options, message) => {
  expect(() => createCloth(options)).toThrow(`createCloth: ${message}`);
});

const meanOf = (cloth, axis) =>
  points(cloth.positions(), 3).reduce((sum, place, _, { length }) => sum + place[axis] / length, 0);

function stepped(cloth, steps, beforeEach = () => undefined) {
  for (let step = 1; step <= steps; step++) {
    beforeEach(step);
    cloth.step();
  }
  return cloth;
}

test('its triangles face the way of its normals, and a tear takes out those round a particle', () => {
  const cloth = stepped(createCloth(SHEET), 5);
  const [a, b, c] = [...cloth.triangles().subarray(0, 3)].map((corner) => point(cloth.positions(), corner, 3));
  expect((b[2] - a[2]) * (c[0] - a[0]) - (b[0] - a[0]) * (c[2] - a[2])).toBeGreaterThan(0);
  expect(point(cloth.normals(), 136, 3)).toEqual([0, 1, 0].map((part) => expect.closeTo(part, 1)));
  const [whole, round] = [cloth.triangles().length, cloth.triangles().filter((corner) => corner === 136).length];
  cloth.tear(136);
  expect(cloth.triangles()).not.toContain(136);
  expect(cloth.triangles().length).toBe(whole - 3 * round);
});

test('a pin is carried to where it is sent, and falls when it is freed', () => {
  const cloth = createCloth({ resolution: 8, size: 1, height: 2 });
  stepped(cloth, 60, (step) => cloth.pin(0, [step / 60 - 0.5, 2, -0.5]));
  expect(distance(point(cloth.positions(), 0, 3), [0.5, 2, -0.5])).toBeLessThan(1e-5);
  cloth.unpin(0);
  expect(meanOf(stepped(cloth, 120), 1)).toBeLessThan(0.2);
});

test('the sphere lifts the sheet as it is moved', () => {
  const cloth = createCloth({ resolution: 16, size: 2, height: 1.1, sphere: { centre: [0, 0.5, 0], radius: 0.5 } });
  stepped(stepped(cloth, 60), 60, (step) => cloth.moveSphere([0, 0.5 + step / 60, 0]));
  expect(point(cloth.positions(), 136, 3)[1]).toBeCloseTo(2, 1);
});

test.each([6, -6])('a wind of %d m/s blows a hanging sheet its way', (speed) => {
  const cloth = stepped(createCloth({ resolution: 12, size: 1, height: 2, pins: [0, 11] }), 240);
  cloth.setWind([0, 0, speed]);
  expect((meanOf(stepped(cloth, 180), 2) + 0.5) * Math.sign(speed)).toBeGreaterThan(0.15);
});

test.each([false, true])('pins that are pulled apart tear it only with tearing: %s', (tearing) => {
  const cloth = createCloth({ resolution: 12, size: 1, height: 2, pins: [0, 11], tearing });
  stepped(cloth, 90, (step) => cloth.pin(0, [-0.5 - step / 60, 2, -0.5]));
  expect(cloth.triangles().length < 6 * 11 * 11).toBe(tearing);
});

test('a bad call is refused by name', () => {
  const cloth = createCloth({ resolution: 4, size: 1, height: 1 });
  expect(() => cloth.pin(16)).toThrow('cloth.pin: particle must be a whole number from 0 to 15');
  expect(() => cloth.setWind([NaN, 0, 0])).toThrow('cloth.setWind: velocity.0');
  expect(() => cloth.moveSphere([0, 0, 0])).toThrow('no sphere');
});
