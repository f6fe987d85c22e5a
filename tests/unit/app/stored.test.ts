import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Progress } from '../../../src/app/progress.ts';
import { Settings } from '../../../src/app/settings.ts';
import { Store } from '../../../src/app/storage.ts';
import { Wardrobe } from '../../../src/app/wardrobe.ts';
import { REWARDS, unpackTrail } from '../../../src/game/index.ts';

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
  expect(new Progress(tab()).scores).toEqual({ '1-1-wobble': { cherries: 2, seconds: 8.4, medal: true } });
  const settings = new Settings(tab());
  expect(settings.values).toMatchObject({ sound: 0.3, music: 0, speed: 0.5, reducedMotion: true });
  expect(settings.bindings).toMatchObject({ jump: ['KeyF'], restart: ['KeyR'] });
  expect(notices).toEqual([]);
});

test('a medal of version 1 goes by the par of its day, and outlasts any later go', () => {
  const levels = { '1-1-wobble': { cherries: 0, seconds: 16 }, '1-2-leg-up': { cherries: 3, seconds: 25.1 } };
  const { tab, items } = browser({ 'squidge.progress': JSON.stringify({ version: 1, levels }) });
  new Progress(tab()).record('1-1-wobble', { cherries: 1, seconds: 9, medal: false });
  expect(JSON.parse(items.get('squidge.progress'))).toEqual({
    version: 2,
    levels: { ...levels, '1-1-wobble': { cherries: 1, seconds: 9, medal: true } },
  });
});

test('version 2 of the progress is read, with its ghost', () => {
  const { tab, notices } = browser({ 'squidge.progress': fixture('progress-2') });
  const { scores } = new Progress(tab());
  expect(scores).toEqual(JSON.parse(fixture('progress-2')).levels);
  const { samples, ...result } = unpackTrail(scores['1-1-wobble'].best.trail);
  expect(result).toEqual({ cherries: 3, seconds: 8.7 });
  expect(samples[0]).toEqual([2, 7.4, 0.48, 0, 0.48].map((metres) => expect.closeTo(metres)));
  expect(samples.at(-1)).toEqual([37.9, -0.5, 0.48, 0, 0.48].map((metres) => expect.closeTo(metres)));
  expect(notices).toEqual([]);
});

test('what a tab of the older Squidge wins beside the newer progress is picked up', () => {
  const old = JSON.stringify({ version: 1, levels: { '2-1-plughole': { cherries: 1, seconds: 30 } } });
  const { scores } = new Progress(
    browser({ 'squidge.progress': fixture('progress-2'), 'squidge.progress.2': old }).tab(),
  );
  expect(scores).toMatchObject({ '1-1-wobble': { cherries: 3 }, '2-1-plughole': { cherries: 1, medal: true } });
});

test('the best run has the most cherries, and then the least time; two goes make no medal between them', () => {
  const progress = new Progress(browser().tab());
  for (const [cherries, seconds] of [
    [3, 30],
    [1, 5],
    [3, 20],
    [3, 25],
  ])
    progress.record('1-1-wobble', { cherries, seconds, medal: false, best: { cherries, seconds } });
  expect(progress.scores['1-1-wobble']).toEqual({ cherries: 3, seconds: 5, best: { cherries: 3, seconds: 20 } });
});

test('the hero wears what was chosen, as far as the cherries have earned it', () => {
  const store = browser({ 'squidge.settings': fixture('settings-1-outfit') }).tab();
  const progress = new Progress(store);
  const wardrobe = new Wardrobe(new Settings(store), progress);
  expect(wardrobe.outfit).toEqual({ flavour: 'strawberry' });
  progress.record('a', { cherries: 3, seconds: 9 });
  expect([wardrobe.outfit, wardrobe.next.name]).toEqual([{ flavour: 'strawberry', hat: 'party' }, 'Lime']);
  progress.record('b', { cherries: 2, seconds: 9 });
  expect(wardrobe.outfit).toEqual({ flavour: 'lime', hat: 'party' });
  wardrobe.wear(REWARDS.find(({ name }) => name === 'No hat'));
  expect(new Wardrobe(new Settings(store), progress).outfit).toEqual({ flavour: 'lime' });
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
  '{"version":3,"levels":{}}',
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
  ['{"version":3,"worlds":[]}', 'newer Squidge', 0],
  ['{"format":1,"bodies":[]}', 'not a progress file', 0],
  ['', 'the file is empty', 0],
])('importing %j says "%s"', async (text, answer, levels) => {
  const progress = new Progress(browser().tab());
  expect(await progress.import(new File([text], 'mine.json'))).toContain(answer);
  expect(Object.keys(progress.scores)).toHaveLength(levels);
});
