import { describe, expect, test } from 'vitest';
import { NearestPoint } from '../../../src/cloth/collision/nearest-point.ts';
import { meanStrain } from '../../../src/cloth/measures.ts';
import { DENSITY, GRAVITY, SKIN } from '../../../src/cloth/settings.ts';
import { PRESSURE } from '../../../src/cloth/wind.ts';
import { seededRandom } from '../../../src/math/index.ts';
import { countCrossings, distance, hanging, level, mean, point, points, preset, run, simulate } from './helpers.ts';

test('the nearest point of a triangle is on it, and as near as any that a search finds', () => {
  const random = seededRandom(3);
  for (let trial = 0; trial < 200; trial++) {
    const positions = Float64Array.from({ length: 12 }, () => random());
    if (trial % 10 === 0) positions.copyWithin(3, 0, 3);
    const [a, b, c, p] = points(positions);
    const at = (u, v) => a.map((value, axis) => value + u * (b[axis] - value) + v * (c[axis] - value));
    let searched = Infinity;
    for (let u = 0; u <= 16; u++)
      for (let v = 0; u + v <= 16; v++) searched = Math.min(searched, distance(p, at(u / 16, v / 16)));
    const nearest = new NearestPoint(positions, Int32Array.of(0, 1, 2));
    nearest.find(0, positions, 9);
    expect(Math.min(...nearest.blend)).toBeGreaterThan(-1e-12);
    expect(nearest.distance).toBeCloseTo(distance(p, at(nearest.blend[1], nearest.blend[2])), 10);
    expect(nearest.distance).toBeLessThanOrEqual(searched + 1e-12);
  }
});

describe('the sphere', () => {
  function watchDepth(cloth) {
    const nearest = new NearestPoint(cloth.particles.positions, cloth.fabric.triangles);
    const watch = () => {
      for (let triangle = 0; triangle < cloth.fabric.torn.length; triangle++) {
        nearest.find(triangle, cloth.sphere.centre, 0);
        watch.deepest = Math.max(watch.deepest, cloth.sphere.radius - nearest.distance);
      }
    };
    watch.deepest = -Infinity;
    return watch;
  }

  test.each([4, 5, 8, 16, 24])('touches a sheet of %i² but never shows through it', (resolution) => {
    for (const name of ['sphere', 'curtain', 'hammock']) {
      const cloth = preset(name, { resolution });
      const watch = watchDepth(cloth);
      run(cloth, 3, watch);
      expect(watch.deepest, name).toBeLessThan(0);
      expect(watch.deepest, name).toBeGreaterThan(-2 * SKIN);
    }
  });

  test.each([4, 20])('does not show through a sheet of %i² when it is flung about', (resolution) => {
    const cloth = preset('curtain', { resolution });
    const watch = watchDepth(cloth);
    for (const place of [
      [0, 1, 1.5],
      [0.4, 0.7, -1.5],
      [-0.5, 1.2, 1],
      [0, -3, 0],
    ]) {
      cloth.sphere.dragTo(place);
      run(cloth, 0.8, watch);
    }
    expect(watch.deepest).toBeLessThan(0);
    expect(cloth.sphere.centre[1]).toBeGreaterThan(cloth.sphere.radius);
  });

  test('carries the cloth along by friction, and slips from under it with none', () => {
    const carried = (friction) => {
      const sphere = { centre: [0, 0.5, 0], radius: 0.5 };
      const scene = { width: 0.2, length: 0.2, place: (u, v) => [0.2 * u - 0.1, 1.01, 0.2 * v - 0.1], pins: () => [] };
      const cloth = simulate(
        { ...scene, sphere: { ...sphere, sway: [0.3, 0, 0], periods: [8, 1, 1] } },
        { resolution: 5, friction },
      );
      return mean(run(cloth, 2).particles.positions)[0];
    };
    expect(carried(1)).toBeCloseTo(0.3, 1);
    expect(carried(0)).toBeLessThan(0);
  });
});

test.each([0.3, 0.8])('a sheet slides v² / (2 μ g) on a floor of friction %f, and stops', (friction) => {
  const cloth = simulate(level(SKIN), { resolution: 4, friction, substeps: 20 });
  const { positions, velocities } = cloth.particles;
  velocities.set(velocities.map((_, i) => (i % 3 === 0 ? 2 : 0)));
  run(cloth, 1);
  expect(mean(positions)[0]).toBeCloseTo(4 / (2 * friction * GRAVITY), 2);
  expect(mean(positions)[1]).toBeCloseTo(SKIN, 10);
  expect(Math.hypot(...velocities)).toBeLessThan(1e-6);
});

