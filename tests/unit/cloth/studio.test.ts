import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  CHOICES,
  EXPERIMENTS,
  limit,
  presetSetup,
  RANGES,
  readSetup,
  RECORDING_MEGABYTES,
  Studio,
  SWITCHES,
  writeSetup,
} from '../../../src/cloth/studio/index.ts';
import { PRESETS } from '../../../src/cloth/studio/presets.ts';
import { energy } from '../../../src/cloth/measures.ts';
import { preset, run } from './helpers.ts';
import links from './links-v1.json';

function read(query) {
  const notices = [];
  return { setup: readSetup(new URLSearchParams(query), (notice) => notices.push(notice)), notices };
}

/** A studio whose stopwatch moves on by `milliseconds` each time that it is read. */
function open(query, milliseconds = 0) {
  let now = 0;
  return new Studio(read(query).setup, () => (now += milliseconds));
}

function frames(studio, count) {
  for (let frame = 0; frame < count; frame++) {
    studio.tick();
    studio.show(1, 1 / 60);
  }
  return studio;
}

const anySettings = (most = {}) =>
  fc
    .record({
      ...Object.fromEntries(
        Object.entries(CHOICES).map(([key, { options }]) => [key, fc.constantFrom(...Object.keys(options))]),
      ),
      ...Object.fromEntries(Object.keys(SWITCHES).map((key) => [key, fc.boolean()])),
      ...Object.fromEntries(
        Object.entries(RANGES).map(([key, range]) => {
          const [min, max] = [range.least, most[key] ?? range.most];
          return [
            key,
            fc.oneof(
              fc.constantFrom(min, max),
              fc.integer({ min: 0, max: 100 }).map((share) => min + ((max - min) * share) / 100),
            ),
          ];
        }),
      ),
    })
    .map((settings) => limit(settings, () => {}));

const anyPreset = fc.constantFrom(...Object.keys(PRESETS));

describe('the address', () => {
  test.each(links)('of version 1 still reads: $query', ({ query, setup }) => {
    expect(read(query)).toMatchObject({ setup, notices: [] });
  });

  test('holds any setup', () => {
    const sides = fc.array(anySettings(), { minLength: 1, maxLength: 2 });
    const setups = fc.record({ preset: anyPreset, duration: fc.integer({ min: 1, max: 30 }), sides });
    fc.assert(
      fc.property(setups, (setup) => void expect(read(writeSetup(setup))).toEqual({ setup, notices: [] })),
      { seed: 1 },
    );
  });

  test('holds every preset and experiment, none of which is out of range', () => {
    for (const setup of [...Object.keys(PRESETS).map(presetSetup), ...EXPERIMENTS.map(({ setup }) => setup)]) {
      expect(read(writeSetup(setup))).toEqual({ setup, notices: [] });
    }
  });

  test.each([
    ['resolution=9000', { resolution: 128 }, /Resolution runs from 4 to 128, so 9000 became 128/],
    ['wind=-Infinity', { wind: 0 }, /Wind runs from 0 to 20/],
    ['substeps=lots', { substeps: 3 }, /substeps cannot be “lots”/],
    ['solver=constructor', { solver: 'hierarchical' }, /solver cannot be/],
    ['solver=newton&iterations=9', { resolution: 20, iterations: 4 }, /Newton .* 20² particles/],
    ['resolution=128&iterations=50', { iterations: 12 }, /time for 12 iterations/],
    ['integrator=bdf2', { iterations: 3 }, /BDF2/],
    ['v=2&bend=0.2', { bend: 0.2 }, /another version/],
  ])('%s is mended, with a notice', (query, settings, notice) => {
    expect(read(query)).toMatchObject({ setup: { sides: [settings] }, notices: [expect.stringMatching(notice)] });
  });
});

test('no mix of settings gives a NaN', () => {
  const mixes = fc.property(anyPreset, anySettings({ resolution: 7, iterations: 3, substeps: 8 }), (name, settings) => {
    const cloth = preset(name, settings);
    for (let step = 0; step < 20; step++) {
      if (step === 5) cloth.grab(5);
      cloth.pullTo([9, -4, 3]);
      cloth.sphere.dragTo([0, step % 3, 0]);
      if (step === 12) cloth.rip(3);
      cloth.step();
    }
    expect(cloth.particles.positions.every((value) => Math.abs(value) < 20)).toBe(true);
    expect(cloth.particles.velocities.every(Number.isFinite)).toBe(true);
  });
  fc.assert(mixes, { seed: 2, numRuns: 80 });
});

