// Each projection must move the particles along w ∇C. Here ∇C comes from finite differences of C as it is defined.
import { describe, expect, test } from 'vitest';
import { meshOf, perimeter, seededRandom, signedArea } from '../../../src/math/index.ts';
import { gatherJoints } from '../../../src/physics/bodies/joints.ts';
import { pointsOfRow } from '../../../src/physics/bodies/rows.ts';
import { separateContacts } from '../../../src/physics/collision/contacts.ts';
import { openPairs, refreshContacts } from '../../../src/physics/collision/pairs.ts';
import { findIslands } from '../../../src/physics/collision/islands.ts';
import { keepAreas } from '../../../src/physics/constraints/area.ts';
import { keepRopeLengths } from '../../../src/physics/constraints/ropes.ts';
import { pullEdges } from '../../../src/physics/constraints/edges.ts';
import { solveJoints } from '../../../src/physics/constraints/joints.ts';
import { relaxMeshes } from '../../../src/physics/constraints/mesh.ts';
import { matchShapes } from '../../../src/physics/constraints/shape.ts';
import { jointEnds, outlineOf, SKIN } from '../../../src/physics/index.ts';
import { at, regular, slab, STAR } from '../../scenes/shapes.js';
import { worldOf } from './support.ts';

/** A world that is ready for one phase of a substep, with its particles shaken. */
function prepare(keys, { seed, shake = 0.02, h = 1 / 240 }) {
  const { world, bodyIds } = worldOf(keys);
  const { particles, bodies, order, solving } = world;
  order.resize(bodies.count);
  order.items.set([...Array(bodies.count).keys()]);
  for (let body = 0; body < bodies.count; body++) world.softs.push(body);
  findIslands(world, 0, bodies.count, 1);
  Object.assign(solving, { first: 0, end: bodies.count, h, substeps: 1, substepsLeft: 1 });
  const random = seededRandom(seed);
  for (const column of [particles.x, particles.y]) {
    for (let i = 0; i < particles.count; i++) column[i] += shake * (2 * random() - 1);
  }
  return { world, id: bodyIds[0], outline: () => outlineOf(world, bodyIds[0]) };
}

/** Expects `project` to move the particles down the mass-weighted gradient of `energy`, to within an angle. */
function expectDescent(world, project, energy, angle = 1e-5) {
  const { x, y, inverseMass, count } = world.particles;
  const slots = [x, y].flatMap((column) => Array.from({ length: count }, (_, i) => ({ column, i, was: column[i] })));
  const downhill = slots.map(({ column, i, was }) => {
    const [below, above] = [-1e-7, 1e-7].map((nudge) => ((column[i] = was + nudge), energy()));
    column[i] = was;
    return inverseMass[i] * (below - above);
  });
  project(world);
  const moves = slots.map(({ column, i, was }) => column[i] - was);
  const [unitMove, unitDownhill] = [moves, downhill].map((vector) =>
    vector.map((each) => each / Math.hypot(...vector)),
  );
  expect(Math.hypot(...unitMove.map((each, k) => each - unitDownhill[k]))).toBeLessThan(angle);
}

const sum = (values) => values.reduce((total, value) => total + value, 0);
const span = ([ax, ay], [bx, by]) => Math.hypot(bx - ax, by - ay);

