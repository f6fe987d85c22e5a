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
import { PRESETS, settingsOf } from '../../../src/cloth/studio/presets.ts';
import { energy } from '../../../src/cloth/measures.ts';
import { preset, run, worstStrain } from './helpers.ts';
import links from './links-v1.json';
import { IS_SOAK } from '../soak.ts';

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

  test('takes the stiffnesses that it does not name from the fabric that it does', () => {
    const { setup } = read('fabric=denim&bend=0.1&compare=true&b.fabric=silk');
    expect(setup.sides).toMatchObject([{ ...settingsOf('denim'), bend: 0.1 }, settingsOf('silk')]);
    expect(writeSetup(setup).toString()).toBe('v=1&scene=sphere&fabric=denim&bend=0.1&compare=true&b.fabric=silk');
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
    ['substeps=lots', { substeps: 5 }, /substeps cannot be “lots”/],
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
      cloth.balls[0].dragTo([0, step % 3, 0]);
      if (step === 12) cloth.rip(3);
      cloth.step();
    }
    expect(cloth.particles.positions.every((value) => Math.abs(value) < 20)).toBe(true);
    expect(cloth.particles.velocities.every(Number.isFinite)).toBe(true);
  });
  fc.assert(mixes, { seed: 2, numRuns: IS_SOAK ? 80 : 20 });
});

test('no mix of settings gives shards: threads stay near their locking length, and nothing explodes', () => {
  const mixes = fc.property(
    anyPreset,
    anySettings({ resolution: 12, iterations: 3, substeps: 4, rate: 90 }),
    (name, settings) => {
      const cloth = run(preset(name, settings), 1);
      const { velocities, count } = cloth.particles;
      expect(worstStrain(cloth)).toBeLessThan(2);
      expect(Math.hypot(...velocities) / Math.sqrt(count)).toBeLessThan(8 + 1.5 * settings.wind);
    },
  );
  fc.assert(mixes, { seed: 3, numRuns: IS_SOAK ? 60 : 15 });
});

test('the softest sheet that an address can ask for is still a sheet', () => {
  const cloth = preset('sphere', read('v=1&scene=sphere&stretch=0.01&shear=0&bend=0').setup.sides[0]);
  expect(worstStrain(run(cloth, 1.5))).toBeLessThan(0.6);
});

test.each(Object.keys(PRESETS).filter((name) => PRESETS[name].settings.stretch === 1))(
  'no thread of the %s stretches by 10%%',
  (name) => {
    const cloth = preset(name);
    run(cloth, 1.2, () => expect(worstStrain(cloth)).toBeLessThan(0.1));
  },
);

test('the hungriest settings fit on the heap, however often the cloth is changed', () => {
  const studio = open('scene=pillow&resolution=64&solver=jacobi&integrator=bdf2&substeps=1');
  const { heap } = studio.takes[0].simulation.particles;
  const { top } = heap;
  studio.change(studio.setup);
  studio.takes[0].simulation.rip(5);
  frames(studio, 1);
  expect(heap.top).toBeLessThanOrEqual(top);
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

  test('runs on from the cloth as it lies, and goes live from where the run ended', () => {
    const studio = frames(open(SMALL), 30);
    const [{ simulation, shown }] = studio.takes;
    simulation.setPinned(20, true);
    simulation.rip(7);
    frames(studio, 1);
    const before = shown.positions.slice();
    studio.run();
    while (studio.mode === 'computing') frames(studio, 1);
    studio.scrubTo(0);
    expect(frames(studio, 1).takes[0].shown).toMatchObject({
      positions: before,
      tornCount: 1,
      pins: expect.arrayContaining([20]),
    });
    studio.goLive();
    expect(frames(studio, 29).time).toBeCloseTo(3);
  });

  test('scrubs back through the last seconds of live play, a tear and an added ball included', () => {
    const studio = frames(open(SMALL), 150);
    const [{ simulation, shown }] = studio.takes;
    const before = shown.positions.slice();
    frames(studio, 10).addBall();
    simulation.rip(7);
    frames(studio, 50).scrubTo(2.5);
    frames(studio, 1);
    expect(shown).toMatchObject({ tornCount: 0, ballCount: 1 });
    shown.positions.forEach((value, i) => expect(value).toBeCloseTo(before[i], 5));
    studio.togglePause();
    expect(frames(studio, 200)).toMatchObject({ paused: true, start: expect.closeTo(1.5), time: expect.closeTo(3.5) });
    expect(shown).toMatchObject({ tornCount: 1, ballCount: 2 });
  });

  test('takes any number of added balls, and keeps eight', () => {
    const studio = open(SMALL);
    for (let ball = 0; ball < 20; ball++) frames(studio, 5).addBall();
    expect(frames(studio, 1).takes[0].shown.ballCount).toBe(8);
  });

  test('skips frames to keep its record within the limit', () => {
    const studio = open('scene=swing&resolution=4&duration=30&rate=60&substeps=1');
    const [take] = studio.takes;
    // As much as a sheet of 100² takes.
    const bytes = Object.defineProperty(take, 'snapshotBytes', { value: 180_000 }).snapshotBytes;
    frames(studio, 2000);
    expect(studio.ticksPerSnapshot).toBe(3);
    expect(take.snapshotCount).toBeGreaterThanOrEqual(600);
    expect(((take.snapshotCount + 1) * bytes) / 1e6).toBeLessThan(RECORDING_MEGABYTES);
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
  const [classic, xpbd, jacobi, hierarchy, cycles, bdf2] = EXPERIMENTS;
  const takesOf = ({ setup }, seconds) => frames(new Studio(setup, () => 0), 60 * seconds).takes;

  test.each([
    [classic, 3, 5],
    [xpbd, 0.98, 1.02],
    [jacobi, 3, 20],
    [hierarchy, 3, 100],
    [cycles, 2, 10],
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
