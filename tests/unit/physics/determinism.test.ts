import { getQuickJS } from 'quickjs-emscripten';
import { expect, test } from 'vitest';
import { restoreSnapshot, takeSnapshot, World } from '../../../src/physics/index.ts';
import { busyScript } from '../../scenes/bundle.ts';
import { advance, busyWorld, hashOf, PINNED_HASH, playAndHash, TICKS } from '../../scenes/busy.ts';

test('the busy scene has its pinned hash in Node', () => {
  expect(playAndHash()).toBe(PINNED_HASH);
});

test('the busy scene has its pinned hash in QuickJS', async () => {
  expect((await getQuickJS()).evalCode(await busyScript())).toBe(PINNED_HASH);
});

test('a snapshot taken at any tick goes on to the same bits, in the same world or in a new one', () => {
  const world = busyWorld();
  const snapshots = Array.from({ length: TICKS }, () => {
    const snapshot = takeSnapshot(world);
    advance(world);
    return snapshot;
  });
  for (const [tick, into] of [
    [0, world],
    [19, new World()],
    [21, world],
    [77, new World()],
    [140, busyWorld()],
  ]) {
    restoreSnapshot(into, snapshots[tick]);
    while (into.ticks < TICKS) advance(into);
    expect(hashOf(into)).toBe(PINNED_HASH);
  }
});