test('BDF2 gains no energy at the fewest iterations that it is allowed', () => {
  const cloth = preset('curtain', read('scene=curtain&integrator=bdf2&resolution=20').setup.sides[0]);
  const start = energy(cloth);
  expect(energy(run(cloth, 1.2))).toBeLessThan(1.01 * start);
});

describe('the studio', () => {
  const SMALL = 'scene=flag&resolution=6&duration=2';

  test('keeps two sides with different time steps at the same time', () => {
    const studio = frames(open(`${SMALL}&rate=20&compare=true&b.rate=240`), 60);
    for (const { simulation } of studio.takes) expect(simulation.time).toBeCloseTo(1, 6);
  });

  test('spreads a slow step over ticks, and comes to the same cloth', () => {
    const slow = frames(open(`${SMALL}&substeps=10`, 10), 100);
    expect(slow.time).toBeCloseTo(10 / 60, 6);
    expect(slow.takes[0].shown.positions).toEqual(frames(open(`${SMALL}&substeps=10`), 10).takes[0].shown.positions);
  });

  test('records what it would have shown live', () => {
    const studio = open(SMALL, 1);
    studio.run();
    frames(studio, 1);
    expect(studio).toMatchObject({
      mode: 'computing',
      progress: expect.toSatisfy((share) => share > 0 && share < 0.5),
    });
    while (studio.mode === 'computing') frames(studio, 1);
    for (const ticks of [120, 30, 0]) {
      studio.scrubTo(ticks / 60);
      const live = frames(open(SMALL), ticks).takes[0].shown.positions;
      frames(studio, 3).takes[0].shown.positions.forEach((value, i) => expect(value).toBeCloseTo(live[i], 5));
    }
  });

  test('skips frames to keep a recording within its limit', () => {
    const studio = open('scene=swing&resolution=64&duration=30&compare=true');
    studio.run();
    const megabytes = (2 * studio.takes[0].snapshotBytes * (4 + 1800 / studio.ticksPerSnapshot)) / 1e6;
    expect(studio.ticksPerSnapshot).toBe(2);
    expect(megabytes).toBeLessThan(RECORDING_MEGABYTES);
  });

  test('plots only the latest span of a live run', () => {
    const { sampleTimes, takes } = frames(open(SMALL), 300);
    expect([sampleTimes[0], sampleTimes.at(-1)]).toEqual([expect.closeTo(3), expect.closeTo(5)]);
    expect(takes[0].energies).toHaveLength(sampleTimes.length);
  });

  test('carries a live cloth on under a new setting, but starts again at a new resolution', () => {
    const studio = frames(open(SMALL), 30);
    studio.change(read(`${SMALL}&wind=2`).setup);
    expect(frames(studio, 30).takes[0].simulation).toMatchObject({ time: expect.closeTo(1), settings: { wind: 2 } });
    studio.change(read('scene=flag&resolution=7').setup);
    expect(studio.time).toBe(0);
  });
});

describe('each experiment shows what its note says', () => {
  const [classic, xpbd, jacobi, hierarchy, bdf2] = EXPERIMENTS;
  const takesOf = ({ setup }, seconds) => frames(new Studio(setup, () => 0), 60 * seconds).takes;

  test.each([
    [classic, 3, 5],
    [xpbd, 0.98, 1.02],
    [jacobi, 3, 20],
    [hierarchy, 3, 100],
  ])('$title', (experiment, least, most) => {
    const [a, b] = takesOf(experiment, 1.5).map(({ strains }) => strains.reduce((sum, strain) => sum + strain));
    expect(a / b).toBeGreaterThan(least);
    expect(a / b).toBeLessThan(most);
  });

  test(bdf2.title, () => {
    const [euler, second] = takesOf(bdf2, 4).map(({ energies }) => energies[0] - energies.at(-1));
    expect(second).toBeGreaterThan(0);
    expect(euler).toBeGreaterThan(2.5 * second);
  });
});
