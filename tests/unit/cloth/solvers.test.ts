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
  dot,
  hanging,
  level,
  mapAxes,
  mean,
  minus,
  packed,
  particlesAt,
  point,
  points,
  run,
  simulate,
  SOLVER_NAMES,
} from './helpers.ts';

/** Links of rest length 1, with no lattice for the hierarchy to coarsen. */
function linked(
  solver,
  particles,
  ends,
  stiffness,
  restLengths = new Float64Array(ends.length / 2).fill(1),
  contacts = { project() {} },
) {
  const links = new Links(Int32Array.from(ends), restLengths, stiffness);
  // Cells without end also keep Newton from being cautious.
  const fabric = { resolution: 2, columnGap: Infinity };
  const made = new SOLVERS[solver]({ fabric, particles, constraints: [links], contacts, give: 1, cycle: 'pass' });
  return (iterations) => made.solve(iterations);
}

/** A mass of 1 kg on a link from a pin. Returns where it is after each step. It starts at the origin, where floats are finest. */
function swing({ solver = 'gauss-seidel', integrator, start, compliance, seconds, steps, iterations = 1 }) {
  const particles = particlesAt([minus([0, 0, 0], start), [0, 0, 0]], [0]);
  const stepper = new INTEGRATORS[integrator](particles, seconds);
  const solve = linked(solver, particles, [0, 1], { share: 1, softness: compliance / stepper.forceSeconds ** 2 });
  return Array.from({ length: steps }, () => {
    stepper.predict();
    solve(iterations);
    stepper.deriveVelocities();
    return minus(point(particles.positions, 1), point(particles.positions, 0));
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

  test('projects the contacts inside each iteration', () => {
    const particles = particlesAt(
      [
        [0, 0, 0],
        [3, 0, 0],
      ],
      [0],
    );
    const seen = [];
    const contacts = { project: () => seen.push(particles.positions[4]) };
    linked(solver, particles, [0, 1], { share: 0.5, softness: 0 }, [1], contacts)(3);
    expect(seen).toEqual([2, 1.5, 1.25].map((x) => expect.closeTo(x, 3)));
  });

  test('keeps the momentum of a tumbling sheet', () => {
    const cloth = simulate(level(0, { ground: [] }), { solver, resolution: 10 });
    const random = seededRandom(1);
    const { velocities } = cloth.particles;
    velocities.set(mapAxes(velocities, () => 4 * random() - 2));
    const [x, y, z] = mean(velocities);
    run(cloth, 0.5);
    expect(distance(mean(velocities), [x, y - GRAVITY / 2, z])).toBeLessThan(1e-4);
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
  expect(particles.positions[4]).toBeCloseTo(2, 5);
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
    ['euler', 1],
    ['bdf2', 2],
  ])('halving the step shows that %s is of order %i', (integrator, order) => {
    const compliance = 0.01;
    const exact = (time) => -1 - GRAVITY * compliance * (1 - Math.cos(time / Math.sqrt(compliance)));
    const error = (steps) => {
      const path = swing({ integrator, start: [0, -1, 0], compliance, seconds: 0.5 / steps, steps });
      return Math.max(...path.map(([, y], step) => Math.abs(y - exact((0.5 * (step + 1)) / steps))));
    };
    // With shorter steps, rounding to single precision would outweigh BDF2's error.
    expect(Math.log2(error(100) / error(200))).toBeCloseTo(order, 1);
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

  test.each(['euler', 'bdf2'])('%s does not round gravity away in the shortest substep', (integrator) => {
    const cloth = run(simulate(level(3), { integrator, resolution: 2, rate: 240, substeps: 30, iterations: 3 }), 0.5);
    expect(mean(cloth.particles.positions)[1]).toBeCloseTo(3 - GRAVITY / 8, 2);
  });

  test('BDF2 drops a sheet by exactly ½ g t²', () => {
    const cloth = run(simulate(level(10), { integrator: 'bdf2', resolution: 4, iterations: 3 }), 1);
    expect(mean(cloth.particles.positions)[1]).toBeCloseTo(10 - GRAVITY / 2, 4);
  });
});

describe('damping', () => {
  const random = seededRandom(2);
  const scattered = () => mapAxes(new Float32Array(40), () => random() - 0.5);
  const particles = particlesAt(points(scattered()));
  const { positions, velocities } = particles;
  const threads = particles.heap.integers([0, 1, 2, 3, 3, 4, 4, 5]);
  const partingSpeed = (a, b) =>
    dot(minus(point(velocities, a), point(velocities, b)), minus(point(positions, a), point(positions, b)));

  test.each(['momentum', 'threads'])(
    'by %s keeps both momenta, and at full strength stops a thread stretching',
    (kind) => {
      velocities.set(scattered());
      const momenta = () => [...mean(velocities), ...angularMomentum(positions, velocities)];
      const before = momenta();
      expect(Math.abs(partingSpeed(0, 1))).toBeGreaterThan(0.01);
      DAMPERS[kind].damp(particles, velocities, { share: 1 }, threads);
      expect(distance(momenta(), before)).toBeLessThan(1e-6);
      expect(Math.abs(partingSpeed(0, 1))).toBeLessThan(1e-6);
      // No thread joins these two.
      expect(Math.abs(partingSpeed(6, 7)) < 1e-6).toBe(kind === 'momentum');
    },
  );

  test.each([
    ['momentum', 1],
    ['threads', 1],
    ['drag', 0.75],
  ])('by %s leaves %f of a spin', (kind, left) => {
    const spin = packed(points(positions).map((place) => cross([1, 2, 3], place)));
    velocities.set(spin);
    DAMPERS[kind].damp(particles, velocities, { share: 0.25 }, threads);
    expect(
      distance(
        [...velocities],
        spin.map((value) => left * value),
      ),
    ).toBeLessThan(1e-4);
  });

  test('along the threads stills a bouncing sheet sooner than none', () => {
    const [none, along] = ['none', 'threads'].map((damping) => {
      const cloth = run(simulate(hanging(), { resolution: 4, stretch: 0.4, substeps: 20, damping }), 1);
      let fastest = 0;
      run(cloth, 0.5, () => (fastest = Math.max(fastest, Math.abs(mean(cloth.particles.velocities)[1]))));
      return fastest;
    });
    expect(along).toBeLessThan(0.2 * none);
  });
});
