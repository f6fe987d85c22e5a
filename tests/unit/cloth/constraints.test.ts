import { describe, expect, test } from 'vitest';
import { RIGID } from '../../../src/cloth/constraints/constraint.ts';
import { DihedralBending } from '../../../src/cloth/constraints/dihedral-bending.ts';
import { dealIntoBatches } from '../../../src/cloth/constraints/records.ts';
import { Tethers } from '../../../src/cloth/constraints/tethers.ts';
import { Volume } from '../../../src/cloth/constraints/volume.ts';
import { compliance, weave } from '../../../src/cloth/constraints/weave.ts';
import { LANES } from '../../../src/cloth/heap.ts';
import { GRAVITY, SKIN } from '../../../src/cloth/settings.ts';
import { TEXTILES } from '../../../src/cloth/textiles.ts';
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
  preset,
  run,
  simulate,
  sum,
} from './helpers.ts';

/** What single precision may lose from a few dozen coordinates of a metre or two. */
const ROUNDING = 3e-6;

function linearise(constraints, positions) {
  const rows = [];
  constraints.linearise(positions, {
    addRow: (value) => rows.push({ value, gradient: new Float64Array(positions.length) }),
    addGradient: (particle, ...slope) =>
      slope.forEach((part, axis) => (rows.at(-1).gradient[LANES * particle + axis] += part)),
  });
  return rows;
}

/** The moves that the constraints make when each works on its own copies of its particles, summed. */
function movesOf(constraints, positions, weights) {
  const originals = [...constraints.particles];
  const copies = particlesAt(originals.map((particle) => point(positions, particle)));
  copies.inverseMasses.set(originals.map((particle) => weights[particle]));
  constraints.sweepOver(copies, Int32Array.from(originals.keys()))(true, true);
  const moves = new Float64Array(positions.length);
  copies.positions.forEach((value, i) => {
    const at = LANES * originals[Math.floor(i / LANES)] + (i % LANES);
    moves[at] += value - positions[at];
  });
  return moves;
}

const kindsOf = ({ fabric, settings }) =>
  weave(fabric, { ...settings, model: 'classic', stretch: 1, shear: 1, bend: 1 }, Infinity);

function sheetKind(index, bending = 'isometric', resolution = 3) {
  const cloth = simulate(level(1, { length: 1.5, place: (u, v) => [2 * u, 0, 1.5 * v] }), { resolution, bending });
  return { constraints: kindsOf(cloth)[index], rest: cloth.particles.positions };
}

const KINDS = {
  stretch: () => sheetKind(2),
  shear: () => sheetKind(1),
  'isometric bending': () => sheetKind(0),
  'dihedral bending': () => sheetKind(0, 'dihedral'),
  volume() {
    const { fabric, particles } = preset('pillow', { resolution: 4 });
    return { constraints: new Volume(fabric.triangles, particles.positions), rest: particles.positions };
  },
};

const shaken = (positions, seed, size) => {
  const random = seededRandom(seed);
  return mapAxes(positions, (value) => value + size * (random() - 0.5));
};

