// The lesson's miniature stands alone, so these hold it to the engine's answers, and to the textbook's.
import { expect, test } from 'vitest';
import { rectangle } from '../../../src/learn/engine-scene.ts';
import { Blob, circle, findContacts, GRAVITY, pin, SUBSTEP } from '../../../src/learn/figures/parts.ts';
import { area, distance, plane, pointAgainstEdge } from '../../../src/learn/method/constraints.ts';
import { particle, step } from '../../../src/learn/method/loop.ts';
import { classic, inequality, project, xpbd } from '../../../src/learn/method/projections.ts';
import { minus, norm, plus, times } from '../../../src/learn/method/vectors.ts';
import { dampShape, drag, rebound, rigidMotion } from '../../../src/learn/method/velocities.ts';
import { centroid, seededRandom, signedArea } from '../../../src/math/index.ts';
import * as engine from '../../../src/physics/index.ts';

const NONE = [0, 0];
const FLOOR = { name: 'floor', n: [0, 1], d: 0 };

function run(seconds, particles, findConstraints, { gravity = GRAVITY, h = SUBSTEP, iterations = 1, after } = {}) {
  for (let k = Math.round(seconds / h); k > 0; k--) {
    Array.from(step({ particles, gravity, h, iterations, findConstraints }));
    after?.();
  }
}

function runEngine(world, seconds, after) {
  for (let k = Math.round(60 * seconds); k > 0; k--) {
    engine.step(world);
    after?.();
  }
}

const newWorld = (settings) => new engine.World({ sleeping: false, ...settings });

/** The engine has no lone particles, so a small rigid square stands for one. */
const addPellet = (world, [x, y], mass, velocity = NONE, traits = {}) =>
  engine.addBody(world, {
    outline: rectangle([x - 0.15, y - 0.15, x + 0.15, y + 0.15]),
    material: 'biscuit',
    velocity,
    traits: { density: mass / 0.09, ...traits },
  });

const placeOf = (world, id) => centroid([engine.outlineOf(world, id)]);
const link = (a, b, d, projection = project) => ({ measure: () => distance(a, b, d), project: projection });
const apart = (a, b) => norm(minus(a, b));

test.each([
  ['distance', ([a, b]) => distance(a, b, 1)],
  ['area', (ring) => area(ring, 1)],
  ['plane', ([it]) => plane(it, [0.6, 0.8], 1)],
  ['point against edge', ([it, a, b]) => pointAgainstEdge(it, [a, b], 0.3)],
])('the gradients of %s are those of its C', (_, measure) => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 50; trial++) {
    const particles = Array.from({ length: 5 }, () => particle([4 * random(), 4 * random()], 1));
    const { C, gradients } = measure(particles);
    for (const [it, gradient] of gradients) {
      [
        [1e-7, 0],
        [0, 1e-7],
      ].forEach((nudge, axis) => {
        it.p = plus(it.x, nudge);
        expect((measure(particles).C - C) / 1e-7).toBeCloseTo(gradient[axis], 4);
        it.p = it.x;
      });
    }
  }
});

test('a thrown particle flies as the engine’s does', () => {
  const [world, it] = [newWorld(), particle([0, 0], 1, [2, 4])];
  const pellet = addPellet(world, it.x, 1, it.v);
  run(1, [it], () => []);
  runEngine(world, 1);
  // Each is within g h t / 2 of the parabola, which is 2 cm at the longest substep.
  expect(apart(it.x, [2, 4 - 9.81 / 2])).toBeLessThan(0.021);
  expect(apart(it.x, placeOf(world, pellet))).toBeLessThan(0.021);
});

test('a pendulum swings with the engine’s', () => {
  const [world, hook, bob] = [newWorld(), pin([0, 0]), particle([1.2, -1.6], 1)];
  const pellet = addPellet(world, bob.x, 1);
  engine.addJoint(world, { a: pellet, atA: bob.x, atB: hook.x });
  for (let k = 0; k < 6; k++) {
    // The plain projection loses (ω h)² of the energy in a step and the engine's loses none, so it is given a shorter step.
    run(0.5, [hook, bob], () => [link(hook, bob, 2)], { h: SUBSTEP / 8 });
    runEngine(world, 0.5);
    expect(apart(bob.x, placeOf(world, pellet))).toBeLessThan(0.02);
  }
  expect(hook.x).toEqual([0, 0]);
});

