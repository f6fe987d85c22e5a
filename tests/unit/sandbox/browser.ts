// A browser's two kinds of storage, in memory, with as many tabs on them as a test wants.
import { Shelf } from '../../../src/app/screens/sandbox/shelf.ts';
import { Store } from '../../../src/app/storage.ts';

export function browser(entries = {}) {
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
  const filed = new Map();
  const call =
    (act) =>
    (...args) =>
      database.isBroken ? Promise.reject(new Error('Refused')) : Promise.resolve(act(...args));
  const database = {
    isBroken: false,
    get: call((key) => filed.get(key)),
    entries: call(() => [...filed]),
    update: call((key, change) => filed.set(key, change(filed.get(key)))),
    remove: call((key) => filed.delete(key)),
  };
  const told = [];
  let time = 1.8e12;
  const store = () =>
    new Store(
      () => storage,
      (text) => told.push(text),
    );
  const tab = () => new Shelf(database, store(), () => ++time);
  return { items, filed, database, told, store, tab };
}