describe.each(Object.entries(KINDS))('%s', (_, make) => {
  test('is satisfied at rest', () => {
    const { constraints, rest } = make();
    const rows = linearise(constraints, rest);
    expect(rows).toHaveLength(constraints.equations);
    for (const { value } of rows) expect(value).toBeCloseTo(0, 10);
  });

  test.each([1, 2, 3])('has the gradient that finite differences give, in pose %i', (seed) => {
    const { constraints, rest } = make();
    const positions = Float64Array.from(shaken(rest, seed, 0.5));
    const rows = linearise(constraints, positions);
    let worst = 0;
    positions.forEach((value, i) => {
      const [ahead, behind] = [1e-6, -1e-6].map((nudge) => linearise(constraints, positions.with(i, value + nudge)));
      rows.forEach(({ gradient }, row) => {
        worst = Math.max(worst, Math.abs((ahead[row].value - behind[row].value) / 2e-6 - gradient[i]));
      });
    });
    expect(worst).toBeLessThan(1e-6);
  });

  test('projects by −C w ∇C / Σ w |∇C|²', () => {
    const { constraints, rest } = make();
    const positions = shaken(rest, 4, 0.05);
    const weights = new Float64Array(rest.length / LANES).map((_, particle) => (particle % 3) + 0.5);
    const expected = new Float64Array(rest.length);
    for (const { value, gradient } of linearise(constraints, positions)) {
      const weighted = gradient.map((slope, i) => slope * weights[Math.floor(i / LANES)]);
      weighted.forEach((move, i) => (expected[i] -= (value * move) / dot(weighted, gradient)));
    }
    const moves = movesOf(constraints, positions, weights);
    expect(Math.hypot(...moves)).toBeGreaterThan(1e-3);
    expect(distance(moves, expected)).toBeLessThan(ROUNDING);
  });

  test('neither pushes nor turns the cloth as a whole', () => {
    const { constraints, rest } = make();
    const positions = shaken(rest, 5, 0.3);
    const moves = movesOf(constraints, positions, new Float64Array(rest.length / LANES).fill(1));
    expect(Math.hypot(...mean(moves), ...angularMomentum(positions, moves))).toBeLessThan(ROUNDING);
  });

  test('stays finite when everything is at one point, or pinned', () => {
    const { constraints, rest } = make();
    for (const [positions, weight] of [
      [mapAxes(rest, () => 1), 1],
      [shaken(rest, 6, 1), 0],
    ]) {
      const particles = particlesAt(points(positions));
      particles.inverseMasses.fill(weight);
      constraints.sweepOver(particles, constraints.particles)(true, true);
      expect(particles.positions).toEqual(positions);
    }
  });
});

test.each([0.1, 1, -2, 3])('a hinge folded by %f rad measures that angle, and unfolds', (angle) => {
  const hinge = new DihedralBending(Int32Array.of(0, 1, 2, 3), Float64Array.of(1), RIGID);
  const positions = Float64Array.from(
    packed([
      [0, 0, 0],
      [1, 0, 0],
      [0.5, 1, 0],
      [0.5, -Math.cos(angle), Math.sin(angle)],
    ]),
  );
  expect(linearise(hinge, positions)[0].value).toBeCloseTo(angle, 10);
  const sweep = hinge.sweepOver({ positions, inverseMasses: [1, 1, 1, 1] }, hinge.particles);
  for (let pass = 0; pass < 20; pass++) sweep(pass === 0, false);
  expect(linearise(hinge, positions)[0].value).toBeCloseTo(0, 10);
});

test.each(['isometric', 'dihedral'])('%s bending gives a cylinder the energy κ² A of a thin plate', (bending) => {
  const [radius, resolution] = [2, 21];
  const { constraints, rest } = sheetKind(0, bending, resolution);
  const rolled = points(rest).flatMap(([x, , z]) => [
    radius * Math.sin(x / radius),
    radius * Math.cos(x / radius),
    z,
    0,
  ]);
  // The two outer half-columns have no hinge.
  const area = (2 * 1.5 * (resolution - 2)) / (resolution - 1);
  const energy = sum(linearise(constraints, Float64Array.from(rolled)).map(({ value }) => value * value));
  expect(energy / (area / radius ** 2)).toBeCloseTo(1, 2);
});

test.each([6, 12])('a hanging sheet of %i² stretches as a heavy spring does: by α m g / 2', (resolution) => {
  const cloth = run(
    simulate(hanging(), { resolution, stretch: 0.5, shear: 0, bend: 0, substeps: 20, damping: 'drag' }),
    8,
  );
  const drop = 3 - cloth.particles.positions.at(-3);
  const expected =
    (compliance('stretch', 0.5) * TEXTILES.cotton.density * 4 * GRAVITY * (resolution - 1)) / (2 * resolution);
  expect(drop / expected).toBeCloseTo(1, 1);
});

