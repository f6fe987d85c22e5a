import { createStore, del, entries, get, update } from 'idb-keyval';

/** Texts by key. Any call may fail, as when the browser blocks storage or has no more room. */
export interface Database {
  get(key: string): Promise<unknown>;
  entries(): Promise<[string, unknown][]>;
  /** Reads and writes in one transaction, so that no other tab comes between. */
  update(key: string, change: (old: unknown) => unknown): Promise<void>;
  remove(key: string): Promise<void>;
}

const store = createStore('squidge', 'scenes');

// These are async so that a browser which throws at the very mention of IndexedDB gives a rejection too.
export const sceneDatabase: Database = {
  get: async (key) => get<unknown>(key, store),
  entries: async () => entries<string>(store),
  update: async (key, change) => update(key, change, store),
  remove: async (key) => del(key, store),
};
