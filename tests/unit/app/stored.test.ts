import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Progress } from '../../../src/app/progress.ts';
import { Settings } from '../../../src/app/settings.ts';
import { Store } from '../../../src/app/storage.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8');

/** A browser's storage, and a way to open tabs on it. */
function browser(entries = {}) {
  const items = new Map(Object.entries(entries));
  const storage = { getItem: (key) => items.get(key) ?? null, setItem: (key, text) => items.set(key, text) };
  const notices = [];
  return {
    items,
    notices,
    tab: () =>
      new Store(
        () => storage,
        (text) => notices.push(text),
      ),
  };
}

test('version 1 of the progress and of the settings is read', () => {
  const { tab, notices } = browser({
    'squidge.progress': fixture('progress-1'),
    'squidge.settings': fixture('settings-1'),
  });
  expect(new Progress(tab()).scores).toEqual({ '1-1-wobble': { cherries: 2, seconds: 8.4 } });
  const settings = new Settings(tab());
  expect(settings.values).toMatchObject({ sound: 0.3, music: 0, speed: 0.5, reducedMotion: true });
  expect(settings.bindings).toMatchObject({ jump: ['KeyF'], restart: ['KeyR'] });
  expect(notices).toEqual([]);
});

test('the settings keep key labels, and bindings for each make of gamepad', () => {
  const { tab } = browser({ 'squidge.settings': fixture('settings-1-devices') });
  new Settings(tab()).bindPad({ id: 'Another', standard: true }, { jump: ['button 3'] });
  const settings = new Settings(tab());
  expect(settings.values.keyLabels).toEqual({ KeyY: 'Z', KeyZ: 'Y' });
  expect(settings.padBindings({ id: '045e-028e-Microsoft X-Box 360 pad', standard: false })).toMatchObject({
    slice: ['axis 5 +'],
    hint: [],
    jump: ['button 0'],
  });
  expect(settings.padBindings({ id: 'Another', standard: true })).toMatchObject({
    jump: ['button 3'],
    slice: ['button 7'],
  });
});

test('two tabs that never hear of each other keep the best of both', () => {
  const { tab } = browser();
  const [first, second] = [new Progress(tab()), new Progress(tab())];
  first.record('a', { cherries: 3, seconds: 30 });
  second.record('a', { cherries: 1, seconds: 12 });
  first.record('b', { cherries: 0, seconds: 5 });
  expect(new Progress(tab()).scores).toEqual({ a: { cherries: 3, seconds: 12 }, b: { cherries: 0, seconds: 5 } });
});

test.each([
  '',
  '{"version":1,"lev',
  'null',
  '{"version":2,"levels":{}}',
  '{"version":1,"levels":{"a":{"cherries":-1}}}',
])('stored progress that reads %j is told of once and never overwritten', (text) => {
  const { tab, items, notices } = browser({ 'squidge.progress': text });
  new Progress(tab()).record('a', { cherries: 1, seconds: 9 });
  expect(new Progress(tab()).scores).toEqual({ a: { cherries: 1, seconds: 9 } });
  expect(items.get('squidge.progress')).toBe(text);
  expect(notices).toEqual([expect.stringContaining('damaged')]);
});

test.each([
  [`\uFEFF${fixture('progress-1')}`, 'Imported', 1],
  ['{"version":2,"worlds":[]}', 'newer Squidge', 0],
  ['{"format":1,"bodies":[]}', 'not a progress file', 0],
  ['', 'not a progress file', 0],
])('importing %j says "%s"', async (text, answer, levels) => {
  const progress = new Progress(browser().tab());
  expect(await progress.import(new File([text], 'mine.json'))).toContain(answer);
  expect(Object.keys(progress.scores)).toHaveLength(levels);
});
