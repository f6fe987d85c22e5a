import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Progress } from '../../../src/app/progress.ts';
import { restoreBackup, startsAsBackup, writeBackup } from '../../../src/app/screens/sandbox/backup.ts';
import { Settings } from '../../../src/app/settings.ts';
import { browser } from './browser.ts';

const fixture = readFileSync(new URL('fixtures/backup-1.json', import.meta.url), 'utf8');
const backup = JSON.parse(fixture);

function player() {
  const { store, tab, items, filed } = browser();
  const has = { progress: new Progress(store()), settings: new Settings(store()), shelf: tab() };
  const restore = (text) => restoreBackup(new File([text], 'mine.json'), has);
  return { ...has, restore, stored: () => items.size + filed.size };
}

test('a backup of version 1 restores, and so does a backup of what it restored', async () => {
  const [first, second] = [player(), player()];
  expect(await first.restore(fixture)).toBe('Restored progress, settings and 1 scene.');
  const text = await writeBackup(first);
  expect(startsAsBackup(text)).toBe(true);
  await second.restore(text);
  expect(second.progress.scores).toMatchObject(backup.progress.levels);
  expect(second.progress.scores).toEqual(first.progress.scores);
  expect(second.settings.values).toMatchObject(backup.settings);
  expect(await second.shelf.list()).toMatchObject([{ id: 'a', level: { name: 'Swing', joints: [{ kind: 'rope' }] } }]);
});

test('a backup carries medals, ghosts and the outfit', async () => {
  const stored = (name) => JSON.parse(readFileSync(new URL(`../app/fixtures/${name}.json`, import.meta.url), 'utf8'));
  const [first, second] = [player(), player()];
  first.progress.restore(stored('progress-2'));
  first.settings.restore(stored('settings-1-outfit'));
  await second.restore(await writeBackup(first));
  expect(second.progress.scores).toEqual(stored('progress-2').levels);
  expect(second.settings.values).toMatchObject({ flavour: 'lime', hat: 'party', ghost: false });
});

test('restoring twice adds nothing, and never replaces a scene that has changed since', async () => {
  const { restore, shelf } = player();
  await restore(fixture);
  await restore(fixture);
  const { level, slot } = await shelf.open('a');
  await shelf.save({ ...level, name: 'Later' }, slot);
  await restore(fixture);
  await restore(fixture);
  expect((await shelf.list()).map(({ level }) => level.name)).toEqual(['Later', 'Swing']);
});

test('a damaged part is named, and costs no other', async () => {
  const scenes = [{ id: 'b', savedAt: 1, level: { format: 1, bodys: [] } }, 7, ...backup.scenes];
  expect(await player().restore(JSON.stringify({ ...backup, settings: { version: 1, sound: 9 }, scenes }))).toBe(
    'Restored progress and 1 scene. Damaged, or from a newer Squidge, and left out: settings and 2 scenes.',
  );
});

test.each([
  [fixture.slice(0, 200), 'is not a Squidge backup, or is damaged'],
  [JSON.stringify(backup.progress), 'is not a Squidge backup'],
  [JSON.stringify({ ...backup, version: 2 }), 'comes from a newer Squidge'],
])('a bad file changes nothing (%#)', async (text, cause) => {
  const { restore, stored } = player();
  expect(await restore(text)).toContain(cause);
  expect(stored()).toBe(0);
});
