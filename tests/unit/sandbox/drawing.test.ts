// Soft ground, holes, snapping, the points of outlines, and copies.
import { describe, expect, test } from 'vitest';
import { bodyRings, readLevel, terrainOutline, writeLevel } from '../../../src/level/index.ts';
import { areaOf, boundingBox, contains, distance, withHoles } from '../../../src/math/index.ts';
import {
  BLANK_LEVEL,
  copySelection,
  pasteAt,
  selectAll,
  selectedPoints,
  selectionFields,
  setReshaping,
} from '../../../src/sandbox/index.ts';
import { ball, CAR, expectReadable, open } from './bench.ts';

const box = (x, y, width, height, keys = {}) => ({ outline: { box: [x, y], width, height }, ...keys });
const span = (ax, ay, bx, by) => [
  [ax, ay],
  [bx, by],
];
const area = (body) => {
  const [outline, ...holes] = bodyRings(body);
  return areaOf(withHoles(outline, holes));
};
const isGround = ({ terrain }, point) => terrain.some(({ outline }) => contains(terrainOutline(outline), point));
const heightOf = ({ game: { world } }, row) => world.bodies.centreY[row];

describe('soft ground', () => {
  test('takes root where it touches the ground', () => {
    const { sandbox, use, run } = open();
    use('ground', span(-2, -0.2, 2, 1.5), { pen: 'block', surface: 'soft' });
    run(30);
    expect(sandbox.level.bodies).toMatchObject([{ rooted: true }]);
    expect(sandbox.level.terrain).toEqual(BLANK_LEVEL.terrain);
    expect(sandbox.game.world.bodies.rooted[0]).toBe(1);
  });

  test('in the air, is pegged at its ends, gives under a ball, and throws it back', () => {
    const { sandbox, use, run } = open({ bodies: [ball(0, 6)] });
    use('ground', span(-2, 3, 2, 3), { pen: 'line', surface: 'soft' });
    const heights = Array.from({ length: 110 }, () => (run(1), heightOf(sandbox, 0)));
    const lowest = Math.min(...heights);
    expect(lowest).toBeGreaterThan(1.5);
    expect(lowest).toBeLessThan(3.4);
    expect(Math.max(...heights.slice(heights.indexOf(lowest)))).toBeGreaterThan(4);
  });
});

describe('a hole', () => {
  const hole = { pen: 'block', makes: 'hole', surface: 'hole' };

  test('inside a body is a hole, at its edge is a notch, and right across it makes two', () => {
    const { sandbox, use } = open({ bodies: [box(0, 2, 4, 4)], gravity: [0, 0] });
    use('draw', span(-1.5, 0.5, -0.5, 1.5), hole);
    expect(sandbox.level.bodies).toMatchObject([{ outline: { box: [0, 2] }, holes: [{ box: [-1, 1] }] }]);
    use('draw', span(1, 3, 3, 5), hole);
    expect(area(sandbox.level.bodies[0])).toBeCloseTo(14, 0);
    use('draw', span(0, -1, 0.5, 5), hole);
    expect(sandbox.level.bodies.map(area).map(Math.round)).toEqual([7, 5]);
    expect(sandbox.level.bodies.map(({ holes }) => holes?.length)).toEqual([1, undefined]);
    expectReadable(sandbox.level);
  });

  test('in a body that has fallen is in the same part of it after a restart', () => {
    const { sandbox, use, run } = open({ bodies: [box(0, 6, 3, 3, { material: 'biscuit' })] });
    run(150);
    use('draw', span(-1, 1.5, 0, 2.5), hole);
    sandbox.restart();
    const [{ outline, holes }] = sandbox.level.bodies;
    expect(distance([outline.box[0] - 0.5, outline.box[1] + 0.5], holes[0].box)).toBeLessThan(0.1);
  });

  test('in the ground is a cave or a pit, and the bounds take in no more than that', () => {
    const { sandbox, use, run } = open({ bodies: [ball(5, 1)] });
    use('ground', span(-3, -4, 0, -2), hole);
    use('ground', span(4, 1, 6, -3), hole);
    const spots = [...span(-1.5, -3, 5, -2), ...span(-1.5, -1, -1.5, -5), ...span(2, -3, -5, -3)];
    expect(spots.map((spot) => isGround(sandbox.level, spot))).toEqual([false, false, true, true, true, true]);
    expect(sandbox.level.bounds).toEqual(span(-10, -6.5, 10, 8));
    run(120);
    expect(heightOf(sandbox, 0)).toBeCloseTo(-2.5, 0);
    expectReadable(sandbox.level);
  });

  test('in nothing says so, and is no edit', () => {
    const { sandbox, use, told } = open();
    for (const tool of ['draw', 'ground']) use(tool, span(0, 3, 1, 4), hole);
    expect([told.length, sandbox.history.canUndo]).toEqual([2, false]);
  });
});

