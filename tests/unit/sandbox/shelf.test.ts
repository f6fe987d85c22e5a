import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Shelf } from '../../../src/app/screens/sandbox/shelf.ts';
import { Store } from '../../../src/app/storage.ts';
import { BLANK_LEVEL } from '../../../src/sandbox/index.ts';

const fixture = readFileSync(new URL('fixtures/scene-1.json', import.meta.url), 'utf8');

function browser(entries = {}) {
  const items = new Map(Object.entries(entries));
  const storage = {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  };
  const told = [];
  let time = 0;
  const tell = (text) => told.push(text);
  const tab = () => new Shelf(new Store(() => storage, tell), () => ++time);
  return { items, told, tab };
}

const named = (name) => ({ ...BLANK_LEVEL, name });

test('a scene saved in version 1 opens', () => {
  const level = browser({ 'squidge.scene.a': fixture }).tab().open('a');
  expect(level).toMatchObject({ name: 'Swing', joints: [{ kind: 'rope' }] });
});

test('saving again replaces the scene, and the newest is listed first', () => {
  const shelf = browser().tab();
  const id = shelf.save(named('First'));
  shelf.save(named('Second'));
  expect(shelf.save(named('First, edited'), id)).toBe(id);
  expect(shelf.list().map(({ level }) => level.name)).toEqual(['First, edited', 'Second']);
});

test('two tabs that edit one scene both keep their work', () => {
  const { tab } = browser({ 'squidge.scene.a': fixture });
  const [left, right] = [tab(), tab()];
  left.open('a');
  right.open('a');
  left.save(named('Left'), 'a');
  right.save(named('Right'), 'a');
  expect(left.list().map(({ level }) => level.name)).toEqual(['Right', 'Left']);
});

test.each([
  ['cut short', fixture.slice(0, 60)],
  ['newer', JSON.stringify({ ...JSON.parse(fixture), version: 2 })],
  ['not a level', JSON.stringify({ ...JSON.parse(fixture), level: [] })],
])('a scene that is %s is left as it is, with a notice, and costs no other', (_, text) => {
  const { tab, items, told } = browser({ 'squidge.scene.1': text, 'squidge.scene.b': fixture });
  const shelf = tab();
  shelf.save(named('New'));
  expect(shelf.list()).toHaveLength(2);
  expect(items.get('squidge.scene.1')).toBe(text);
  expect(told).toEqual([expect.stringContaining('left as it is')]);
});
