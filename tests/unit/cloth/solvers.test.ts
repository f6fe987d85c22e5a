import { describe, expect, test } from 'vitest';
import { RIGID } from '../../../src/cloth/constraints/constraint.ts';
import { Links } from '../../../src/cloth/constraints/links.ts';
import { DAMPERS } from '../../../src/cloth/damping.ts';
import { INTEGRATORS } from '../../../src/cloth/integrators.ts';
import { meanStrain } from '../../../src/cloth/measures.ts';
import { GRAVITY } from '../../../src/cloth/settings.ts';
import { SOLVERS } from '../../../src/cloth/solvers/index.ts';
import { seededRandom } from '../../../src/math/index.ts';
import {
  angularMomentum,
  cross,
  distance,
  hanging,
  level,
  mean,
  particlesAt,
  point,
  points,
  run,
  simulate,
  SOLVER_NAMES,
} from './helpers.ts';

/** Links of rest length 1, with no lattice for the hierarchy to coarsen. */
function linked(solver, particles, ends, stiffness, restLengths = new Float64Array(ends.length / 2).fill(1)) {
  const links = new Links(Int32Array.from(ends), restLengths, stiffness);
  const made = new SOLVERS[solver]({ fabric: { resolution: 2 }, particles, constraints: [links], give: 1 });
  return (iterations) => {
    links.multipliers.fill(0);
    made.solve(iterations);
  };
}

/** A mass of 1 kg on a link from a pin. Returns where it is after each step. */
function swing({ solver = 'gauss-seidel', integrator, start, compliance, seconds, steps, iterations = 1 }) {
  const particles = particlesAt([[0, 0, 0], start], [0]);
  const stepper = new INTEGRATORS[integrator](particles, seconds);
  const solve = linked(solver, particles, [0, 1], { share: 1, softness: compliance / stepper.forceSeconds ** 2 });
  return Array.from({ length: steps }, () => {
    stepper.predict();
    solve(iterations);
    stepper.deriveVelocities();
    return point(particles.positions, 1);
  });
}

function periodOf(values, seconds) {
  const peaks = [...values.keys()].filter((i) => values[i] > values[i - 1] && values[i] >= values[i + 1]);
  return (seconds * (peaks.at(-1) - peaks[0])) / (peaks.length - 1);
}

describe.each(SOLVER_NAMES)('%s', (solver) => {
  test.each([1, 3, 10])('leaves (1 − k)ⁿ of the error after %i iterations of classic stiffness', (iterations) => {
    const particles = particlesAt([
      [0, 0, 0],
      [2, 0, 0],
    ]);
    linked(solver, particles, [0, 1], { share: 0.3, softness: 0 })(iterations);
    expect(distance(...points(particles.positions)) - 1).toBeCloseTo(0.7 ** iterations, 4);
  });

  test.each([1, 10])('gives compliance 0.001 a period of 0.199 s with %i iterations', (iterations) => {
    const path = swing({
      solver,
      integrator: 'euler',
      start: [0, -1, 0],
      compliance: 0.001,
      seconds: 5e-4,
      steps: 2000,
      iterations,
    });
    expect(
      periodOf(
        path.map(([, y]) => y),
        5e-4,
      ),
    ).toBeCloseTo(2 * Math.PI * Math.sqrt(0.001), 3);
  });

  test('keeps the momentum of a tumbling sheet', () => {
    const cloth = simulate(level(100), { solver, resolution: 10 });
    const random = seededRandom(1);
    const { velocities } = cloth.particles;
    velocities.set(velocities.map(() => 4 * random() - 2));
    const [x, y, z] = mean(velocities);
    run(cloth, 0.5);
    expect(distance(mean(velocities), [x, y - GRAVITY / 2, z])).toBeLessThan(1e-8);
  });
});

