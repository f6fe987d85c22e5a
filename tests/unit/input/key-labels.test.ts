import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keyName, learnLabel } from '../../../src/input/key-labels.ts';

const learn = (presses) => presses.reduce((known, [code, key]) => learnLabel(known, code, key), {});

test.each([
  ['the German Y', 'KeyZ y', { KeyZ: 'Y', KeyY: 'Z' }],
  ['the German Z', 'KeyY z', { KeyZ: 'Y', KeyY: 'Z' }],
  ['the French A and Z', 'KeyQ a,KeyW z', { KeyA: 'Q', KeyQ: 'A', KeyW: 'Z', KeyZ: 'W' }],
  ['a change back to American', 'KeyY z,KeyY y', { KeyZ: 'Z', KeyY: 'Y' }],
  ['letters beyond ASCII', 'Semicolon ö,Minus ß', { Semicolon: 'Ö', Minus: 'ß' }],
  ['another script', 'KeyZ я', { KeyZ: 'Z' }],
  [
    'keys that print nothing',
    'Numpad1 1,ShiftLeft Shift,Equal Dead',
    { Numpad1: 'Numpad 1', ShiftLeft: 'Shift Left', Equal: '=' },
  ],
])('labels after %s', (_, presses, names) => {
  const known = learn(presses.split(',').map((press) => press.split(' ')));
  expect(Object.keys(names).map((code) => keyName(code, known))).toEqual(Object.values(names));
});

test('on any layout of the letters, a key that has been pressed has its label, and no two keys share one', () => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters.map((letter) => `Key${letter}`);
  fc.assert(
    fc.property(fc.shuffledSubarray(letters, { minLength: 26 }), fc.array(fc.nat(25)), (layout, pressed) => {
      const known = learn(pressed.map((k) => [codes[k], layout[k].toLowerCase()]));
      for (const k of pressed) expect(keyName(codes[k], known)).toBe(layout[k]);
      expect(codes.map((code) => keyName(code, known)).sort()).toEqual(letters);
    }),
    { seed: 1 },
  );
});
