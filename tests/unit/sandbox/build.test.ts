// What was built and what is running are two things.
import { describe, expect, test } from 'vitest';
import { bodyOutline } from '../../../src/level/index.ts';
import { distance, meanPoint } from '../../../src/math/index.ts';
import { outlineOf } from '../../../src/physics/index.ts';
import { clear, countBodies, nudgeSelection, selectionFields } from '../../../src/sandbox/index.ts';
import { ball, CAR, open, SLAB } from './bench.ts';
import { poseOf } from '../../../src/sandbox/build/links.ts';

const centreOf = ({ outline }) => meanPoint(bodyOutline(outline));
const whereIs = (sandbox, index) => centreOf(sandbox.present().bodies[index]);
const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 1));
const shapes = ({ game: { world, bodyIds } }) => bodyIds.map((id) => outlineOf(world, id));
const upright = ([x, y]) => [
  [x, y + 1],
  [x, y - 1],
];

/** A ball that is high up at the start, and at (0, 3) half a second later, where time stops. */
function drifted(keys = {}) {
  const bench = open({ gravity: [0, 0], bodies: [ball(-3, 6, { velocity: [6, -6], spin: 2 })], ...keys });
  const built = bench.sandbox.level;
  bench.run(30);
  bench.sandbox.set({ paused: true });
  return { ...bench, built };
}

function driven() {
  const bench = open(CAR);
  const built = bench.sandbox.level;
  bench.run(100);
  bench.sandbox.set({ paused: true });
  expect(whereIs(bench.sandbox, 0)[0]).toBeGreaterThan(-4);
  return { ...bench, built };
}

