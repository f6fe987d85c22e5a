// A machine's key is declared once. The reader takes its schema, the rule its default, and the editor its control.
import * as v from 'valibot';
import { KEYS } from '../controls.ts';
import { shape } from '../schema/shape.ts';
import { described, flag, list, number, optional, pair, point, text, whole, word } from '../schema/values.ts';

type Range = readonly [number, number];

/** The part of a number's range that its slider covers. With no step the slider is logarithmic. */
export interface Slider {
  readonly range: Range;
  readonly step?: number;
}

export interface MachineKey {
  readonly schema: v.GenericSchema;
  /** What sort of value it is. That says which control it gets, and what moving, turning and resizing do to it. */
  readonly is: 'point' | 'offset' | 'path' | 'outline' | 'amount' | 'size' | 'angle' | 'flag' | 'word' | 'id' | 'wires';
  /** What it is when a level leaves it unsaid. This is part of the format. */
  readonly usual?: unknown;
  /** Of its control. A number, flag or word with none has no control. */
  readonly label?: string;
  readonly slider?: Slider;
  readonly unit?: string;
  readonly words?: readonly string[];
}

export type Keys = Readonly<Record<string, MachineKey>>;

export type Schemas<Of extends Keys> = { [Name in keyof Of]: Of[Name]['schema'] };

/** A machine as a level has it, but for its kind. */
export type Written<Of extends Keys> = v.InferOutput<v.StrictObjectSchema<Schemas<Of>, undefined>>;

/** The same, with the defaults filled in. */
export type Spec<Of extends Keys> = Readonly<
  Written<Of> & { [Name in keyof Of as Of[Name] extends { usual: unknown } ? Name : never]: Of[Name]['usual'] }
>;

interface Amount {
  readonly label?: string;
  readonly range: Range;
  readonly unit?: string;
  readonly slider?: Slider;
}

const inUnit = (sentence: string, unit?: string) => (unit ? `${sentence}, in ${unit}` : sentence);

export const amount = (usual: number, sentence: string, { range, slider = { range }, ...control }: Amount) =>
  ({
    is: 'amount',
    schema: optional(number(range), `${inUnit(sentence, control.unit)}. ${usual} unless given.`),
    usual,
    slider,
    ...control,
  }) as const;

/** A bound that there need not be. Its slider has 0 for none. */
export const limit = (sentence: string, { range, slider = { range }, ...control }: Amount) =>
  ({
    is: 'amount',
    schema: optional(
      slider.step === 1 ? whole(range) : number(range),
      `${inUnit(sentence, control.unit)}. No limit unless given.`,
    ),
    slider,
    ...control,
  }) as const;

const LONGEST_ON_A_SLIDER = 30;

export const size = (usual: number, sentence: string, label: string, range: Range) => {
  const slider = { range: [range[0], Math.min(range[1], LONGEST_ON_A_SLIDER)] } as const;
  return { ...amount(usual, sentence, { label, range, unit: 'm', slider }), is: 'size' } as const;
};

export const angle = (usual: number, sentence: string) =>
  ({
    ...amount(usual, `${sentence}, in degrees anticlockwise from the right`, { range: [-360, 360] }),
    is: 'angle',
    label: 'Angle',
    unit: '°',
    slider: { range: [-180, 180], step: 5 },
  }) as const;

export const place = (sentence: string) => ({ is: 'point', schema: described(point, sentence) }) as const;

const step = pair([-1000, 1000]);

export const offset = (sentence: string) => ({ is: 'offset', schema: described(step, sentence) }) as const;

export const path = (sentence: string) => ({ is: 'path', schema: optional(list(step, 100), sentence) }) as const;

export const outline = { is: 'outline', schema: shape } as const;

export const id = (sentence: string) => ({ is: 'id', schema: described(text(), sentence) }) as const;

export const yesOrNo = (sentence: string, label?: string) =>
  ({ is: 'flag', schema: optional(flag, sentence), label }) as const;

export const anyOf = <const Words extends readonly string[]>(words: Words, sentence: string, label: string) =>
  ({ is: 'word', schema: optional(word(words), sentence), words, label }) as const;

export const oneOf = <const Words extends readonly string[]>(
  words: Words,
  usual: Words[number],
  sentence: string,
  label: string,
) => ({ ...anyOf(words, `${sentence}. "${usual}" unless given.`, label), usual });

const wires = (sentence: string) => ({ is: 'wires', schema: optional(list(text()), sentence) }) as const;

export const boundKey = (sentence: string) => anyOf(KEYS, sentence, 'Key');

/** The keys of a machine that can be switched. See `isPowered`. */
export const SWITCHES = {
  when: wires('The ids of plates that must all be down for it to work.'),
  unless: wires('The ids of plates, any of which stops it.'),
  key: boundKey('A key that the player must hold for it to work.'),
};
