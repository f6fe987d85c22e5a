import * as v from 'valibot';
import { type Level, LevelError, validateLevel } from '../../../level/index.ts';
import type { Store } from '../../storage.ts';
import type { Database } from './database.ts';

const VERSION = 1;
const PREFIX = 'scene.';

export const timeSchema = v.pipe(v.number(), v.maxValue(8e15), v.minValue(0));

const recordSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    version: v.literal(VERSION),
    savedAt: timeSchema,
    level: v.unknown(),
    /** Marks the saves of one tab, from when it opened the scene. */
    writer: v.optional(v.string()),
    /** When the version that it opened was saved. */
    basedOn: v.optional(timeSchema),
  }),
);

type SceneRecord = v.InferOutput<typeof recordSchema>;

export interface SavedScene {
  readonly id: string;
  /** In milliseconds since 1970. */
  readonly savedAt: number;
  readonly level: Level;
}

/** One tab's hold on a scene. Its `id` changes if another tab saves the scene meanwhile, so that both are kept. */
export interface Slot extends Pick<SceneRecord, 'writer' | 'basedOn'> {
  id: string;
}

function recordOf(text: unknown): SceneRecord | undefined {
  const { success, output } = v.safeParse(recordSchema, text);
  return success ? output : undefined;
}

/** The same for each save of one tab, so that they all go to one place. */
const idBeside = (id: string, { writer, savedAt }: SceneRecord) => `${id}-${writer ?? savedAt.toString(36)}`;

/** What should become of a record that is to be filed where `old` is. */
function verdict(record: SceneRecord, old: unknown): 'replace' | 'drop' | 'beside' {
  if (old === undefined) return 'replace';
  const stored = recordOf(old);
  if (!stored) return 'beside';
  const isOurs = record.writer !== undefined && stored.writer === record.writer;
  if (isOurs) return record.savedAt > stored.savedAt ? 'replace' : 'drop';
  if (stored.savedAt === record.basedOn) return 'replace';
  return stored.savedAt === record.savedAt && JSON.stringify(stored.level) === JSON.stringify(record.level)
    ? 'drop'
    : 'beside';
}

/**
 * The player's own scenes, in a database with a key for each, so that neither damage nor a second tab can cost another.
 * `store` has those that have not got there yet: an earlier release's, a closing page's, and those that it refused.
 */
export class Shelf {
  /** By id, the latest text that is on its way to the database. */
  private readonly pending = new Map<string, string>();
  /** Settles when all that has been asked for is done. Jobs take turns, so a read sees every earlier save. */
  private queue: Promise<unknown> = Promise.resolve();
  private lastTime = 0;

  constructor(
    private readonly database: Database,
    private readonly store: Store,
    private readonly now: () => number = Date.now,
  ) {}

  /** The newest first. What cannot be read is left as it is. */
  list(): Promise<SavedScene[]> {
    return this.inTurn(async () => {
      await this.moveIn();
      const filed = await this.database.entries().catch(() => []);
      const waiting = this.waitingIds().map((id) => [id, this.store.read(PREFIX + id)] as const);
      const scenes = [...filed, ...waiting].flatMap(([id, text]) => this.read(id, text) ?? []);
      return [...new Map(scenes.map((scene) => [scene.id, scene])).values()].sort((a, b) => b.savedAt - a.savedAt);
    });
  }

  open(id: string): Promise<{ level: Level; slot: Slot } | undefined> {
    return this.inTurn(async () => {
      // What a closing page left may have had to go beside another tab's version.
      const filedAs = (await this.moveIn()).get(id) ?? id;
      const scene =
        this.read(id, this.store.read(PREFIX + id)) ??
        this.read(filedAs, await this.database.get(filedAs).catch(() => undefined));
      return scene && { level: scene.level, slot: { ...this.newSlot(), id: scene.id, basedOn: scene.savedAt } };
    });
  }

  newSlot(): Slot {
    const mark = this.time().toString(36);
    return { id: mark, writer: mark + Math.random().toString(36).slice(2, 6) };
  }

  save(level: Level, slot: Slot): Promise<void> {
    const { id, writer, basedOn } = slot;
    const text = JSON.stringify({ version: VERSION, savedAt: this.time(), level, writer, basedOn });
    this.store.askToKeep();
    this.pending.set(id, text);
    return this.inTurn(async () => {
      slot.id = (await this.file(id, text)) ?? this.keepWaiting(id, text);
      if (this.pending.get(id) === text) this.pending.delete(id);
      await this.moveIn();
    });
  }

  /** A closing page may not live to see the database answer, so this leaves copies where writing takes no time. */
  secure(): void {
    for (const [id, text] of this.pending) this.store.writeSpare(PREFIX + id, text);
  }

  /** Adds a scene of a backup, beside any other version that is here. */
  restore({ id, savedAt, level }: SavedScene): Promise<void> {
    const text = JSON.stringify({ version: VERSION, savedAt, level });
    return this.inTurn(async () => {
      if ((await this.file(id, text)) === undefined) this.keepWaiting(id, text);
    });
  }

  remove(id: string): Promise<void> {
    return this.inTurn(async () => {
      this.store.remove(PREFIX + id);
      await this.database.remove(id).catch(() => undefined);
    });
  }

  /** Never the same twice, so that this tab's saves have an order. */
  private time(): number {
    return (this.lastTime = Math.max(this.now(), this.lastTime + 1));
  }

  private inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
    const done = this.queue.then(job);
    this.queue = done.catch(() => undefined);
    return done;
  }

  private waitingIds(): string[] {
    return this.store.keys(PREFIX).map((key) => key.slice(PREFIX.length));
  }

  /** Moves scenes from the store to the database, and gives their ids there. Each leaves only once it has arrived. */
  private async moveIn(): Promise<Map<string, string>> {
    const moved = new Map<string, string>();
    for (const id of this.waitingIds()) {
      const text = this.store.read(PREFIX + id);
      const filedAs = text !== undefined && this.read(id, text) ? await this.file(id, text) : undefined;
      if (filedAs === undefined) continue;
      if (this.store.read(PREFIX + id) === text) this.store.remove(PREFIX + id);
      moved.set(id, filedAs);
    }
    return moved;
  }

  /** Files a scene that the database has refused in the store, by the same rules. */
  private keepWaiting(id: string, text: string): string {
    const record = v.parse(recordSchema, text);
    const found = verdict(record, this.store.read(PREFIX + id));
    if (found === 'replace') this.store.write(PREFIX + id, text);
    return found === 'beside' ? this.keepWaiting(idBeside(id, record), text) : id;
  }

  /** Gives the id that the scene is filed under, or nothing if the database refuses it. */
  private async file(id: string, text: string): Promise<string | undefined> {
    const record = recordOf(text);
    if (!record) return undefined;
    const outcome = { isBeside: false };
    try {
      await this.database.update(id, (old) => {
        const found = verdict(record, old);
        outcome.isBeside = found === 'beside';
        return found === 'replace' ? text : old;
      });
    } catch {
      return undefined;
    }
    return outcome.isBeside ? this.file(idBeside(id, record), text) : id;
  }

  private read(id: string, text: unknown): SavedScene | undefined {
    if (text === undefined) return undefined;
    const record = recordOf(text);
    try {
      if (record) return { id, savedAt: record.savedAt, level: validateLevel(record.level) };
    } catch (error) {
      if (!(error instanceof LevelError)) throw error;
    }
    this.store.tellOnce('A saved scene is damaged, or from a newer Squidge. It has been left as it is.');
    return undefined;
  }
}