describe('an edit during a run', () => {
  test('keeps what the run has lost, and Restart brings it back', () => {
    const { sandbox, run, use } = open({ terrain: SLAB, bodies: [ball(12, 0, { id: 'body-1', velocity: [0, -90] })] });
    const [lost] = sandbox.level.bodies;
    run(70);
    expect(countBodies(sandbox.game)).toBe(0);
    use('add', [[0, 3]]);
    use('pin', [[0, 3]]);
    expect(sandbox.level.bodies).toEqual([lost, expect.objectContaining({ id: 'body-2' })]);
    expect(sandbox.level.joints).toMatchObject([{ body: 'body-2', at: [0, 3] }]);
    sandbox.restart();
    expect(countBodies(sandbox.game)).toBe(2);
  });

  test('tunes a body and leaves its start', () => {
    const { sandbox, use, built } = drifted();
    use('select', [[0, 3]]);
    for (const [label, value] of [
      ['Material', 'rubber'],
      ['Density', 3],
    ])
      selectionFields(sandbox)
        .find((field) => field.label === label)
        .set(value);
    expect(sandbox.level.bodies).toEqual([{ ...built.bodies[0], material: 'rubber', density: 3 }]);
    expect(whereIs(sandbox, 0)).toEqual(near(0, 3));
  });

  test('starts a body where it is put, or where it is pinned up', () => {
    const [put, pinned] = [drifted(), drifted()];
    put.use('grab', [
      [0, 3],
      [2, 4],
    ]);
    pinned.use('pin', [[0, 3.2]]);
    expect(centreOf(put.sandbox.level.bodies[0])).toEqual(near(2, 4));
    expect(centreOf(pinned.sandbox.level.bodies[0])).toEqual(near(0, 3));
    expect(pinned.sandbox.level.joints[0].at).toEqual([0, 3.2]);
  });

  test('cuts a body where it starts', () => {
    const { sandbox, use } = drifted();
    const turned = poseOf(sandbox.game.world, sandbox.game.bodyIds[0]).angle;
    expect(turned).toBeGreaterThan(0.5);
    use('slice', upright([0, 3]));
    // It had turned, so the cut leans by as much. These are the distances from that line of each piece's points.
    const [left, right] = sandbox.level.bodies
      .map(({ outline }) => outline.map(([x, y]) => (x + 3) * Math.cos(turned) - (y - 6) * Math.sin(turned)))
      .sort((a, b) => Math.min(...a) - Math.min(...b));
    expect([left, right].flatMap((side) => [Math.min(...side), Math.max(...side)])).toEqual(near(-0.5, 0, 0, 0.5));
  });

  test('cuts a rope where it starts', () => {
    const joints = [{ kind: 'rope', body: 'bob', at: [-4, 6], to: [0, 6] }];
    const { sandbox, use, run } = open({ bodies: [ball(-4.3, 6, { id: 'bob' })], joints });
    const { bodies } = sandbox.level;
    while (whereIs(sandbox, 0)[0] < -0.5) run(2);
    use('slice', [
      [-2, 5],
      [2, 5],
    ]);
    expect(sandbox.level.bodies).toEqual(bodies);
    expect(sandbox.level.joints.toSorted((a, b) => a.at[0] - b.at[0])).toMatchObject([
      { body: 'bob', at: [-4, 6], to: [expect.closeTo(-1, 0), 6], loose: true },
      { body: undefined, at: [0, 6], to: [expect.closeTo(-1, 0), 6], loose: true },
    ]);
  });

  test('fits a new part to a car where the car starts', () => {
    const { sandbox, use, built } = driven();
    const [x, y] = whereIs(sandbox, 0);
    use('add', [[x, y + 0.3]], { size: 0.8 });
    use('pin', [[x, y + 0.05]]);
    expect(sandbox.level.bodies.slice(0, 3)).toEqual(built.bodies);
    expect(centreOf(sandbox.level.bodies[3])).toEqual(near(-6, 1));
    expect(sandbox.level.joints).toMatchObject([...built.joints, { at: near(-6, 0.75), other: 'plank' }]);
  });

  test('moves a wheel along its car, however far the wheel has turned', () => {
    const { sandbox, built } = driven();
    sandbox.set({ selection: [{ kind: 'bodies', index: 1 }] });
    nudgeSelection(sandbox, [0.4, 0]);
    const { bodies, joints } = sandbox.level;
    expect([bodies[0], bodies[2], joints[1]]).toEqual([built.bodies[0], built.bodies[2], built.joints[1]]);
    for (const point of [centreOf(bodies[1]), joints[0].at]) expect(distance(point, [-6.6, 0.6])).toBeLessThan(0.1);
  });

  test('keeps a body whole that a blade has cut, until its last piece is erased', () => {
    const machines = [{ kind: 'blade', from: [-2.5, 4.5], to: [-0.5, 4.5] }];
    const { sandbox, use, built } = drifted({ machines, bodies: [ball(-4, 4.5, { velocity: [9, 0] })] });
    expect(countBodies(sandbox.game)).toBeGreaterThan(1);
    while (countBodies(sandbox.game) > 0) {
      expect(sandbox.level.bodies).toEqual(built.bodies);
      sandbox.present();
      sandbox.set({ selection: [] });
      use('erase', [whereIs(sandbox, 0)]);
    }
    expect(sandbox.level.bodies).toEqual([]);
  });

  test('leaves the start of the hero, and a jar waiting for what has fallen', () => {
    const [hero, jar] = [{ at: [-3, 5] }, { at: [3, 0], takes: ['lost'] }];
    const { sandbox, use, run } = open({ terrain: SLAB, hero, jar, bodies: [ball(12, -1, { id: 'lost' })] });
    sandbox.set({ paused: false });
    run(60);
    use('place', [[5, 0.2]], { part: 'jar' });
    expect(sandbox.present().bodies).toEqual([]);
    expect(sandbox.level).toMatchObject({ hero, jar: { at: [5, 0], takes: ['lost'] }, bodies: [{ id: 'lost' }] });
  });

  test('adds poured water above a pool, and takes out as much as is mopped up', () => {
    const pool = { outline: { box: [0, 1], width: 2, height: 2 } };
    const { sandbox, use, run } = open({ water: [pool] });
    run(30);
    use('water', Array(6).fill([0, 1.6]), { tap: 'pour' });
    const [kept, { drops }] = sandbox.level.water;
    expect(kept).toEqual(pool);
    expect(Math.min(...drops.map(([, y]) => y))).toBeGreaterThan(1.9);
    const before = sandbox.game.world.water.count;
    use('erase', [[0, 0.3]]);
    const after = sandbox.game.world.water.count;
    sandbox.restart();
    expect([after < before, sandbox.game.world.water.count]).toEqual([true, after]);
  });

  test('that clears, clears what the run has lost too', () => {
    const { sandbox, run } = open({ terrain: SLAB, bodies: [ball(12, 0, { velocity: [0, -90] })] });
    run(70);
    clear(sandbox);
    expect(sandbox.level.bodies).toEqual([]);
  });
});

