import { describe, expect, test } from 'vitest';
import { LANES } from '../../../src/cloth/heap.ts';
import { meanStrain } from '../../../src/cloth/measures.ts';
import { GRAVITY, SKIN } from '../../../src/cloth/settings.ts';
import { CAKE, PRESETS } from '../../../src/cloth/studio/presets.ts';
import { TEXTILES } from '../../../src/cloth/textiles.ts';
import { PRESSURE } from '../../../src/cloth/wind.ts';
import {
  distance,
  distanceToCloth,
  hanging,
  level,
  mapAxes,
  mean,
  point,
  points,
  preset,
  run,
  simulate,
} from './helpers.ts';

describe('the sphere', () => {
  function watchDepth(cloth) {
    const [ball] = cloth.balls;
    const watch = () => (watch.deepest = Math.max(watch.deepest, ball.radius - distanceToCloth(cloth, ball.centre)));
    watch.deepest = -Infinity;
    return watch;
  }

  test.each([4, 5, 8, 16])('touches a sheet of %i² but never shows through it', (resolution) => {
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
      cloth.balls[0].dragTo(place);
      run(cloth, 0.8, watch);
    }
    expect(watch.deepest).toBeLessThan(0);
    expect(cloth.balls[0].centre[1]).toBeGreaterThan(cloth.balls[0].radius);
  });

  test('carries the cloth along by friction, and slips from under it with none', () => {
    const carried = (friction) => {
      const ball = { centre: [0, 0.5, 0], radius: 0.5, path: { sway: [0.3, 0, 0], periods: [8, 1, 1] } };
      const scene = { width: 0.2, length: 0.2, place: (u, v) => [0.2 * u - 0.1, 1.01, 0.2 * v - 0.1], balls: [ball] };
      const cloth = simulate(level(0, scene), { resolution: 5, friction });
      return mean(run(cloth, 2).particles.positions)[0];
    };
    expect(carried(1)).toBeCloseTo(0.3, 1);
    expect(carried(0)).toBeLessThan(0);
  });
});

test.each([0.3, 0.8])('a sheet slides v² / (2 μ g) on a floor of friction %f, and stops', (friction) => {
  const cloth = simulate(level(SKIN), { resolution: 4, friction, substeps: 20 });
  const { positions, velocities } = cloth.particles;
  velocities.set(mapAxes(velocities, (_, axis) => (axis === 0 ? 2 : 0)));
  run(cloth, 1);
  expect(mean(positions)[0]).toBeCloseTo(4 / (2 * friction * GRAVITY), 2);
  expect(mean(positions)[1]).toBeCloseTo(SKIN, 8);
  // A speed under the last bit of a position in a substep moves nothing.
  expect(Math.hypot(...velocities)).toBeLessThan(2 ** -23 * 60 * 20);
});

describe('the scenery', () => {
  test.each([6, 13, 30])('holds a sheet of %i² that is dropped over a cane thinner than its cells', (resolution) => {
    const rods = [{ from: [-1.5, 1.5, 0], to: [1.5, 1.5, 0], radius: 0.04 }];
    const cloth = run(simulate(level(2, { rods }), { resolution, friction: 1 }), 2);
    const heights = points(cloth.particles.positions).map(([, y]) => y);
    expect(Math.min(...heights)).toBeGreaterThan(0.3);
    expect(Math.min(...heights)).toBeLessThan(1);
    for (const x of [-0.6, 0, 0.5]) expect(distanceToCloth(cloth, [x, 1.5, 0])).toBeGreaterThan(0.04);
  });

  test('does not let the tip of a cane through a cell', () => {
    const rods = [{ from: [0.03, 0, 0.05], to: [0.03, 1.6, 0.05], radius: 0.04 }];
    const cloth = run(simulate(level(1.8, { rods }), { resolution: 8, friction: 1.5 }), 1.5);
    expect(Math.max(...points(cloth.particles.positions).map(([, y]) => y))).toBeGreaterThan(1.5);
    expect(distanceToCloth(cloth, rods[0].to)).toBeCloseTo(0.04 + SKIN / 2, 2);
  });

  test('lets cloth that goes over the edge of the cake hang from it', () => {
    const place = (u, v) => [CAKE.radius - 1.5 + 2 * u, 0.05, 2 * v - 1];
    const cloth = run(simulate(level(0, { place, ground: PRESETS.heap.scene.ground }), { resolution: 31 }), 3);
    const [[, inner], [x, y]] = [0, 30].map((column) => point(cloth.particles.positions, 15 * 31 + column));
    expect(inner).toBeCloseTo(SKIN, 3);
    expect(y).toBeLessThan(-0.4);
    expect(x).toBeGreaterThan(CAKE.radius);
    expect(x).toBeLessThan(CAKE.radius + 0.2);
  });

  test('does not throw off a sheet that starts inside it', () => {
    const cloth = run(simulate(level(-0.1), { resolution: 4 }), 0.1);
    expect(mean(cloth.particles.positions)[1]).toBeCloseTo(SKIN, 4);
  });
});

describe('wind', () => {
  test('lets a level sheet fall no faster than √(2 σ g / ρ C)', () => {
    const cloth = run(simulate(level(3), { resolution: 30, wind: 1e-9, bend: 1, rate: 240, substeps: 1 }), 0.6);
    expect(
      -mean(cloth.particles.velocities)[1] / Math.sqrt((TEXTILES.cotton.density * GRAVITY) / PRESSURE),
    ).toBeCloseTo(1, 1);
  });

  test('from a jet blows only the part of a sheet that it is aimed at', () => {
    const cloth = simulate(hanging(), { resolution: 17 });
    cloth.wind.jet = { through: [-0.8, 3.4, 0], direction: [0, 0, -1] };
    const { positions } = run(cloth, 0.25).particles;
    const [aimed, other] = [1, 15].map((column) => point(positions, 13 * 17 + column)[2]);
    expect(aimed).toBeLessThan(-0.4);
    expect(Math.abs(other)).toBeLessThan(0.15);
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
    expect(mean(velocities.slice(LANES * 9 * 4))[1]).toBeCloseTo(-GRAVITY / 2, 3);
    expect(mean(velocities.slice(0, LANES * 9 * 4))[1]).toBeCloseTo(0, 1);
  });
});
