import { signal } from '@preact/signals';
import * as v from 'valibot';
import {
  type Bindings,
  DEFAULT_BINDINGS,
  type PadBindings,
  type PadModel,
  STANDARD_PAD,
  UNMAPPED_PAD,
} from '../input/index.ts';
import { Saved, type Store } from './storage.ts';

const between = (low: number, high: number) => v.pipe(v.number(), v.minValue(low), v.maxValue(high));

export const settingsSchema = v.looseObject({
  version: v.literal(1),
  sound: v.optional(between(0, 1), 0.8),
  music: v.optional(between(0, 1), 0.5),
  speed: v.optional(between(0.4, 1), 1),
  /** Left out, it follows the system. */
  reducedMotion: v.optional(v.boolean()),
  /** Whether the ghost of the best run is raced. */
  ghost: v.optional(v.boolean(), true),
  /** What the hero wears, if the cherries have earned it. */
  flavour: v.optional(v.string()),
  hat: v.optional(v.string()),
  /** By action. One that is left out has its usual keys. */
  keys: v.optional(v.record(v.string(), v.pipe(v.array(v.string()), v.minLength(1), v.readonly())), {}),
  /** By key code, what has been learnt of the keyboard's layout. */
  keyLabels: v.optional(v.record(v.string(), v.optional(v.string())), {}),
  /** By the gamepad's id, then by control. One that is left out has its usual inputs. */
  pads: v.optional(v.record(v.string(), v.record(v.string(), v.pipe(v.array(v.string()), v.readonly()))), {}),
});

type Values = v.InferOutput<typeof settingsSchema>;

export class Settings {
  private readonly saved: Saved<Values>;
  private readonly state;

  constructor(store: Store) {
    this.saved = new Saved(store, 'settings', settingsSchema, v.parse(settingsSchema, { version: 1 }));
    this.state = signal(this.saved.read());
  }

  get values(): Values {
    return this.state.value;
  }

  get bindings(): Bindings {
    return { ...DEFAULT_BINDINGS, ...this.values.keys };
  }

  padBindings({ id, standard }: PadModel): PadBindings {
    return { ...(standard ? STANDARD_PAD : UNMAPPED_PAD), ...this.values.pads[id] };
  }

  bindPad({ id }: PadModel, bindings: Partial<PadBindings>): void {
    this.change({ pads: { ...this.saved.read().pads, [id]: bindings } });
  }

  change(changes: Partial<Values>): void {
    this.state.value = this.saved.update((values) => ({ ...values, ...changes }));
  }

  /** Takes the settings of a backup, and returns whether they could be read. */
  restore(json: unknown): boolean {
    const { success, output } = v.safeParse(settingsSchema, json);
    if (success) this.state.value = this.saved.update(() => output);
    return success;
  }

  /** Picks up what another tab has changed. */
  refresh(): void {
    this.state.value = this.saved.read();
  }
}
