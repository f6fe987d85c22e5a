import { expect, test } from 'vitest';
import { boundingBox, findSelfCrossing } from '../../../src/math/index.ts';
import { ringsOfRow, rowOf } from '../../../src/physics/index.ts';
import { wordFigures } from '../../../src/sandbox/index.ts';
import { open } from './bench.ts';

test.each([...'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'])(
  '%s is one sound body of the asked height, with its holes',
  (letter) => {
    const [{ outline, holes = [] }, ...others] = wordFigures(letter, [0, 0], 2);
    const [, bottom, , top] = boundingBox(outline);
    expect(others).toEqual([]);
    expect(findSelfCrossing(outline, ...holes)).toBeUndefined();
    expect(bottom).toBeCloseTo(0, 1);
    expect(top).toBeCloseTo(2, 1);
    expect(holes).toHaveLength('B8'.includes(letter) ? 2 : Number('ADOPQR069'.includes(letter)));
  },
);

test('a word is centred on its foot, and its letters stand apart', () => {
  const boxes = wordFigures('Wax 42', [5, 1], 1).map(({ outline }) => boundingBox(outline));
  expect(boxes).toHaveLength(5);
  expect((boxes[0][0] + boxes[4][2]) / 2).toBeCloseTo(5, 2);
  boxes.slice(1).forEach(([left], k) => expect(left).toBeGreaterThan(boxes[k][2] + 0.04));
});

test.each([0.6, 2])('letters with holes, %f m tall, survive a fall unknotted', (height) => {
  const letters = wordFigures('ABDOPQR689', [0, 3], height);
  const { sandbox, run } = open({ bodies: letters.map((letter) => ({ ...letter, spin: 1 })) });
  run(120);
  const { world, bodyIds } = sandbox.game;
  expect(bodyIds.filter((id) => findSelfCrossing(...ringsOfRow(world, rowOf(world, id))))).toEqual([]);
});
