import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Progress } from '../../../src/app/progress.ts';
import { isBackup } from '../../../src/app/saved-file.ts';
import { restoreBackup, writeBackup } from '../../../src/app/screens/sandbox/backup.ts';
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
  expect(isBackup(Buffer.from(text))).toBe(true);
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

test.each([
  ['its keys in another order', JSON.stringify(Object.fromEntries(Object.entries(backup).reverse()))],
  ['a comment and a trailing comma', `// Mine\r\n${fixture.trim().slice(0, -1)},}`],
  ['UTF-16', Buffer.from(`\uFEFF${fixture}`, 'utf16le')],
])('a backup that was saved again with %s is known for one, and restores', async (_, file) => {
  expect(isBackup(Buffer.from(file))).toBe(true);
  expect(await player().restore(file)).toBe('Restored progress, settings and 1 scene.');
});

test('a scene that speaks of a backup is not one, and Import progress says where a backup goes', async () => {
  expect(isBackup(Buffer.from(JSON.stringify({ format: 2, notes: '"backup": "squidge"' })))).toBe(false);
  expect(await player().progress.import(new File([fixture], 'mine.json'))).toContain('restore it in the sandbox');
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
    'Restored progress and 1 scene. Damaged, or from a newer Squidge, and left out: settings and 2 scenes. ' +
      'In the settings, sound cannot be 9. In scene 1, the level has no key "bodys"; did you mean "bodies"?',
  );
  const progress = { version: 2, levels: { '1-1-wobble': { cherries: 3, seconds: '9,5' } } };
  expect(await player().restore(JSON.stringify({ ...backup, progress }))).toContain(
    'left out: progress. In the progress, levels.1-1-wobble.seconds cannot be "9,5".',
  );
});

test.each([
  [fixture.slice(0, 200), 'is damaged: line 1, column'],
  [JSON.stringify({ ...backup, version: '1' }), 'is damaged: version cannot be "1"'],
  [JSON.stringify(backup.progress), 'is not a Squidge backup'],
  [JSON.stringify({ ...backup, version: 2 }), 'comes from a newer Squidge'],
])('a bad file changes nothing (%#)', async (text, cause) => {
  const { restore, stored } = player();
  expect(await restore(text)).toContain(cause);
  expect(stored()).toBe(0);
});