test.each([
  [0.5, 0],
  [0, 0.6],
])('a cell skewed by 0.6 rad, with shear stiffness %f, ends skewed by %f', (shear, skew) => {
  const place = (u, v) => [2 * u + 2 * v * Math.sin(0.6), SKIN, 2 * v * Math.cos(0.6)];
  const cloth = run(simulate(level(0, { place }), { resolution: 2, shear, bend: 0, friction: 0 }), 8);
  const [corner, right, below] = points(cloth.particles.positions);
  expect(Math.asin(dot(minus(right, corner), minus(below, corner)) / 4)).toBeCloseTo(skew, 2);
});

test('a slack strip hangs as a catenary', () => {
  const [resolution, a] = [15, 0.6];
  const span = 2 * a * Math.asinh(1 / a);
  const scene = level(0, {
    place: (u, v) => [span * (u - 0.5), 5 - 2 * Math.sqrt(1 - span ** 2 / 4) * (0.5 - Math.abs(u - 0.5)), 2 * v],
    pins: (n) => [...Array(n).keys()].flatMap((row) => [row * n, row * n + n - 1]),
  });
  const { positions } = run(simulate(scene, { resolution, bend: 0, substeps: 10, damping: 'drag' }), 8).particles;
  for (const [x, y] of points(positions)) {
    expect(Math.abs(y - (5 + a * Math.cosh(x / a) - a * Math.cosh(span / 2 / a)))).toBeLessThan(0.01);
  }
});

test('batches share no free particle, and keep the order of constraints that do', () => {
  const random = seededRandom(7);
  const inverseMasses = Array.from({ length: 40 }, (_, particle) => Number(particle > 2));
  const ends = Array.from({ length: 600 }, () => Math.floor(40 * random()));
  const { slots } = dealIntoBatches({ inverseMasses }, ends, 2);
  expect(new Set(slots).size).toBe(300);
  for (let particle = 3; particle < 40; particle++) {
    const batches = [...slots]
      .filter((_, link) => ends.slice(2 * link, 2 * link + 2).includes(particle))
      .map((slot) => slot >> 2);
    expect(batches.slice(1).every((batch, i) => batch > batches[i])).toBe(true);
  }
});

describe('long-range attachments', () => {
  const pinned = () => simulate(level(1, { pins: () => [0] }), { resolution: 5 });

  test('draw a stray particle back to its reach, and leave a near one alone', () => {
    const { fabric, particles } = pinned();
    const { positions } = particles;
    positions.set([-1, -9, -1], LANES * 24);
    positions.set([-1, 0.5, -1], LANES * 4);
    new Tethers(fabric, particles, 1).project();
    expect(distance(point(positions, 24), [-1, 1 - Math.sqrt(8), -1])).toBeLessThan(ROUNDING);
    expect(point(positions, 4)).toEqual([-1, 0.5, -1]);
  });

  test('do not reach across a tear', () => {
    const { fabric, particles } = pinned();
    fabric.tear(2 * (2 + 2 * 4));
    particles.positions.set([-1, -9, -1], LANES * 24);
    new Tethers(fabric, particles, 1).project();
    expect(point(particles.positions, 24)).toEqual([-1, -9, -1]);
  });
});

describe('volume', () => {
  const volumeOf = ({ fabric, particles }) =>
    sum(
      points(fabric.triangles, 3).map((corners) => {
        const [a, b, c] = corners.map((corner) => point(particles.positions, corner));
        return dot(a, cross(b, c)) / 6;
      }),
    );

  test('of a unit tetrahedron doubled in size is 7/6 too much', () => {
    const rest = Float64Array.of(0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0);
    const volume = new Volume(Int32Array.of(0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3), rest);
    expect(
      linearise(
        volume,
        mapAxes(rest, (value) => 2 * value + 5),
      )[0].value,
    ).toBeCloseTo(7 / 6, 10);
  });

  test('is kept by a pillow under the ball, until it is ripped', () => {
    const pillow = preset('pillow', { resolution: 12 });
    const full = volumeOf(pillow);
    expect(full).toBeGreaterThan(1);
    for (let check = 0; check < 10; check++) expect(volumeOf(run(pillow, 0.25)) / full).toBeCloseTo(1, 1);
    pillow.rip(60);
    expect(volumeOf(run(pillow, 2)) / full).toBeLessThan(0.5);
  });
});
