import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MATERIAL_NAMES } from '../../../src/physics/index.ts';
import { box, circle, floored, run, weightless } from './support.ts';

const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));

describe.each(MATERIAL_NAMES)('a body of %s', (material) => {
  test('takes an impulse as Newton says, and spins if it is off centre', () => {
    const body = weightless().addBody({ outline: box(2, 3, 2, 1), material, density: 3 });
    expect([body.material, body.mass, body.position]).toEqual([material, expect.closeTo(6, 6), near([2, 3])]);
    body.applyImpulse([0, 12]);
    expect([...body.velocity, body.spin]).toEqual(near([0, 2, 0]));
    body.applyImpulse([0, 6], [3, 3]);
    expect(body.velocity).toEqual(near([0, 3]));
    expect(body.spin).toBeGreaterThan(1);
  });

  test('is put elsewhere at once, and keeps its velocity', () => {
    const world = weightless();
    const body = world.addBody({ outline: circle(0, 0), material, velocity: [1, 0], drag: 0 });
    body.set({ position: [5, 6], angle: 1 });
    expect([...body.position, body.angle, ...body.velocity]).toEqual(near([5, 6, 1, 1, 0], 3));
    expect(body.positionAt(0)).toEqual(near([5, 6], 3));
    run(world, 60);
    expect(body.position).toEqual(near([6, 6], 1));
  });

  test('has triangles that cover it, anticlockwise', () => {
    const world = floored();
    const body = world.addBody({ outline: { star: [0, 1], radius: 0.8 }, material, density: 1 });
    const { x, y, triangles, uvs } = body.mesh();
    const areas = Array.from({ length: triangles.length / 3 }, (_, t) => {
      const [a, b, c] = triangles.subarray(3 * t);
      return ((x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a])) / 2;
    });
    expect(Math.min(...areas)).toBeGreaterThan(0);
    expect(areas.reduce((sum, area) => sum + area)).toBeCloseTo(body.mass, 6);
    expect([uvs.length, Math.min(...uvs), Math.max(...uvs)]).toEqual([2 * x.length, 0, 1]);
  });
});

test('a crumb takes any impulse, and can be turned round at top speed', () => {
  const crumb = weightless().addBody({ outline: circle(0, 0, 0.1) });
  crumb.applyImpulse([100, 0], [0, 0.1]);
  expect([...crumb.velocity, crumb.spin]).toEqual(near([500, 0, -200]));
  crumb.set({ velocity: [-500, 0], spin: 200 });
  expect([...crumb.velocity, crumb.spin]).toEqual(near([-500, 0, 200]));
});

test('a blend lies between the last two steps', () => {
  const world = weightless();
  const body = world.addBody({ outline: circle(0, 0), velocity: [6, 0], drag: 0 });
  const before = body.outline();
  world.step();
  expect([...body.outline(0)]).toEqual(near([...before], 12));
  expect(body.outline(0.5)[0]).toBeCloseTo(before[0] + 0.05, 4);
  expect(body.positionAt(0.5)).toEqual(near([0.05, 0], 4));
});

test('a mesh is a view, which follows its body when the tables move', () => {
  const world = floored();
  const [first, second] = [0, 2].map((x) => world.addBody({ outline: circle(x, 3) }));
  const mesh = second.mesh();
  world.step();
  expect(second.mesh()).toBe(mesh);
  expect(mesh.y[0]).toBe(second.outline()[1]);
  first.remove();
  for (let k = 0; k < 100; k++) world.addBody({ outline: circle(2 * k, 9) });
  expect([second.mesh().x[0], second.mesh().y[0]]).toEqual([...second.outline().subarray(0, 2)]);
  expect(second.mesh().uvs).toBe(mesh.uvs);
});

test('retuning a sleeping body takes effect', () => {
  const world = floored();
  const body = world.addBody({ outline: circle(0, 0.5) });
  run(world, 600);
  const { mass, position } = body;
  body.set({ inflation: 4, colour: 'mint' });
  run(world, 120);
  expect(body.position[1] / position[1]).toBeCloseTo(2, 0);
  expect([body.mass, body.colour]).toEqual([mass, 'mint']);
});

test('a grab lifts a body, and goes on with the piece that it holds', () => {
  const world = floored();
  const hand = world.addBody({ outline: box(0, 0.5, 2, 1) }).grab([0.7, 0.5]);
  world.slice([0, -1], [0, 2]);
  hand.moveTo([3, 4]);
  run(world, 180);
  const heights = world.bodies.map(({ position }) => position[1]).sort();
  expect(heights).toEqual([expect.closeTo(0.5, 0), expect.closeTo(4, 0)]);
  hand.remove();
  run(world, 360);
  expect(world.bodies.filter(({ position }) => position[1] > 1)).toEqual([]);
});