describe('snapping', () => {
  const snapping = (keys) => {
    const bench = open(keys);
    bench.sandbox.set({ snaps: true, paused: true });
    return bench;
  };

  test('takes a corner before the grid', () => {
    const { sandbox, use } = snapping({ bodies: [box(0.13, 1.13, 2, 2)] });
    use('ground', span(1.05, 2.05, 3.4, 3.6), { pen: 'block' });
    const drawn = boundingBox(terrainOutline(sandbox.level.terrain.at(-1).outline));
    expect(drawn).toEqual([1.13, 2.13, 3.5, 3.5].map((side) => expect.closeTo(side, 3)));
  });

  test('drags a thing by its nearest corner', () => {
    const { sandbox, use } = snapping({ bodies: [box(0.13, 1.13, 2, 2), box(5, 5, 1, 1)] });
    use('select', span(4.6, 4.6, 1.3, 2.3));
    expect(sandbox.level.bodies[1].outline.box).toEqual([1.63, 2.63]);
  });

  test('pins a wheel by its centre, and never moves a pin off its body', () => {
    const { sandbox, use } = snapping({ bodies: [ball(0.13, 2.13), box(4, 3.25, 3, 0.2)] });
    use('pin', [[0.25, 2]]);
    use('pin', [[3.3, 3.25]]);
    expect(sandbox.level.joints.map(({ at }) => at)).toEqual(span(0.13, 2.13, 3.3, 3.25));
  });
});

describe('points', () => {
  const reshaping = (keys, at) => {
    const bench = open(keys);
    bench.use('select', [at]);
    setReshaping(bench.sandbox, true);
    const points = () => selectedPoints(bench.sandbox, 0.25).filter(({ isNew }) => !isNew);
    return { ...bench, points };
  };

  test('a corner of the ground is dragged, made and removed, and never crosses a side', () => {
    const { sandbox, use, points } = reshaping({ terrain: [box(0, 1, 4, 2)] }, [0, 1]);
    const corners = () => sandbox.level.terrain[0].outline.map(String).sort();
    expect(points()).toHaveLength(4);
    use('select', [...span(2, 2, 3, 4), [-5, 1]]);
    expect(corners()).toEqual(['-2,0', '-2,2', '2,0', '3,4']);
    use('select', span(0, 0, 0, -1));
    use('select', [[-2, 2]]);
    expect(corners()).toEqual(['-2,0', '0,-1', '2,0', '3,4']);
  });

  test('a stretched body gets more particles, and a circle stays smooth', () => {
    const { sandbox, use, points } = reshaping({ bodies: [box(0, 1, 2, 2), ball(5, 1)] }, [0, 1]);
    use('select', span(1, 2, 4, 5));
    const [ring] = bodyRings(sandbox.level.bodies[0]);
    expect(area(sandbox.level.bodies[0])).toBeCloseTo(10, 1);
    expect(Math.max(...ring.map((point, k) => distance(point, ring.at(k - 1))))).toBeLessThan(0.4);
    use('select', [[5, 1]]);
    setReshaping(sandbox, true);
    use('select', [points()[0].at, [7, 1]]);
    expect(sandbox.level.bodies[1].outline.curve).toContainEqual([7, 1]);
  });

  test('a body’s pins are added by its card, dragged, and tapped away', () => {
    const { sandbox, use, run } = open({ bodies: [box(0, 4, 3, 0.4)] });
    use('select', [[0, 4]]);
    selectionFields(sandbox)
      .find(({ label }) => label === 'Pins')
      .set(2);
    const [first, second] = sandbox.level.bodies[0].pins;
    expect(distance(first, second)).toBeGreaterThan(3);
    use('select', [first]);
    use('select', [second, [0, 4.2]]);
    run(60);
    expect(sandbox.level.bodies[0].pins).toEqual([[0, 4.2]]);
    expect(heightOf(sandbox, 0)).toBeGreaterThan(3);
  });
});

describe('a copy', () => {
  const machines = [
    { kind: 'plate', id: 'plate-1', at: [0, 0] },
    { kind: 'fan', at: [3, 0], when: ['plate-1'] },
  ];

  test('goes into another scene by way of text, with its joints and wires, under new names', () => {
    const source = open({ ...CAR, machines, terrain: [], hero: { at: [1, 3] } }).sandbox;
    selectAll(source);
    const text = writeLevel(copySelection(source));
    const { sandbox } = open({ ...CAR, machines, hero: { at: [8, 3] } });
    pasteAt(sandbox, readLevel(text), [0, 5]);
    const { bodies, joints, hero, terrain } = sandbox.level;
    expect(joints.slice(2).map(({ body, other }) => [body, other])).toEqual(
      [4, 5].map((k) => [bodies[k].id, bodies[3].id]),
    );
    expect(joints[2].at).toEqual(bodies[4].outline.circle);
    expect(sandbox.level.machines.slice(2)).toMatchObject([{ id: 'plate-2' }, { when: ['plate-2'] }]);
    expect([hero.at, terrain]).toEqual([[8, 3], BLANK_LEVEL.terrain]);
    expectReadable(sandbox.level);
    sandbox.undo();
    expect(sandbox.level.bodies).toHaveLength(3);
  });

  test('of part of a machine leaves behind what led to the rest', () => {
    const { sandbox } = open({ ...CAR, machines, jar: { at: [6, 0], takes: ['back', 'front'] } });
    const things = { bodies: 1, machines: 1, jar: 0 };
    sandbox.set({ selection: Object.entries(things).map(([kind, index]) => ({ kind, index })) });
    const copy = readLevel(writeLevel(copySelection(sandbox)));
    expect([copy.joints, copy.machines[0].when, copy.jar.takes]).toEqual([[], undefined, ['back']]);
  });
});
