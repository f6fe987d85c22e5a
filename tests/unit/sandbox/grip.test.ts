import { expect, test } from 'vitest';
import { boundingBox, contains } from '../../../src/math/index.ts';
import { MATERIALS, outlineOf } from '../../../src/physics/index.ts';
import { TOOLS } from '../../../src/sandbox/index.ts';
import { ball, open } from './bench.ts';

/** Drags a ball a metre wide to the right for half a second, from `offset` to the right of its centre. */
function drag(speed, offset = 0, keys = {}) {
  const bench = open({ bodies: [ball(-8, 5, keys)] });
  const { sandbox, run } = bench;
  const gesture = TOOLS.grab.begin(sandbox, { at: [offset - 8, 5], reach: 0.25 });
  sandbox.gestures.add(gesture);
  let x = offset - 8;
  const frames = Array.from({ length: 30 }, (_, tick) => {
    gesture.move([(x += (speed * Math.min(1, (tick + 1) / 6)) / 60), 5]);
    run(1);
    const outline = outlineOf(sandbox.game.world, sandbox.game.bodyIds[0]);
    const [left, , right] = boundingBox(outline);
    return { isUnderFinger: contains(outline, [x, 5]), length: right - left };
  });
  const lift = () => {
    sandbox.gestures.delete(gesture);
    gesture.finish();
    gesture.release();
  };
  return { ...bench, frames, lift, bodies: () => sandbox.game.world.bodies };
}

test.each([
  [5, 0],
  [5, 0.3],
  [12, 0],
  [12, 0.3],
])('at %d m/s, a jelly held %d m off centre stays under the finger, and is drawn out', (speed, offset) => {
  const { frames } = drag(speed, offset);
  expect(frames.filter(({ isUnderFinger }) => !isUnderFinger)).toEqual([]);
  const late = frames.slice(-15).map(({ length }) => length);
  expect(late.reduce((sum, length) => sum + length) / late.length).toBeGreaterThan(1.1);
});

test.each(['jelly', 'biscuit'])(
  '%s is thrown though the button comes up late, but not once the hand has rested',
  (material) => {
    const speedAfter = (ticks) => {
      const { run, lift, bodies } = drag(10, 0, { material });
      run(ticks);
      lift();
      return bodies().velocityX[0];
    };
    expect(speedAfter(2)).toBeGreaterThan(8.5);
    expect(Math.abs(speedAfter(40))).toBeLessThan(1);
  },
);

test('it is as firm as before when let go, when cut in the hand, and when wound back to', () => {
  const { sandbox, lift, run, bodies } = drag(5);
  const own = MATERIALS.jelly.stiffness;
  expect(bodies().stiffness[0]).toBeLessThan(own);
  sandbox.cut([bodies().centreX[0], 2], [bodies().centreX[0], 8]);
  lift();
  expect([...bodies().stiffness.subarray(0, bodies().count)]).toEqual([own, own]);
  run(10);
  sandbox.seek(5);
  expect([bodies().count, bodies().stiffness[0]]).toEqual([1, own]);
});
