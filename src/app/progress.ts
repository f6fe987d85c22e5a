import { signal } from '@preact/signals';
import * as v from 'valibot';
import { FIRST_PARS } from './first-pars.ts';
import { Saved, type Store } from './storage.ts';

const VERSION = 2;

/** In bytes. Far more than a campaign's worth. */
const LARGEST_FILE = 20_000_000;

const result = {
  cherries: v.pipe(v.number(), v.integer(), v.minValue(0)),
  seconds: v.pipe(v.number(), v.finite(), v.minValue(0)),
};

const word = v.optional(v.string());
const bestRun = v.object({ ...result, flavour: word, hat: word, trail: word });
const score = v.object({ ...result, medal: v.optional(v.boolean()), best: v.optional(bestRun) });
const current = v.object({ version: v.literal(VERSION), levels: v.record(v.string(), score) });

const version1 = v.pipe(
  v.object({ version: v.literal(1), levels: v.record(v.string(), v.object(result)) }),
  v.transform(({ levels }): Stored => {
    const scores = Object.entries(levels).map(
      ([id, old]) => [id, old.seconds <= (FIRST_PARS[id] ?? -1) ? { ...old, medal: true } : old] as const,
    );
    return { version: VERSION, levels: Object.fromEntries(scores) };
  }),
);

const schema = v.union([current, version1]);

type Stored = v.InferOutput<typeof current>;

/** The most cherries and the best time on a level, which need not come from the same go; its medal; and its best run. */
export type Score = v.InferOutput<typeof score>;

/** The go with the most cherries, and of those the quickest: what the hero wore, and its packed trail. */
export type BestRun = v.InferOutput<typeof bestRun>;

type Scores = Readonly<Partial<Record<string, Score>>>;

/** The levels that have been won. It only ever improves, so any two copies of it merge with nothing lost. */
export class Progress {
  private readonly saved: Saved<Stored>;
  private readonly state;

  constructor(store: Store) {
    this.saved = new Saved(store, 'progress', schema, { version: VERSION, levels: {} });
    this.state = signal<Scores>(this.read());
  }

  get scores(): Scores {
    return this.state.value;
  }

  /** Over all the levels. */
  get cherries(): number {
    return Object.values(this.scores).reduce((sum, score) => sum + (score?.cherries ?? 0), 0);
  }

  record(id: string, result: Score): void {
    this.merge({ [id]: result });
  }

  /** Picks up what another tab has won. */
  refresh(): void {
    this.state.value = best(this.scores, this.read());
  }

  export(): string {
    return JSON.stringify({ version: VERSION, levels: this.scores }, null, 2);
  }

  /** Merges an exported file in, and returns what to tell the player. */
  async import(file: File): Promise<string> {
    // The reader is fetched only now, to keep it out of the title's script.
    const { faultIn, readSavedFile } = await import('./saved-file.ts');
    const { json, fault } = await readSavedFile(file, LARGEST_FILE);
    if (!fault && this.restore(json)) return `Imported ${file.name}. For each level, the better result is kept.`;
    return `${file.name} ${fault ?? whyNotProgress(json, faultIn)}. Nothing was changed.`;
  }

  /** Merges what was exported in, and returns whether it could be read. */
  restore(json: unknown): boolean {
    const { success, output } = v.safeParse(schema, json);
    if (success) this.merge(output.levels);
    return success;
  }

  /** A tab that still runs an older Squidge cannot read what this one writes, and keeps its wins beside it. */
  private read(): Scores {
    return best(...this.saved.readAll().map(({ levels }) => levels));
  }

  private merge(scores: Scores): void {
    const merged = this.saved.update(({ levels }) => ({ version: VERSION, levels: best(levels, this.scores, scores) }));
    this.state.value = merged.levels;
  }
}

/** The schema of the version that some progress claims to be, for saying what is wrong with it. */
export const progressSchemaFor = (json: unknown): v.GenericSchema =>
  v.is(v.object({ version: v.literal(1) }), json) ? version1 : current;

function whyNotProgress(
  json: unknown,
  faultIn: (schema: v.GenericSchema, json: unknown) => string | undefined,
): string {
  if (v.is(v.object({ backup: v.string() }), json)) return 'is a whole backup: restore it in the sandbox, under Scenes';
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) }), json)) return 'comes from a newer Squidge';
  return `is not a progress file, or is damaged: ${faultIn(progressSchemaFor(json), json) ?? ''}`;
}

function best(...copies: Scores[]): Record<string, Score> {
  const merged = new Map<string, Score>();
  for (const [id, result] of copies.flatMap((copy) => Object.entries(copy))) {
    if (!result) continue;
    merged.set(id, betterScore(merged.get(id) ?? result, result));
  }
  return Object.fromEntries(merged);
}

function betterScore(a: Score, b: Score): Score {
  return {
    cherries: Math.max(a.cherries, b.cherries),
    seconds: Math.min(a.seconds, b.seconds),
    medal: [a, b].some(({ medal }) => medal) || undefined,
    best: !a.best || (b.best && outruns(b.best, a.best)) ? b.best : a.best,
  };
}

const outruns = (a: BestRun, b: BestRun) =>
  a.cherries === b.cherries ? a.seconds < b.seconds : a.cherries > b.cherries;
