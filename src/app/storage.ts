import * as v from 'valibot';

const PREFIX = 'squidge.';

/** Only a secure page has `navigator.storage`, and a frame may be refused it. */
async function askBrowser(question: 'persist' | 'persisted'): Promise<boolean> {
  try {
    return await navigator.storage[question]();
  } catch {
    return false;
  }
}

/** Whether the browser has agreed never to clear the storage by itself. */
export const isStorageKept = (): Promise<boolean> => askBrowser('persisted');

/** The browser's storage, made safe: nothing here throws, and the player is told when something is not being kept. */
export class Store {
  /** What could not be written, so that it lasts at least until the page is closed. */
  private readonly unsaved = new Map<string, string>();
  private readonly told = new Set<string>();
  private hasAskedToKeep = false;

  /** `storage` is a function because a browser that blocks storage throws at the very mention of it. */
  constructor(
    private readonly storage: () => Storage,
    private readonly notify: (text: string) => void,
  ) {}

  get allSaved(): boolean {
    return this.unsaved.size === 0;
  }

  read(key: string): string | undefined {
    return this.unsaved.get(key) ?? this.attempt((storage) => storage.getItem(PREFIX + key)) ?? undefined;
  }

  /** Returns whether the text will outlive the page. If not, the player has been told, and the old text stands. */
  write(key: string, text: string): boolean {
    this.askToKeep();
    this.unsaved.set(key, text);
    return (
      this.attempt((storage) => {
        storage.setItem(PREFIX + key, text);
        return this.unsaved.delete(key);
      }) ?? false
    );
  }

  /** Writes a spare copy of what is being saved elsewhere. If there is no room for it, nobody need know. */
  writeSpare(key: string, text: string): void {
    try {
      this.storage().setItem(PREFIX + key, text);
    } catch {
      // The real save reports its own failure.
    }
  }

  /** Unless it agrees, a browser may clear a site's storage when it is short of room, and Safari after a week unused. */
  askToKeep(): void {
    if (!this.hasAskedToKeep) void askBrowser('persist');
    this.hasAskedToKeep = true;
  }

  remove(key: string): void {
    this.unsaved.delete(key);
    this.attempt((storage) => storage.removeItem(PREFIX + key));
  }

  keys(prefix: string): string[] {
    const stored = this.attempt((storage) => Array.from({ length: storage.length }, (_, k) => storage.key(k) ?? ''));
    const ours = (stored ?? []).filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
    return [...new Set([...ours, ...this.unsaved.keys()])].filter((key) => key.startsWith(prefix));
  }

  tellOnce(text: string): void {
    if (!this.told.has(text)) this.notify(text);
    this.told.add(text);
  }

  private attempt<Result>(use: (storage: Storage) => Result): Result | undefined {
    try {
      return use(this.storage());
    } catch (error) {
      this.tellOnce(
        error instanceof DOMException && error.name === 'QuotaExceededError'
          ? 'This browser’s storage is full, so nothing new is being saved. Export what you want to keep.'
          : 'This browser blocks storage, so nothing is being saved. Export what you want to keep.',
      );
      return undefined;
    }
  }
}

/**
 * One JSON document in the store. A stored text that does not fit the schema, because it is damaged or comes from a
 * newer Squidge, is never overwritten: the document moves on to the next of `key`, `key.2`, `key.3`...
 */
export class Saved<Value> {
  constructor(
    private readonly store: Store,
    private readonly key: string,
    private readonly schema: v.GenericSchema<unknown, Value>,
    private readonly blank: Value,
  ) {}

  read(): Value {
    return this.find().value;
  }

  /** Every copy that can be read, of which `read` gives the first. */
  readAll(): Value[] {
    const values = [this.read()];
    for (let copy = 2; ; copy++) {
      const text = this.store.read(this.keyOf(copy));
      if (text === undefined) return values;
      const result = this.parse(text);
      if (result.success) values.push(result.output);
    }
  }

  /** Changes the value as it is stored at this moment, so that another tab's changes are kept. */
  update(change: (value: Value) => Value): Value {
    const { key, value } = this.find();
    const changed = change(value);
    this.store.write(key, JSON.stringify(changed));
    return changed;
  }

  private keyOf(copy: number): string {
    return copy === 1 ? this.key : `${this.key}.${copy}`;
  }

  private parse(text: string) {
    return v.safeParse(v.pipe(v.string(), v.parseJson(), this.schema), text);
  }

  private find(): { key: string; value: Value } {
    for (let copy = 1; ; copy++) {
      const key = this.keyOf(copy);
      const text = this.store.read(key);
      if (text === undefined) {
        if (copy > 1) {
          this.store.tellOnce(
            `The saved ${this.key} data is damaged, or from a newer Squidge. It has been left as it is, and you start afresh.`,
          );
        }
        return { key, value: this.blank };
      }
      const result = this.parse(text);
      if (result.success) return { key, value: result.output };
    }
  }
}
