import { describe, expect, test } from 'vitest';
import { rowOf } from '../../../src/physics/index.ts';
import { poseOf } from '../../../src/sandbox/build/links.ts';
import { selectionFields } from '../../../src/sandbox/index.ts';
import { ball, CAR, expectReadable, open } from './bench.ts';

const plank = { id: 'plank', outline: { box: [1.2, 4], width: 3, height: 0.4 }, material: 'biscuit' };
const degreesOf = ({ game }, index = 0) => (poseOf(game.world, game.bodyIds[index]).angle * 180) / Math.PI;
const read = ({ game }, index, column) => game.world.bodies[column][rowOf(game.world, game.bodyIds[index])];

function tune(sandbox, kind, label, value) {
  sandbox.present();
  sandbox.set({ selection: [{ kind, index: 0 }] });
  selectionFields(sandbox)
    .find((field) => field.label === label)
    .set(value);
}

describe('joints', () => {
  test('a weld holds a plank out level, and a breakable one gives way to a weight but stays in the build', () => {
    const { sandbox, use, run } = open({ bodies: [plank] });
    use('pin', [[0, 4]], { pin: 'weld', bond: 'breakable' });
    run(60);
    expect(degreesOf(sandbox)).toBeCloseTo(0, 0);
    use('add', [[2, 7]], { size: 2 });
    run(120);
    expect([sandbox.present().joints.length, sandbox.level.joints.length]).toEqual([0, 1]);
  });

  test('a hinge keeps its stops where they are, through tuning, undo and writing down, after it has swung', () => {
    const hinge = { kind: 'hinge', body: 'plank', at: [0, 4], limits: [-30, 20] };
    const { sandbox, run } = open({ bodies: [plank], joints: [hinge] });
    const settled = () => (run(120), degreesOf(sandbox));
    expect(settled()).toBeCloseTo(-30, 0);
    tune(sandbox, 'joints', 'Turns right', 15);
    expect(sandbox.level.joints[0].limits).toEqual([expect.closeTo(-45, 0), 20]);
    expect(settled()).toBeCloseTo(-45, 0);
    sandbox.undo();
    expect(sandbox.level.joints[0].limits).toEqual([-30, 20]);
    sandbox.restart();
    settled();
    sandbox.startFromThisMoment();
    expect(sandbox.level.joints[0].limits).toEqual([expect.closeTo(0, 0), expect.closeTo(50, 0)]);
    expectReadable(sandbox.level);
  });

  test('a rope keeps its strength when the run is written down', () => {
    const { sandbox, use, run } = open({ bodies: [ball(0, 3)] });
    // prettier-ignore
    use('tie', [[0, 3], [0, 5]], { bond: 'breakable' });
    run(10);
    sandbox.startFromThisMoment();
    expect(sandbox.level.joints).toMatchObject([{ kind: 'rope', strength: 50 }]);
  });
});

describe('parts', () => {
  test('a thruster put on the tail of a car pushes it on, though it overlaps a wheel, and is welded there in the build', () => {
    const joints = CAR.joints.map(({ body, other, at }) => ({ kind: 'hinge', body, other, at }));
    const bodies = [{ ...CAR.bodies[0], outline: { box: [-6, 0.7], width: 3.6, height: 0.4 } }, ...CAR.bodies.slice(1)];
    const { sandbox, use, run } = open({ bodies, joints });
    run(30);
    use('place', [[-7.6, 0.6]], { part: 'thruster' });
    expect(sandbox.level.joints[2]).toMatchObject({ kind: 'weld', other: 'plank' });
    for (let turn = 0; turn < 2; turn++) {
      sandbox.held = {};
      run(30);
      expect(read(sandbox, 0, 'centreX')).toBeCloseTo(-6, 0);
      sandbox.held = { jump: true };
      run(60);
      expect(read(sandbox, 0, 'centreX')).toBeGreaterThan(-4);
      sandbox.restart();
    }
  });

  test('a bomb goes off in the run, comes back at a restart, and is erased with its ball', () => {
    const { sandbox, use, run } = open();
    use('place', [[0, 1]], { part: 'bomb' });
    run(130);
    expect(sandbox.game.world.bodies.count).toBe(0);
    sandbox.restart();
    run(60);
    expect(sandbox.game.world.bodies.count).toBe(1);
    use('erase', [[0, 0.2]]);
    expect([sandbox.game.world.bodies.count, sandbox.level.machines]).toEqual([0, []]);
  });
});

// prettier-ignore
test.each([
  ['slice', [[0.1, 1], [0.1, 6]]],
  ['inflate', Array(100).fill([0, 3])],
])('the %s tool pops a balloon once, in its colour, and a restart brings it back', (tool, path) => {
  const bodies = [ball(0, 3, { material: 'balloon', colour: 'lime' }), ball(5, 3, { colour: 'grape' })];
  const { sandbox, use, seen } = open({ gravity: [0, 0], bodies });
  use(tool, path);
  expect(sandbox.present().bodies).toMatchObject([{ colour: 'grape' }]);
  expect(seen.filter(({ kind }) => kind === 'pop')).toMatchObject([{ was: { colour: 'lime' } }]);
  sandbox.restart();
  expect(sandbox.game.world.bodies.count).toBe(2);
});

test('a tie that misses a body by less than a fingertip takes hold of it', () => {
  const { sandbox, use, told } = open({ gravity: [0, 0], bodies: [ball(0, 3)] });
  for (const x of [1, 0.65])
    use('tie', [
      [x, 3],
      [4, 6],
    ]);
  expect(told).toHaveLength(1);
  expect(sandbox.level.joints).toMatchObject([{ at: [expect.closeTo(0.45, 1), 3], to: [4, 6] }]);
});

test.each(['rope', 'rod'])(
  'a level’s %s that is too short is reeled in, and is written down at its own length',
  (kind) => {
    const joints = [{ kind, body: 'bob', at: [0, 3.5], to: [0, 7], length: 2 }];
    const { sandbox, run } = open({ bodies: [ball(0, 3, { id: 'bob', material: 'biscuit' })], joints });
    run(30);
    sandbox.startFromThisMoment();
    expect(sandbox.level.joints).toMatchObject([
      { kind, length: 2, at: [expect.closeTo(0, 1), expect.closeTo(3.95, 1)] },
    ]);
  },
);