describe('self-collision', () => {
  test('keeps a dropped heap from passing through itself', () => {
    const heap = preset('heap');
    for (let check = 0; check < 4; check++) expect(countCrossings(run(heap, 0.6))).toBe(0);
    const heights = points(heap.particles.positions).map(([, y]) => y);
    expect(Math.max(...heights)).toBeGreaterThan(0.15);
    expect(Math.max(...heights)).toBeLessThan(0.6);
    expect(countCrossings(run(preset('heap', { selfCollision: false }), 1.2))).toBeGreaterThan(100);
  });

  test.each([0, 10])('keeps the top of a folded sheet on top when it lands at an extra %i m/s', (speed) => {
    const resolution = 25;
    const place = (u, v) => [2 * u - 1, 0.02 + Math.max(0, v - 0.5), v < 0.5 ? 2 * v : 1 - 1.732 * (v - 0.5)];
    const cloth = simulate(level(0, { place }), { resolution, selfCollision: true, bend: 0.3 });
    const { positions, velocities } = cloth.particles;
    velocities.set(velocities.map((_, i) => (i % 3 === 1 ? -speed : 0)));
    run(cloth, 1.5);
    const [under, over] = [5, 19].map((row) => point(positions, 12 + row * resolution));
    expect(over[1] - under[1]).toBeGreaterThan(0.05);
    expect(over[1] - under[1]).toBeLessThan(0.12);
    expect(countCrossings(cloth)).toBe(0);
  });

  test('leaves a sheet that does not touch itself exactly as it was', () => {
    const [on, off] = [true, false].map((selfCollision) =>
      run(preset('swing', { resolution: 12, selfCollision }), 0.3),
    );
    expect(on.particles.positions).toEqual(off.particles.positions);
  });
});

describe('wind', () => {
  test('lets a level sheet fall no faster than √(2 σ g / ρ C)', () => {
    const cloth = run(simulate(level(100), { resolution: 30, wind: 1e-9, bend: 1, rate: 240, substeps: 1 }), 0.6);
    expect(-mean(cloth.particles.velocities)[1] / Math.sqrt((DENSITY * GRAVITY) / PRESSURE)).toBeCloseTo(1, 1);
  });

  test('draws out a flag that would otherwise droop', () => {
    const reach = (wind) =>
      mean(run(preset('flag', { resolution: 12, wind, damping: 'drag' }), 4).particles.positions)[0] + 1.1;
    expect(reach(7)).toBeGreaterThan(0.8);
    expect(reach(0)).toBeLessThan(0.5);
  });
});

describe('the hand and tearing', () => {
  function yank(tearing) {
    const cloth = simulate(hanging(), { resolution: 16, tearing });
    cloth.grab(16 * 12 + 8);
    cloth.pullTo([0, 1, 2]);
    return run(cloth, 1.5);
  }

  test('a sheet that cannot tear holds the hand back', () => {
    const cloth = yank(false);
    expect(cloth.fabric.tornCount).toBe(0);
    expect(meanStrain(cloth)).toBeLessThan(0.02);
    expect(point(cloth.particles.positions, cloth.hand.particle)[2]).toBeGreaterThan(0.5);
  });

  test('one that can gives way, and the hand goes on', () => {
    const cloth = yank(true);
    expect(cloth.fabric.tornCount).toBeGreaterThan(5);
    expect(distance(point(cloth.particles.positions, cloth.hand.particle), [0, 1, 2])).toBeLessThan(0.01);
  });

  test('its own weight tears nothing', () => {
    expect(run(preset('curtain', { resolution: 16, tearing: true }), 3).fabric.tornCount).toBe(0);
  });

  test('letting go frees a particle, but leaves a pin pinned', () => {
    const cloth = simulate(hanging(), { resolution: 4 });
    for (const particle of [0, 9]) {
      cloth.grab(particle);
      cloth.letGo();
    }
    expect(cloth.particles.pins.toSorted()).toEqual([0, 1, 2, 3]);
  });

  test.each(['gauss-seidel', 'jacobi', 'hierarchical', 'newton'])('what is cut off falls freely under %s', (solver) => {
    const cloth = simulate(hanging(), { resolution: 9, solver, damping: 'none' });
    for (let triangle = 3 * 16; triangle < 4 * 16; triangle++) cloth.rip(triangle);
    const { velocities } = run(cloth, 0.5).particles;
    expect(mean(velocities.slice(3 * 9 * 4))[1]).toBeCloseTo(-GRAVITY / 2, 6);
    expect(mean(velocities.slice(0, 3 * 9 * 4))[1]).toBeCloseTo(0, 1);
  });
});