describe.each([1, 2, 3])('seed %i', (seed) => {
  test('area', () => {
    const { world, outline } = prepare({ bodies: [{ outline: STAR }] }, { seed });
    const error = () => signedArea(outline()) - signedArea(STAR);
    const before = Math.abs(error());
    expectDescent(world, keepAreas, () => error() ** 2);
    expect(Math.abs(error())).toBeLessThan(0.02 * before);
  });

  test('edge lengths', () => {
    const { world, outline } = prepare({ bodies: [{ outline: STAR, material: 'gummy' }] }, { seed });
    const lengths = (points) => points.map((point, k) => span(point, points[(k + 1) % points.length]));
    expectDescent(world, pullEdges, () => sum(lengths(outline()).map((length, k) => (length - lengths(STAR)[k]) ** 2)));
  });

  test('surface tension', () => {
    const { world, outline } = prepare({ bodies: [{ outline: STAR, material: 'syrup' }] }, { seed });
    expectDescent(world, pullEdges, () => perimeter(outline()));
  });

  test('shape matching', () => {
    const { world, outline } = prepare({ bodies: [{ outline: STAR, material: 'gummy' }] }, { seed });
    // The misfit under the best rotation, which is found by search and not by the engine's formula.
    const misfit = () => {
      const points = outline();
      const [x, y] = [0, 1].map((axis) => sum(points.map((point) => point[axis])) / points.length);
      const under = (angle) => sum(at(x, y, STAR, angle).map((goal, k) => span(goal, points[k]) ** 2));
      let [low, high] = [-1, 1];
      while (high - low > 1e-9) {
        const third = (high - low) / 3;
        [low, high] = under(low + third) < under(high - third) ? [low, high - third] : [low + third, high];
      }
      return under(low);
    };
    expectDescent(world, matchShapes, misfit);
  });

  test('neo-Hookean strain', () => {
    const { points: rest, triangles } = meshOf([slab(2, 1.5)]);
    const { world } = prepare({ bodies: [{ outline: slab(2, 1.5) }] }, { seed, h: 1e-3 });
    world.particles.startX.set(world.particles.x);
    world.particles.startY.set(world.particles.y);
    const energyOf = (points, corners) => {
      const [[e1, e2], [r1, r2]] = [points, rest].map((each) =>
        [1, 2].map((k) => [0, 1].map((axis) => each[corners[k]][axis] - each[corners[0]][axis])),
      );
      const restDeterminant = r1[0] * r2[1] - r1[1] * r2[0];
      const F = [0, 1]
        .flatMap((axis) => [e1[axis] * r2[1] - e2[axis] * r1[1], e2[axis] * r1[0] - e1[axis] * r2[0]])
        .map((each) => each / restDeterminant);
      const J = F[0] * F[3] - F[1] * F[2];
      const strain = sum(F.map((each) => each ** 2)) - 2 * J + 3 * (J - 1) ** 2;
      return restDeterminant * (strain + 2 * strain ** 2);
    };
    expectDescent(world, relaxMeshes, () => sum(triangles.map((corners) => energyOf(pointsOfRow(world, 0), corners))));
  });

  test('a joint between bodies of unequal mass', () => {
    const bodies = [
      { id: 'a', outline: STAR },
      { id: 'b', outline: at(3, 1, slab(1, 1)), density: 4 },
    ];
    const joints = [{ kind: 'rod', body: 'a', at: [0.2, 0.1], other: 'b', to: [2.7, 1.2] }];
    const { world } = prepare({ bodies, joints }, { seed });
    world.particles.startX.set(world.particles.x);
    world.particles.startY.set(world.particles.y);
    gatherJoints(world);
    const error = () => span(...jointEnds(world, 0)) - span([0.2, 0.1], [2.7, 1.2]);
    expectDescent(world, solveJoints, () => error() ** 2);
    // A joint's compliance is never less than a billionth of its inverse mass.
    expect(error()).toBeCloseTo(0, 8);
  });

  test('a link of a rope', () => {
    const { world } = prepare({ joints: [{ kind: 'rope', at: [0, 0], to: [0.3, 0] }] }, { seed });
    const { x, y } = world.particles;
    world.bodies.end[0]--;
    expectDescent(world, keepRopeLengths, () => (span([x[0], y[0]], [x[1], y[1]]) - 0.15) ** 2);
  });

  test('a point against an edge', () => {
    const wedge = { outline: at(0.2 * seed - 0.5, 1.01, regular(1, 3), -Math.PI / 2), friction: 0, density: 3 };
    const { world } = prepare(
      {
        bodies: [
          wedge,
          {
            outline: [
              [2, 0],
              [-2, 0],
              [0, -1],
            ],
          },
        ],
      },
      { seed, shake: 0.002 },
    );
    openPairs(world, 0);
    refreshContacts(world);
    const { x, y } = world.particles;
    const gap = () =>
      ((x[0] - x[3]) * (y[4] - y[3]) - (y[0] - y[3]) * (x[4] - x[3])) / span([x[3], y[3]], [x[4], y[4]]);
    world.contacts.gap.fill(SKIN);
    expectDescent(world, separateContacts, () => (gap() - SKIN) ** 2);
    expect(gap()).toBeCloseTo(SKIN, 5);
  });
});
