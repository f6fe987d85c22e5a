import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bodyOutline, writeLevel } from '../../../src/level/index.ts';
import { contains, findSelfCrossing, signedArea } from '../../../src/math/index.ts';
import { outlineOf, rowOf } from '../../../src/physics/index.ts';
import {
  clear,
  deleteSelection,
  duplicateSelection,
  frameOf,
  PALETTES,
  selectAll,
  selectionFields,
  setupFields,
  TOOL_NAMES,
} from '../../../src/sandbox/index.ts';
import { strokeShape } from '../../../src/sandbox/shapes/stroke.ts';
import { ball, expectReadable, open } from './bench.ts';

const field = (sandbox, label) => selectionFields(sandbox).find((each) => each.label === label);
const areaOf = ({ outline }) => Math.abs(signedArea(bodyOutline(outline)));

describe('an edit of a running level', () => {
  test('leaves the rest of the world exactly as it would have been', () => {
    const scene = { bodies: [ball(-5, 3, { velocity: [1, 0], spin: 3 })] };
    const [edited, untouched] = [open(scene), open(scene)];
    edited.run(45);
    edited.use('add', [[6, 4]]);
    edited.run(30);
    untouched.run(75);
    const [a, b] = [edited, untouched].map(({ sandbox: { game } }) => outlineOf(game.world, game.bodyIds[0]));
    expect(a).toEqual(b);
  });

  test('that starts from this moment writes it down, in the short forms that the author used', () => {
    const { sandbox, run } = open({ bodies: [{ outline: { box: [0, 9], width: 1, height: 2 }, spin: 1 }] });
    run(30);
    sandbox.startFromThisMoment();
    const [{ outline, velocity }] = sandbox.level.bodies;
    expect(outline).toMatchObject({ width: 1, height: 2 });
    expect(outline.box[1]).toBeCloseTo(9 - 9.81 / 8, 1);
    expect(outline.angle).toBeCloseTo(90 / Math.PI, 0);
    expect(velocity[1]).toBeCloseTo(-9.81 / 2, 1);
  });

  test('of the setup keeps the start, and acts at once', () => {
    const { sandbox, run } = open({ bodies: [ball(0, 3)] });
    run(20);
    setupFields(sandbox).physics[1].set(90);
    expect(sandbox.game.world.settings.gravity).toEqual([9.81, 0]);
    expect(sandbox.level.bodies).toEqual([ball(0, 3)]);
  });

  test('keeps the colours of the bodies that are left', () => {
    const { sandbox, use } = open({ bodies: [ball(0, 3), ball(2, 3)] });
    use('erase', [[0, 3]]);
    expect(sandbox.level.bodies).toEqual([ball(2, 3, { colour: 'blueberry' })]);
  });

  test('past a limit is refused with the cause, and changes nothing', () => {
    const { sandbox, told, use } = open();
    use('add', [[2e5, 0]]);
    expect(told).toEqual([expect.stringContaining('100000')]);
    expect([sandbox.level.bodies.length, sandbox.history.canUndo]).toEqual([0, false]);
  });
});

