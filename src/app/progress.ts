import { signal } from '@preact/signals';
import * as v from 'valibot';
import { Saved, type Store } from './storage.ts';

const VERSION = 1;

/** Far more than a campaign's worth. */
const LARGEST_FILE = 1_000_000;

const score = v.object({
  cherries: v.pipe(v.number(), v.integer(), v.minValue(0)),
  seconds: v.pipe(v.number(), v.finite(), v.minValue(0)),
});

const schema = v.object({ version: v.literal(VERSION), levels: v.record(v.string(), score) });

/** The most cherries and the best time on a level, which need not come from the same go. */
export type Score = v.InferOutput<typeof score>;

type Scores = Readonly<Partial<Record<string, Score>>>;

/** The levels that have been won. It only ever improves, so any two copies of it merge with nothing lost. */
export class Progress {
  private readonly saved: Saved<v.InferOutput<typeof schema>>;
  private readonly state;

  constructor(store: Store) {
    this.saved = new Saved(store, 'progress', schema, { version: VERSION, levels: {} });
    this.state = signal<Scores>(this.saved.read().levels);
  }

  get scores(): Scores {
    return this.state.value;
  }

  record(id: string, result: Score): void {
    this.merge({ [id]: result });
  }

  /** Picks up what another tab has won. */
  refresh(): void {
    this.state.value = best(this.scores, this.saved.read().levels);
  }

  export(): string {
    return JSON.stringify({ version: VERSION, levels: this.scores }, null, 2);
  }

  /** Merges an exported file in, and returns what to tell the player. */
  async import(file: File): Promise<string> {
    const text = file.size > LARGEST_FILE ? '' : await file.text().catch(() => '');
    const json = v.safeParse(v.pipe(v.string(), v.parseJson()), text).output;
    if (this.restore(json)) return `Imported ${file.name}. For each level, the better result is kept.`;
    const isNewer = v.is(v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) }), json);
    const fault = isNewer ? 'comes from a newer Squidge' : 'is not a progress file, or is damaged';
    return `${file.name} ${fault}. Nothing was changed.`;
  }

  /** Merges what was exported in, and returns whether it could be read. */
  restore(json: unknown): boolean {
    const { success, output } = v.safeParse(schema, json);
    if (success) this.merge(output.levels);
    return success;
  }

  private merge(scores: Scores): void {
    const merged = this.saved.update(({ levels }) => ({ version: VERSION, levels: best(levels, this.scores, scores) }));
    this.state.value = merged.levels;
  }
}

function best(...copies: Scores[]): Record<string, Score> {
  const merged = new Map<string, Score>();
  for (const [id, result] of copies.flatMap((copy) => Object.entries(copy))) {
    if (!result) continue;
    const { cherries, seconds } = merged.get(id) ?? result;
    merged.set(id, { cherries: Math.max(cherries, result.cherries), seconds: Math.min(seconds, result.seconds) });
  }
  return Object.fromEntries(merged);
}