test('unequal masses share a link as the engine’s do', () => {
  const world = newWorld({ gravity: NONE });
  const pair = [particle([0, 0], 1, [-1, 2]), particle([2, 0], 4)];
  const [a, b] = pair.map(({ x, v, w }) => addPellet(world, x, 1 / w, v));
  engine.addJoint(world, { a, atA: pair[0].x, b, atB: pair[1].x });
  run(2, pair, () => [link(...pair, 2)], { gravity: NONE });
  runEngine(world, 2);
  [a, b].forEach((id, k) => expect(apart(pair[k].x, placeOf(world, id))).toBeLessThan(0.02));
  expect(apart(rigidMotion(pair).velocity, [-0.2, 0.4])).toBeLessThan(1e-9);
});

test('classic stiffness leaves (1 − k)ⁿ of the error', () => {
  const [a, b] = [pin([0, 0]), particle([2, 0], 1)];
  run(SUBSTEP, [a, b], () => [link(a, b, 1, classic(0.3))], { gravity: NONE, iterations: 5 });
  expect(distance(a, b, 1).C).toBeCloseTo(0.7 ** 5, 9);
});

test.each([1, 10])('with %i iterations, an XPBD spring bobs with the engine’s', (iterations) => {
  const [world, hook, bob] = [newWorld(), pin([0, 0]), particle([0, -1], 2)];
  const pellet = addPellet(world, bob.x, 2);
  engine.addJoint(world, { a: pellet, atA: bob.x, atB: hook.x, compliance: 0.03 });
  for (let k = 0; k < 6; k++) {
    run(0.25, [hook, bob], () => [link(hook, bob, 1, xpbd(0.03, SUBSTEP))], { iterations });
    runEngine(world, 0.25);
    expect(apart(bob.x, placeOf(world, pellet))).toBeLessThan(0.02);
  }
});

test('a decagon inflates to the engine’s area, even from inside out', () => {
  const [world, blob] = [newWorld({ gravity: NONE }), new Blob([0, 0], 1, 10, 0.03)];
  const jelly = engine.addBody(world, { outline: circle([0, 0], 1, 10), traits: { inflation: 1.5 } });
  for (const it of blob.ring) it.x = it.p = [-0.5 * it.x[0], it.x[1]];
  const after = () => dampShape(blob.ring, 0.05);
  run(4, blob.ring, () => [...blob.keepEdges(SUBSTEP), blob.keepArea(1.5)], { gravity: NONE, after });
  runEngine(world, 4);
  expect(signedArea(blob.ring.map(({ x }) => x)) / signedArea(engine.outlineOf(world, jelly))).toBeCloseTo(1, 2);
});

test('a particle leaves the floor as the engine’s does, unless its contact is an equality', () => {
  const world = newWorld();
  engine.setTerrain(world, [{ outline: rectangle([-5, -1, 5, 0]) }]);
  const pellet = addPellet(world, [0, 0.2], 1);
  runEngine(world, 0.5);
  const resting = placeOf(world, pellet)[1];
  engine.kick(world, pellet, 0, 3);
  runEngine(world, 0.3);
  const heights = [inequality, project].map((projection) => {
    const it = particle([0, 0], 1, [0, 3]);
    run(0.3, [it], () => findContacts([it], [FLOOR], 0.04, projection));
    return it.x[1];
  });
  expect(Math.abs(heights[0] - (placeOf(world, pellet)[1] - resting))).toBeLessThan(0.01);
  expect(heights[1]).toBeCloseTo(0, 9);
});

test('a point that strikes an edge off its middle drives and turns it, and keeps the engine’s momentum', () => {
  const world = newWorld({ gravity: NONE });
  const traits = { friction: 0, density: 2 / (4 * 0.3) };
  const rod = engine.addBody(world, { outline: rectangle([-2, -0.3, 2, 0]), material: 'biscuit', traits });
  const ball = engine.addBody(world, {
    outline: circle([0.7, 0.52], 0.3, 24),
    material: 'biscuit',
    velocity: [0, -1],
    traits: { friction: 0, density: 1 / signedArea(circle([0, 0], 0.3, 24)) },
  });
  // Two equal masses this far from the middle have the rod's moment of inertia.
  const reach = Math.sqrt((4 * 4 + 0.3 * 0.3) / 12);
  const ends = [particle([-reach, -0.15], 1), particle([reach, -0.15], 1)];
  const it = particle([0.7, 0.52], 1, [0, -1]);
  const contact = { measure: () => pointAgainstEdge(it, ends, 0.45 + engine.SKIN), project: inequality };
  run(1, [it, ...ends], () => [link(...ends, 2 * reach), contact], { gravity: NONE });
  runEngine(world, 1);

  const together = times(1 / 3, plus(placeOf(world, ball), times(2, placeOf(world, rod))));
  expect(apart(rigidMotion([it, ...ends]).centre, together)).toBeLessThan(0.005);
  // The impulse of a dead collision is v / (w + w′), where the rod's w′ is 1 / m + r² / I.
  const impulse = 1 / (1 + 1 / 2 + (0.7 * 0.7) / (2 * reach * reach));
  expect(it.v[1]).toBeCloseTo(impulse - 1, 2);
  expect(rigidMotion(ends).spin).toBeCloseTo((-0.7 * impulse) / (2 * reach * reach), 2);
});

