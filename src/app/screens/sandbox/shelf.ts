import * as v from 'valibot';
import { type Level, LevelError, validateLevel } from '../../../level/index.ts';
import type { Store } from '../../storage.ts';

const VERSION = 1;
const PREFIX = 'scene.';

const stored = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    version: v.literal(VERSION),
    savedAt: v.pipe(v.number(), v.maxValue(8e15), v.minValue(0)),
    level: v.unknown(),
  }),
);

export interface SavedScene {
  readonly id: string;
  /** In milliseconds since 1970. */
  readonly savedAt: number;
  readonly level: Level;
}

/** The player's own scenes. Each has a key to itself, so that neither damage nor a second tab can cost another. */
export class Shelf {
  /** By id, the text that this tab last opened or wrote. */
  private readonly seen = new Map<string, string | undefined>();

  constructor(
    private readonly store: Store,
    private readonly now: () => number = Date.now,
  ) {}

  /** The newest first. What cannot be read is left as it is. */
  list(): SavedScene[] {
    const scenes = this.store.keys(PREFIX).flatMap((key) => this.read(key.slice(PREFIX.length)) ?? []);
    return scenes.sort((a, b) => b.savedAt - a.savedAt);
  }

  open(id: string): Level | undefined {
    this.seen.set(id, this.store.read(PREFIX + id));
    return this.read(id)?.level;
  }

  /** Returns the id that it is saved under, which is a new one if another tab has changed the scene meanwhile. */
  save(level: Level, id?: string): string {
    const isOurs = id !== undefined && this.seen.get(id) === this.store.read(PREFIX + id);
    const savedAs = isOurs ? id : this.freshId();
    const text = JSON.stringify({ version: VERSION, savedAt: this.now(), level });
    this.store.write(PREFIX + savedAs, text);
    this.seen.set(savedAs, text);
    return savedAs;
  }

  remove(id: string): void {
    this.store.remove(PREFIX + id);
  }

  private freshId(): string {
    let time = this.now();
    while (this.store.read(PREFIX + time.toString(36)) !== undefined) time++;
    return time.toString(36);
  }

  private read(id: string): SavedScene | undefined {
    const text = this.store.read(PREFIX + id);
    if (text === undefined) return undefined;
    const { success, output } = v.safeParse(stored, text);
    try {
      if (success) return { id, savedAt: output.savedAt, level: validateLevel(output.level) };
    } catch (error) {
      if (!(error instanceof LevelError)) throw error;
    }
    this.store.tellOnce('A saved scene is damaged, or from a newer Squidge. It has been left as it is.');
    return undefined;
  }
}
