import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BLANK_LEVEL } from '../../../src/sandbox/index.ts';
import { browser } from './browser.ts';

const fixture = readFileSync(new URL('fixtures/scene-1.json', import.meta.url), 'utf8');

const named = (name) => ({ ...BLANK_LEVEL, name });
const names = async (shelf) => (await shelf.list()).map(({ level }) => level.name);

test('a scene of the first release moves to the database unchanged, and opens', async () => {
  const { tab, items, filed } = browser({ 'squidge.scene.a': fixture, 'squidge.progress': '{}' });
  expect((await tab().open('a')).level).toMatchObject({ name: 'Swing', joints: [{ kind: 'rope' }] });
  expect([[...filed], [...items.keys()]]).toEqual([[['a', fixture]], ['squidge.progress']]);
  expect(await names(tab())).toEqual(['Swing']);
});

test('while the database fails, scenes stay in the store and are saved there', async () => {
  const { tab, items, database, filed } = browser({ 'squidge.scene.a': fixture });
  database.isBroken = true;
  const shelf = tab();
  const { slot } = await shelf.open('a');
  expect(items.get('squidge.scene.a')).toBe(fixture);
  await shelf.save(named('Edited'), slot);
  expect(await names(tab())).toEqual(['Edited']);
  database.isBroken = false;
  expect([await names(tab()), items.size, filed.size]).toEqual([['Edited'], 0, 1]);
});

test('a page that closes before the database answers loses nothing', async () => {
  const { tab, database, items } = browser({ 'squidge.scene.a': fixture });
  const closing = tab();
  const { slot } = await closing.open('a');
  await closing.save(named('Saved'), slot);
  const { update } = database;
  await new Promise((asked) => {
    database.update = () => (asked(), new Promise(() => {}));
    void closing.save(named('Last edit'), slot);
    closing.secure();
  });
  database.update = update;
  expect([await names(tab()), items.size]).toEqual([['Last edit'], 0]);
});

test('saving again replaces the scene, the newest is listed first, and a deleted one is gone', async () => {
  const { tab, items } = browser();
  const shelf = tab();
  const slot = shelf.newSlot();
  void shelf.save(named('First'), slot);
  void shelf.save(named('Second'), shelf.newSlot());
  void shelf.save(named('First, edited'), slot);
  shelf.secure();
  expect([await names(shelf), items.size]).toEqual([['First, edited', 'Second'], 0]);
  await shelf.remove(slot.id);
  expect(await names(shelf)).toEqual(['Second']);
});

test.each([false, true])(
  'two tabs that edit one scene both keep their work (database broken: %s)',
  async (isBroken) => {
    const { tab, database } = browser({ 'squidge.scene.a': fixture });
    database.isBroken = isBroken;
    const [left, right] = [tab(), tab()];
    const slots = [(await left.open('a')).slot, (await right.open('a')).slot];
    await left.save(named('Left'), slots[0]);
    await Promise.all([right.save(named('Right'), slots[1]), right.save(named('Right again'), slots[1])]);
    expect(await names(left)).toEqual(['Right again', 'Left']);
    expect((await left.open(slots[1].id)).level.name).toBe('Right again');
  },
);

test.each([
  ['cut short', fixture.slice(0, 60)],
  ['newer', JSON.stringify({ ...JSON.parse(fixture), version: 2 })],
  ['not a level', JSON.stringify({ ...JSON.parse(fixture), level: [] })],
])('a scene that is %s is left as it is, with a notice, and costs no other', async (_, text) => {
  const { tab, items, filed, told } = browser({ 'squidge.scene.1': text, 'squidge.scene.b': fixture });
  filed.set('2', text);
  const shelf = tab();
  await shelf.save(named('New'), { ...shelf.newSlot(), id: '2' });
  expect(await shelf.list()).toHaveLength(2);
  expect([items.get('squidge.scene.1'), filed.get('2')]).toEqual([text, text]);
  expect(told).toEqual([expect.stringContaining('left as it is')]);
});