describe('tools', () => {
  test('a loop is filled, and an open stroke becomes a sausage', () => {
    const ring = Array.from({ length: 40 }, (_, k) => [2 * Math.cos(k / 6.5), 2 * Math.sin(k / 6.5)]);
    expect(contains(strokeShape(ring, 'freehand', 0.17, 'body'), [0, 0])).toBe(true);
    expect(contains(strokeShape(ring.slice(0, 25), 'freehand', 0.17, 'body'), [0, 0])).toBe(false);
  });

  test('any scribble is mended into one simple outline', () => {
    const coordinate = fc.integer({ min: -800, max: 800 }).map((centimetres) => centimetres / 100);
    const scribble = fc.array(fc.tuple(coordinate, coordinate), { minLength: 1, maxLength: 20 });
    fc.assert(
      fc.property(scribble, fc.constantFrom('body', 'ground'), (stroke, use) => {
        const outline = strokeShape(stroke, 'freehand', 0.17, use);
        expect(findSelfCrossing(outline)).toBeUndefined();
        expect(signedArea(outline)).toBeGreaterThan(0.05);
      }),
      { seed: 1, numRuns: 120 },
    );
  });

  test('a cut saves both halves, and undo makes them whole', () => {
    const { sandbox, use } = open({ bodies: [ball(0, 0.52, { id: 'ball' })] });
    const whole = areaOf(sandbox.level.bodies[0]);
    use('slice', [
      [0.1, 2],
      [0.1, -1],
    ]);
    expect(sandbox.level.bodies.map(({ id }) => id)).toEqual(['ball', undefined]);
    expect(areaOf(sandbox.level.bodies[0]) + areaOf(sandbox.level.bodies[1])).toBeCloseTo(whole, 2);
    sandbox.undo();
    expect(sandbox.level.bodies).toHaveLength(1);
  });

  test('a cut rope is saved as two that hang loose', () => {
    const { sandbox, use } = open({ bodies: [ball(0, 2)] });
    use(
      'tie',
      [
        [0, 6],
        [0, 2.3],
      ],
      { tie: 'rope' },
    );
    use('slice', [
      [-1, 4],
      [1, 4],
    ]);
    expect(sandbox.level.joints).toMatchObject([
      { kind: 'rope', loose: true },
      { kind: 'rope', loose: true },
    ]);
    expect(sandbox.level.joints.filter(({ body }) => body)).toHaveLength(1);
  });

  test('a body that is erased takes its joints along', () => {
    const { sandbox, use } = open({ bodies: [ball(0, 2)] });
    use(
      'tie',
      [
        [0, 2.3],
        [0, 6],
      ],
      { tie: 'rope' },
    );
    use('pin', [[0, 2.3]]);
    use('erase', [[0, 1.7]]);
    expect([sandbox.level.joints, sandbox.game.world.bodies.count, sandbox.game.world.joints.count]).toEqual([
      [],
      0,
      0,
    ]);
  });

  test('a car made of a plank, two balls and two motors drives, and so does its copy', () => {
    const { sandbox, use, run } = open();
    sandbox.set({ paused: true });
    use('add', [[-6, 0.7]], { shape: 'plank', size: 1 });
    for (const x of [-7, -5]) {
      use('add', [[x, 0.6]], { shape: 'ball' });
      use('pin', [[x, 0.6]], { pin: 'motor' });
    }
    use('select', [
      [-9, 3],
      [-3, -0.5],
    ]);
    duplicateSelection(sandbox);
    const [plank, copy] = [0, 3].map((index) => sandbox.level.bodies[index].id);
    expect(sandbox.level.joints.map(({ other }) => other)).toEqual([plank, plank, copy, copy]);
    use('select', [
      [-6, 1.9],
      [-5, 1.9],
      [-1, 0.7],
    ]);
    sandbox.set({ paused: false });
    run(120);
    const { bodies } = sandbox.present();
    expect(bodies[0].outline.box[0]).toBeGreaterThan(-3);
    expect(bodies[3].outline.box[0]).toBeGreaterThan(2);
  });

  test('the handles turn and resize about the middle, each drag as one edit', () => {
    const { sandbox, use } = open({ bodies: [{ outline: { box: [0, 5], width: 2, height: 1 } }] });
    sandbox.set({ paused: true });
    use('select', [[0, 5]]);
    use('select', [frameOf(sandbox, 0.25).turn, [-1, 6], [-2, 5.03]]);
    const [x, y] = frameOf(sandbox, 0.25).resize;
    use('select', [
      [x, y],
      [2 * x, 2 * y - 5],
    ]);
    expect(sandbox.level.bodies[0].outline).toEqual({ box: [0, 5], width: 4, height: 2, angle: 90 });
    sandbox.undo();
    sandbox.undo();
    expect([sandbox.level.bodies[0].outline.angle, sandbox.history.canUndo]).toEqual([undefined, false]);
  });

  test('a slider acts on the live body, and a slide is one edit', () => {
    const { sandbox, use, run } = open({ bodies: [ball(0, 0.52)] });
    const [id] = sandbox.game.bodyIds;
    use('select', [[0, 0.5]]);
    for (const density of [2, 3, 4]) {
      field(sandbox, 'Density').set(density);
      run(2);
    }
    expect(sandbox.game.world.bodies.density[rowOf(sandbox.game.world, id)]).toBe(4);
    sandbox.undo();
    expect([sandbox.level.bodies[0].density, sandbox.history.canUndo]).toEqual([undefined, false]);
  });

  test('a selected pool that flows leaves the selection', () => {
    const { sandbox, use, run } = open({ water: [-3, 3].map((x) => ({ outline: { circle: [x, 1], radius: 0.5 } })) });
    use('select', [[3, 1]]);
    expect(sandbox.selection).toEqual([{ kind: 'water', index: 1 }]);
    run(2);
    duplicateSelection(sandbox);
    expect([sandbox.selection, selectionFields(sandbox)]).toEqual([[], []]);
  });

  test('a body is marked as one that goes in the jar, and unmarked', () => {
    const { sandbox, use } = open({ hero: { at: [-3, 1] }, jar: { at: [5, 0] }, bodies: [ball(0, 1)] });
    const heroArea = sandbox.game.jellyArea;
    use('select', [[0, 1]]);
    field(sandbox, 'Goes in the jar').set(true);
    expect(field(sandbox, 'Goes in the jar').value).toBe(true);
    expect(sandbox.game.jellyArea / heroArea).toBeCloseTo(2, 1);
    expectReadable(sandbox.level);
    field(sandbox, 'Goes in the jar').set(false);
    expect(sandbox.game.jellyArea).toBeCloseTo(heroArea, 6);
  });

  test('a cherry placed past the bounds widens them', () => {
    const { sandbox, use } = open({
      bounds: [
        [-5, 0],
        [5, 5],
      ],
    });
    use('place', [[8, 3]], { part: 'cherry' });
    expect(sandbox.game.level.bounds).toEqual([
      [-5, 0],
      [10.5, 5.5],
    ]);
  });

  test('a door is wired to a plate whichever comes first, and unwired when the plate goes', () => {
    const { sandbox, use } = open();
    for (const [part, x] of [
      ['door', 0],
      ['plate', -4],
      ['door', 4],
    ])
      use('place', [[x, 0.4]], { part });
    expect(sandbox.level.machines).toMatchObject([{ when: ['plate-1'] }, { at: [-4, 0] }, { when: ['plate-1'] }]);
    use('erase', [[-4, 0.1]]);
    expect(sandbox.level.machines.map(({ when }) => when)).toEqual([undefined, undefined]);
  });

  test('both ends of every field of every thing are accepted', () => {
    const { sandbox, use, told } = open({ bodies: [ball(0, 9)] });
    sandbox.set({ paused: true });
    for (const part of PALETTES.part) use('place', [[-5, 3]], { part });
    for (const tie of PALETTES.tie)
      use(
        'tie',
        [
          [0, 9],
          [3, 9],
        ],
        { tie },
      );
    use('pin', [[0, 9]], { pin: 'motor' });
    selectAll(sandbox);
    const start = sandbox.level;
    for (const thing of sandbox.selection) {
      sandbox.set({ selection: [thing] });
      for (const each of selectionFields(sandbox)) for (const value of each.range ?? each.words ?? []) each.set(value);
      expectReadable(sandbox.level);
      // A body that was left 30 m across would be built again at every later edit.
      sandbox.replace(start);
    }
    for (const each of Object.values(setupFields(sandbox)).flat())
      for (const value of each.range ?? []) each.set(value);
    expect(told).toEqual([]);
    expectReadable(sandbox.level);
  });
});