describe('undo', () => {
  test('changes only what the edit had touched, and the run goes on', () => {
    const { sandbox, use, built } = driven();
    const before = shapes(sandbox);
    use('add', [[5, 5]]);
    use('inflate', [whereIs(sandbox, 0)]);
    sandbox.undo();
    sandbox.undo();
    expect(sandbox.level).toBe(built);
    expect(shapes(sandbox).slice(1)).toEqual(before.slice(1));
    expect(whereIs(sandbox, 0)).toEqual(near(...meanPoint(before[0])));
    expect([sandbox.game.world.joints.count, sandbox.present().bodies[0].inflation]).toEqual([2, undefined]);
  });

  test('of an erased wheel puts the whole car back at its start', () => {
    const { sandbox, use, built } = driven();
    const [x, y] = whereIs(sandbox, 1);
    use('erase', [[x, y - 0.35]]);
    expect(sandbox.level).toMatchObject({ bodies: { length: 2 }, joints: { length: 1 } });
    sandbox.undo();
    expect(sandbox.present()).toMatchObject({ bodies: built.bodies, joints: built.joints });
  });

  test('reaches a build that was undone and then edited over, and has no limit', () => {
    const { sandbox } = open();
    for (let edit = 0; edit < 300; edit++) sandbox.configure({ name: `${edit}` });
    sandbox.undo();
    sandbox.configure({ name: 'other' });
    const names = [];
    while (sandbox.history.canUndo) names.push((sandbox.undo(), sandbox.level.name));
    expect([names.slice(0, 3), names.slice(-2)]).toEqual([
      ['298', '299', '298'],
      ['0', 'Untitled'],
    ]);
  });
});

describe('the timeline', () => {
  test('goes back and forth to the bit, and a run from the past is the same run', () => {
    const { sandbox, run } = open(CAR);
    run(30);
    const [early, { place }] = [shapes(sandbox), sandbox.time];
    run(31);
    const late = shapes(sandbox);
    sandbox.seek(place);
    expect([shapes(sandbox), sandbox.paused, sandbox.time.seconds]).toEqual([early, true, 0.5]);
    sandbox.seek(sandbox.time.last);
    expect(shapes(sandbox)).toEqual(late);
    sandbox.seek(place);
    sandbox.set({ paused: false });
    run(31);
    expect(shapes(sandbox)).toEqual(late);
  });

  test('shows the past before an edit, and the edit is there again when the run goes on', () => {
    const { sandbox, run, use } = open(CAR);
    run(30);
    use('add', [[5, 5]]);
    run(30);
    const { level } = sandbox;
    sandbox.seek(5);
    expect([countBodies(sandbox.game), sandbox.level]).toEqual([3, level]);
    sandbox.stepOnce();
    expect([countBodies(sandbox.game), sandbox.time.last]).toEqual([4, 6]);
  });

  test('replays its last seconds tick for tick, and leaves the run alone', () => {
    const { sandbox, run } = open(CAR);
    const seen = Array.from({ length: 100 }, () => (run(1), shapes(sandbox)));
    expect(Array.from(sandbox.replay(1), (game) => shapes({ game }))).toEqual(seen.slice(-60));
    expect(Array.from(sandbox.replay(10))).toHaveLength(100);
    expect(shapes(sandbox)).toEqual(seen.at(-1));
  });

  test('lets go of what was held at the time, and keeps the start however long the run', () => {
    const { sandbox, run, use } = open({ bodies: [ball(0, 3)] });
    use('grab', Array(12).fill([0, 3]));
    sandbox.seek(2);
    expect(sandbox.game.world.grabs.count).toBe(0);
    sandbox.set({ paused: false });
    run(12_000);
    expect(sandbox.time.last).toBeLessThan(2000);
    sandbox.seek(0);
    expect(whereIs(sandbox, 0)).toEqual(near(0, 3));
  });
});

test('nothing falls off the floor of a new scene, however hard it is thrown', () => {
  const { sandbox, run } = open({ bodies: [-1, 1].map((way) => ball(3 * way, 5, { velocity: [30 * way, 25] })) });
  run(900);
  expect([0, 1].map((index) => whereIs(sandbox, index)[1] > 0)).toEqual([true, true]);
});
