import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Address } from '../../../src/app/address.ts';

let calls;

// As older Safari does.
beforeEach(() => {
  calls = [];
  vi.useFakeTimers();
  vi.stubGlobal('location', { hash: '#/cloth' });
  vi.stubGlobal('history', {
    replaceState(state, title, hash) {
      if (calls.filter((time) => time > Date.now() - 30_000).length >= 100) throw new DOMException('', 'SecurityError');
      calls.push(Date.now());
      location.hash = hash;
    },
  });
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('a rewrite is made at once', () => {
  new Address().replace('#/cloth?wind=1');
  expect(location.hash).toBe('#/cloth?wind=1');
});

test('a key held for a minute stays under the limit, and the last address is the one that stands', () => {
  const replaceState = vi.spyOn(history, 'replaceState');
  const address = new Address();
  for (let repeat = 1; repeat <= 2000; repeat++) {
    address.replace(`#/cloth?n=${repeat}`);
    vi.advanceTimersByTime(30);
  }
  vi.advanceTimersByTime(400);
  expect(location.hash).toBe('#/cloth?n=2000');
  expect(replaceState).toHaveReturnedTimes(replaceState.mock.calls.length);
  vi.runAllTimers();
});

test('a rewrite that is refused all the same is made later', () => {
  calls = Array(100).fill(Date.now());
  new Address().replace('#/cloth?wind=1');
  vi.advanceTimersByTime(31_000);
  expect(location.hash).toBe('#/cloth?wind=1');
});

test('a late rewrite does not bring the player back from another screen', () => {
  const address = new Address();
  for (let repeat = 0; repeat < 20; repeat++) address.replace(`#/cloth?n=${repeat}`);
  location.hash = '#/play';
  vi.runAllTimers();
  expect(location.hash).toBe('#/play');
});

test('a screen that saves just as the player follows a link does not write over that link', () => {
  const address = new Address();
  location.hash = '#/sandbox?level=theirs';
  address.replace('#/cloth?wind=1');
  expect(location.hash).toBe('#/sandbox?level=theirs');
  address.adopt();
  address.replace('#/sandbox?scene=kept');
  expect(location.hash).toBe('#/sandbox?scene=kept');
});