test('after any run of tools the level can be read again, and undo and redo retrace it', () => {
  const point = fc
    .tuple(fc.integer({ min: -6, max: 6 }), fc.integer({ min: 1, max: 8 }))
    .map(([x, y]) => [x / 2, y / 2]);
  const action = fc.record({
    tool: fc.constantFrom(...TOOL_NAMES, 'add', 'add', 'tie', 'slice'),
    path: fc.array(point, { minLength: 1, maxLength: 3 }),
    choices: fc.record(
      Object.fromEntries(Object.entries(PALETTES).map(([name, all]) => [name, fc.constantFrom(...all)])),
    ),
    then: fc.constantFrom(...Array(8).fill(() => {}), duplicateSelection, duplicateSelection, deleteSelection, clear),
    ticks: fc.constantFrom(0, 0, 5),
  });
  fc.assert(
    fc.property(fc.array(action, { minLength: 12, maxLength: 16 }), (actions) => {
      const { sandbox, use, run } = open({ bodies: [-2, -1, 0, 1, 2].map((x) => ball(1.1 * x, 2)) });
      for (const { tool, path, choices, then, ticks } of actions) {
        use(tool, path, { ...choices, word: 'I' });
        then(sandbox);
        run(ticks);
        expectReadable(sandbox.level);
      }
      const last = writeLevel(sandbox.level);
      while (sandbox.history.canUndo) {
        sandbox.undo();
        expectReadable(sandbox.level);
      }
      expect([sandbox.level.terrain.length, sandbox.level.bodies.length]).toEqual([3, 5]);
      while (sandbox.history.canRedo) sandbox.redo();
      expect(writeLevel(sandbox.level)).toBe(last);
    }),
    { seed: 1, numRuns: 8, endOnFailure: true },
  );
});