test('a driven body keeps to its course, whatever pushes it', () => {
  const world = floored();
  const lift = world.addBody({ outline: box(0, 2, 3, 0.4), driven: true, velocity: [0.5, 0] });
  world.addBody({ outline: box(0, 3), density: 10 });
  lift.applyImpulse([0, -100]);
  run(world, 120);
  expect([...lift.position, ...lift.velocity]).toEqual(near([1, 2, 0.5, 0]));
  lift.set({ position: [-4, 5], spin: 1 });
  run(world, 60);
  expect([...lift.position, lift.angle]).toEqual(near([-3.5, 5, 1], 3));
});

describe('collision groups', () => {
  test.each([
    [{}, {}, true],
    [{ group: 2 }, { mask: 2 }, true],
    [{ group: 2 }, { mask: ~2 }, false],
    [{ mask: 0 }, {}, false],
    [{ group: 0x8000_0000 }, { mask: 1 << 31 }, true],
  ])('%j meets %j: %s', (first, second, meets) => {
    const world = weightless();
    world.addBody({ outline: circle(0, 0), velocity: [4, 0], ...first });
    const target = world.addBody({ outline: circle(2, 0), ...second });
    run(world, 60);
    expect(target.position[0] > 2.1).toBe(meets);
  });

  test('a change of one leaves the other, and drops what was asleep on it', () => {
    const world = floored();
    const shelf = world.addBody({ outline: box(0, 2, 3, 0.4), driven: true, group: 4 });
    const load = world.addBody({ outline: box(0, 2.7) });
    run(world, 600);
    shelf.set({ mask: 0 });
    run(world, 90);
    expect(load.position[1]).toBeLessThan(1);
    expect(world.raycast([0, 9], [0, 0], { mask: 4 }).body).toBe(shelf);
  });
});

describe('pieces', () => {
  test('have their parent’s labels, group and part of its picture', () => {
    const world = weightless();
    const labels = { id: 'loaf', colour: 'lime', data: {} };
    const loaf = world.addBody({ outline: box(2, 0.5, 4, 1), group: 2, ...labels });
    loaf.set({ position: [12, 0.5] });
    const [{ body, pieces }] = world.slice([11, -1], [11.5, 2]);
    expect([body === loaf, loaf.removed, pieces.length]).toEqual([true, true, 2]);
    expect(world.bodies).toEqual(pieces);
    for (const piece of pieces) {
      expect(piece).toMatchObject(labels);
      const { x, y, uvs } = piece.mesh();
      expect([...uvs]).toEqual(
        near(
          [...x].flatMap((_, k) => [(x[k] - 10) / 4, 1 - y[k]]),
          2,
        ),
      );
    }
    expect(world.raycast([0, 0.5], [20, 0.5], { mask: 1 })).toBeUndefined();
  });

  test('of a tear are reported for one step, and keep their ends of the picture', () => {
    const world = weightless();
    const bar = world.addBody({ outline: box(0, 0, 3, 0.5), strength: 0.3 });
    const hands = [-1, 1].map((side) => [side, bar.grab([1.4 * side, 0])]);
    for (let tick = 0; tick < 600 && !bar.removed; tick++) {
      for (const [side, hand] of hands) hand.moveTo([side * (1.4 + tick / 30), 0]);
      world.step();
    }
    const [{ body, pieces }] = world.tears();
    expect(body).toBe(bar);
    const [left, right] = pieces
      .toSorted((a, b) => a.position[0] - b.position[0])
      .map((piece) => piece.mesh().uvs.filter((_, k) => k % 2 === 0));
    expect([Math.min(...left), Math.max(...right)]).toEqual(near([0, 1], 2));
    expect(Math.max(...left)).toBeLessThan(Math.min(...right) + 0.2);
    world.step();
    expect(world.tears()).toEqual([]);
  });
});

test('the manual’s table of materials is true', () => {
  const manual = readFileSync(new URL('../../../docs/library.md', import.meta.url), 'utf8');
  const rows = [...manual.matchAll(/^\| `(\w+)` +\|[^|]+((?:\| +[\d.]+ ){5})\|$/gm)];
  expect(rows.map(([, material]) => material).sort()).toEqual(MATERIAL_NAMES.toSorted());
  for (const [, material, numbers] of rows) {
    const { density, stiffness, damping, friction, restitution } = weightless().addBody({
      outline: box(0, 0),
      material,
    });
    expect(numbers.match(/[\d.]+/g).map(Number)).toEqual([density, stiffness, damping, friction, restitution]);
  }
});
