import type { WorldState } from './state.ts';

/** The things of one kind that are in a world, oldest first. */
export class Registry<Thing extends Handle> {
  private byKey = new Map<number, Thing>();
  private list?: readonly Thing[];

  constructor(readonly noun: string) {}

  /** The same array until something is added or removed. */
  get all(): readonly Thing[] {
    return (this.list ??= [...this.byKey.values()]);
  }

  get(key: number): Thing | undefined {
    return this.byKey.get(key);
  }

  add(thing: Thing): Thing {
    this.byKey.set(thing.key, Object.seal(thing));
    this.list = undefined;
    return thing;
  }

  /** `fate` is what a later use of the handle is told. */
  delete(thing: Handle, fate: string): void {
    thing.fate = fate;
    this.byKey.delete(thing.key);
    this.list = undefined;
  }

  reset(things: readonly Thing[]): void {
    for (const thing of this.all) thing.fate = 'is not in the snapshot that was restored';
    this.byKey = new Map(things.map((thing) => [thing.key, thing]));
    this.list = things;
  }
}

/**
 * A handle is good while its registry holds it. Its key would not tell, since a world that has been restored gives the
 * same keys out again. The fields are truly private, so that logging a handle does not print the engine.
 */
export abstract class Handle {
  readonly #state: WorldState;
  readonly #registry: Pick<Registry<Handle>, 'noun' | 'get' | 'delete'>;
  readonly #key: number;
  #fate = '';

  constructor(
    state: WorldState,
    registry: Pick<Registry<Handle>, 'noun' | 'get' | 'delete'>,
    key: number,
    public data: unknown,
  ) {
    this.#state = state;
    this.#registry = registry;
    this.#key = key;
  }

  /** Its id in the engine, if it has one there. */
  get key(): number {
    return this.#key;
  }

  get removed(): boolean {
    return this.#registry.get(this.#key) !== this;
  }

  remove(): void {
    if (this.removed) return;
    this.#registry.delete(this, 'has been removed from its world');
    this.leave(this.#state);
  }

  /** Why it is out of the world, if it is. */
  get fate(): string {
    return this.#fate;
  }

  set fate(fate: string) {
    this.#fate = fate;
  }

  /** The way to its world, which a stale handle does not have. */
  stateFor(member: string): WorldState {
    if (!this.removed) return this.#state;
    const { noun } = this.#registry;
    const name = 'id' in this && typeof this.id === 'string' ? `the ${noun} "${this.id}"` : `this ${noun}`;
    throw new Error(`${noun}.${member}: ${name} ${this.#fate}`);
  }

  protected abstract leave(state: WorldState): void;
}

/** Gives an object values that can be read, and that say how to change them if they are assigned to. */
export function defineSettings<Owner, Name extends string>(
  owner: Owner,
  noun: string,
  names: readonly Name[],
  read: (owner: Owner, name: Name) => unknown,
): void {
  for (const name of names) {
    Object.defineProperty(owner, name, {
      get(this: Owner) {
        return read(this, name);
      },
      set() {
        throw new TypeError(`${noun}.${name}: cannot be assigned to; use ${noun}.set({ ${name} })`);
      },
    });
  }
}