test('one pass over a chain gives what each solver gives by hand', () => {
  const after = (solver, ends) => {
    const particles = particlesAt(
      [
        [0, 0, 0],
        [2, 0, 0],
        [5, 0, 0],
      ],
      [0],
    );
    linked(solver, particles, ends, RIGID)(1);
    return points(particles.positions).map(([x]) => Number(x.toFixed(2)));
  };
  expect(after('gauss-seidel', [0, 1, 1, 2])).toEqual([0, 2.5, 3.5]);
  expect(after('gauss-seidel', [1, 2, 0, 1])).toEqual([0, 1, 4]);
  // The middle particle's two halves move by −1 and 4/3.
  for (const order of [
    [0, 1, 1, 2],
    [1, 2, 0, 1],
  ])
    expect(after('jacobi', order)).toEqual([0, 2.17, 4.33]);
  expect(after('newton', [0, 1, 1, 2])).toEqual([0, 1, 2]);
});

test('Newton takes the least-squares answer to links that contradict each other', () => {
  const particles = particlesAt(
    [
      [0, 0, 0],
      [5, 0, 0],
    ],
    [0],
  );
  linked('newton', particles, [0, 1, 0, 1, 0, 1], RIGID, Float64Array.of(1, 1, 4))(2);
  expect(particles.positions[3]).toBeCloseTo(2, 5);
});

test('the hierarchy with 2 iterations stretches 11,500 triangles less than Gauss-Seidel with 20', () => {
  const strain = (solver, iterations) =>
    meanStrain(
      run(simulate(hanging(), { solver, iterations, resolution: 77, substeps: 1, tethers: false, bend: 0 }), 0.7),
    );
  expect(strain('hierarchical', 2)).toBeLessThan(strain('gauss-seidel', 20));
});

describe('integrators', () => {
  test.each([
    ['euler', 2],
    ['bdf2', 4],
  ])('halving the step divides the error of %s by %i', (integrator, factor) => {
    const compliance = 0.01;
    const exact = -1 - GRAVITY * compliance * (1 - Math.cos(0.5 / Math.sqrt(compliance)));
    const error = (steps) =>
      Math.abs(swing({ integrator, start: [0, -1, 0], compliance, seconds: 0.5 / steps, steps }).at(-1)[1] - exact);
    expect(error(400) / error(800)).toBeCloseTo(factor, 1);
  });

  test.each(['euler', 'bdf2'])('%s swings a small pendulum in 2π √(l / g)', (integrator) => {
    const start = [Math.sin(0.05), -Math.cos(0.05), 0];
    const path = swing({ integrator, start, compliance: 0, seconds: 0.002, steps: 4000 });
    expect(
      periodOf(
        path.map(([x]) => x),
        0.002,
      ),
    ).toBeCloseTo(2 * Math.PI * Math.sqrt(1 / GRAVITY), 2);
  });

  test('BDF2 drops a sheet by exactly ½ g t²', () => {
    const cloth = run(simulate(level(10), { integrator: 'bdf2', resolution: 4, iterations: 3 }), 1);
    expect(mean(cloth.particles.positions)[1]).toBeCloseTo(10 - GRAVITY / 2, 8);
  });
});

describe('damping', () => {
  const random = seededRandom(2);
  const scattered = () => Float64Array.from({ length: 30 }, () => random() - 0.5);
  const particles = particlesAt(points(scattered()));

  test('that keeps momentum keeps both kinds, and at full strength leaves a rigid motion', () => {
    const velocities = scattered();
    const momenta = () => [...mean(velocities), ...angularMomentum(particles.positions, velocities)];
    const before = momenta();
    DAMPERS.momentum(particles, velocities, { share: 1 });
    expect(distance(momenta(), before)).toBeLessThan(1e-8);
    const [a, b] = points(particles.positions);
    const [later, other] = [a, b].map((place, i) =>
      place.map((value, axis) => value + 1e-6 * velocities[3 * i + axis]),
    );
    expect(Math.abs(distance(later, other) - distance(a, b))).toBeLessThan(1e-12);
  });

  test('that keeps momentum leaves a spin alone, which drag slows', () => {
    const spin = Float64Array.from(points(particles.positions).flatMap((place) => cross([1, 2, 3], place)));
    for (const [kind, left] of [
      ['momentum', 1],
      ['drag', 0.75],
    ]) {
      const velocities = spin.slice();
      DAMPERS[kind](particles, velocities, { share: 0.25 });
      expect(
        distance(
          velocities,
          spin.map((value) => left * value),
        ),
      ).toBeLessThan(1e-7);
    }
  });
});
