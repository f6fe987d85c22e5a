import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ACTIONS, DEFAULT_BINDINGS, rebind } from '../../../src/input/actions.ts';

test('however keys are rebound, every action has a key and no key has two actions', () => {
  const codes = fc.constantFrom(...Object.values(DEFAULT_BINDINGS).flat(), 'KeyQ', 'F2');
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...ACTIONS), codes)), (changes) => {
      let bindings = DEFAULT_BINDINGS;
      for (const [action, code] of changes) {
        bindings = rebind(bindings, action, code);
        expect(bindings[action]).toEqual([code]);
      }
      const keys = Object.values(bindings);
      expect(keys.every(({ length }) => length > 0)).toBe(true);
      expect(new Set(keys.flat()).size).toBe(keys.flat().length);
    }),
    { seed: 1 },
  );
});
