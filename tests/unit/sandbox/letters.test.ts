import { expect, test } from 'vitest';
import { boundingBox, findSelfCrossing, signedArea } from '../../../src/math/index.ts';
import { outlineOf } from '../../../src/physics/index.ts';
import { spellable, wordOutlines } from '../../../src/sandbox/index.ts';
import { open } from './bench.ts';

test.each([...'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'])('%s is one simple outline of the asked height', (letter) => {
  const [outline, ...others] = wordOutlines(letter, [0, 0], 2);
  const [left, bottom, right, top] = boundingBox(outline);
  expect(others).toEqual([]);
  expect(findSelfCrossing(outline)).toBeUndefined();
  expect(bottom).toBeCloseTo(0, 1);
  expect(top).toBeCloseTo(2, 1);
  // A counter that was filled in, for want of a slit, would make the letter nearly solid.
  expect(signedArea(outline) / ((right - left) * (top - bottom))).toBeLessThan(0.84);
});

test('a word is centred on its foot, and its letters stand apart', () => {
  const boxes = wordOutlines('Wax 42', [5, 1], 1).map(boundingBox);
  expect(boxes).toHaveLength(5);
  expect((boxes[0][0] + boxes[4][2]) / 2).toBeCloseTo(5, 2);
  boxes.slice(1).forEach(([left], k) => expect(left).toBeGreaterThan(boxes[k][2] + 0.04));
});

test('accents are dropped, and so is what the alphabet lacks', () => {
  expect(spellable(' Crème brûlée! 寒天')).toBe('CREME BRULEE');
});

test.each([0.6, 2])('letters with slits, %f m tall, survive a fall unknotted', (height) => {
  const outlines = wordOutlines('ABDOPQR689', [0, 3], height);
  const { sandbox, run } = open({ bodies: outlines.map((outline) => ({ outline, spin: 1 })) });
  run(120);
  const { world, bodyIds } = sandbox.game;
  expect(bodyIds.filter((id) => findSelfCrossing(outlineOf(world, id)))).toEqual([]);
});