/** The paths of a particle and of the engine's pellet, thrown from a height over a floor, tick by tick. */
function throwBoth(height, velocity, surface) {
  const [world, it] = [newWorld(), particle([0, height], 1, velocity)];
  engine.setTerrain(world, [{ outline: rectangle([-20, -1, 20, -0.15 - engine.SKIN]), ...surface }]);
  const pellet = addPellet(world, it.x, 1, velocity, surface);
  const paths = [[], []];
  let contacts;
  const find = () => {
    contacts = it.p[1] < 0 ? [{ it, n: FLOOR.n, closing: -it.v[1] }] : [];
    return findContacts([it], [FLOOR]);
  };
  const after = () => {
    for (const contact of contacts) rebound(contact, { ...surface, slowest: 2 * 9.81 * SUBSTEP });
    paths[0].push(it.x);
  };
  run(2, [it], find, { after });
  runEngine(world, 2, () => paths[1].push(placeOf(world, pellet)));
  return paths;
}

test('both slide v² / 2 μ g', () => {
  for (const path of throwBoth(0, [3, 0], { friction: 0.3, restitution: 0 })) {
    expect(path.at(-1)[0] / (9 / (2 * 0.3 * 9.81))).toBeCloseTo(1, 1);
  }
});

test.each([0, 0.8])('with a restitution of %f, both come back to e² of their height', (restitution) => {
  for (const path of throwBoth(2, NONE, { friction: 0, restitution })) {
    const later = path.slice(0.35 * path.length).map(([, y]) => y);
    expect(Math.max(...later) / 2).toBeCloseTo(restitution ** 2, 1);
  }
});

test.each([
  ['shape damping', dampShape, { damping: 1, drag: 0 }],
  ['drag', drag, { damping: 0, drag: 1 }],
])('%s leaves the flight and the spin that it does in the engine', (_, damp, traits) => {
  const [world, blob] = [newWorld({ gravity: NONE }), new Blob([0, 0], 1, 12, 0.03)];
  const jelly = engine.addBody(world, { outline: circle([0, 0], 1, 12), velocity: [1, 0], spin: 0.5, traits });
  for (const it of blob.ring) it.v = [1 - 0.5 * it.x[1], 0.5 * it.x[0]];
  const after = () => damp(blob.ring, SUBSTEP);
  run(2, blob.ring, () => [...blob.keepEdges(SUBSTEP), blob.keepArea()], { gravity: NONE, after });
  runEngine(world, 2);
  expect(apart(rigidMotion(blob.ring).centre, placeOf(world, jelly))).toBeLessThan(0.02);
  expect(apart(blob.ring[0].x, engine.outlineOf(world, jelly)[0])).toBeLessThan(0.03);
});

test('shape damping takes a share k of the wobble, and nothing of either momentum', () => {
  const random = seededRandom(2);
  const vector = () => [random(), random()];
  const body = Array.from({ length: 7 }, () => particle(vector(), 0.5 + random(), vector()));
  const [before, velocities] = [rigidMotion(body), body.map(({ v }) => v)];
  const stilled = body.map((it) => ({ ...it }));
  dampShape(stilled, 1);
  dampShape(body, 0.25);
  expect(apart(rigidMotion(body).velocity, before.velocity)).toBeLessThan(1e-12);
  expect(rigidMotion(body).spin).toBeCloseTo(before.spin, 12);
  body.forEach(({ v }, k) => {
    const wobble = minus(velocities[k], stilled[k].v);
    expect(norm(wobble)).toBeGreaterThan(0.01);
    expect(apart(minus(v, stilled[k].v), times(0.75, wobble))).toBeLessThan(1e-12);
  });
});
