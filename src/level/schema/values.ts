// The building blocks of the schema, each with a message that says what was wanted.
import * as v from 'valibot';
import { quote } from '../error.ts';
import { LIMITS } from '../limits.ts';
import { suggest } from '../suggest.ts';

function show(input: unknown): string {
  if (typeof input === 'string') return quote(input);
  if (Array.isArray(input)) return `a list of ${input.length}`;
  return typeof input === 'object' && input !== null ? 'an object' : String(input);
}

export const wanted = (what: string) => (issue: { input: unknown }) => `must be ${what}, but is ${show(issue.input)}`;

export function number([low, high]: readonly [number, number]) {
  const message = wanted(`a number from ${low} to ${high}`);
  return v.pipe(v.number(message), v.minValue(low, message), v.maxValue(high, message));
}

export const whole = (range: readonly [number, number]) => v.pipe(number(range), v.integer(wanted('a whole number')));

export const flag = v.boolean(wanted('true or false'));

export const text = (most: number = LIMITS.name) =>
  v.pipe(v.string(wanted('text in quotes')), v.maxLength(most, `is longer than ${most} characters`));

export function pair(range: readonly [number, number]) {
  const message = (issue: v.StrictTupleIssue) =>
    issue.expected === 'never' ? 'is one number too many for [x, y]' : wanted('a pair [x, y]')(issue);
  return v.pipe(v.strictTuple([number(range), number(range)], message), v.readonly());
}

export const COORDINATES = [-LIMITS.coordinate, LIMITS.coordinate] as const;

export const point = pair(COORDINATES);

export const list = <Item extends v.GenericSchema>(item: Item, most: number = LIMITS.things) => {
  const whole = v.pipe(v.array(item, wanted('a list')), v.readonly());
  // The length is checked first, so that a huge list is refused without a look inside.
  const tooLong = v.never(`has more than ${most} entries`) as unknown as typeof whole;
  return v.lazy((input) => (Array.isArray(input) && input.length > most ? tooLong : whole));
};

/** One of a few words, in any letter case. */
export function word<const Words extends readonly string[]>(words: Words) {
  const exact = v.picklist(words, ({ input }) =>
    typeof input === 'string'
      ? `${quote(input)} is not known here; ${suggest(input, words)}`
      : wanted(`one of ${words.join(', ')}`)({ input }),
  );
  const anyCase = v.pipe(v.string(), v.trim(), v.toLowerCase(), exact);
  return v.lazy((input) => (typeof input === 'string' ? anyCase : exact));
}

/** An object that has only the given keys. */
export function record<const Entries extends v.ObjectEntries>(entries: Entries) {
  const keys = Object.keys(entries);
  const strict = v.strictObject(entries, wanted('an object in braces'));
  // A misspelt key also leaves one missing. The misspelling is the cause, so it is looked for first.
  return v.lazy((input): typeof strict => {
    if (Array.isArray(input)) return refuse(wanted('an object in braces')({ input }));
    if (typeof input !== 'object' || input === null) return strict;
    const unknown = Object.keys(input).find((key) => !keys.includes(key));
    if (unknown !== undefined) return refuse(`has no key ${quote(unknown)}; ${suggest(unknown, keys)}`, unknown);
    const missing = keys.find((key) => entries[key].type !== 'optional' && !(key in input));
    return missing === undefined ? strict : refuse(`needs "${missing}"`);
  });
}

/** The keys that a `record` takes. */
export const keysOfRecord = (schema: { getter(input: unknown): { entries: object } }): string[] =>
  Object.keys(schema.getter(undefined).entries);

/** A schema that fails with the given message, at a key if one is given. It stands in for any other. */
export function refuse(message: string, key?: string): never {
  const check = v.rawCheck(({ addIssue }) => addIssue({ message, label: 'key', expected: key ?? '' }));
  return v.pipe(v.unknown(), check) as never;
}

/** One of several records, told apart by their `kind`. */
export function byKind<const Kinds extends Record<string, v.GenericSchema>>(kinds: Kinds) {
  const any = v.union(Object.values(kinds) as Kinds[keyof Kinds][]);
  const kindOnly = v.object({ kind: word(Object.keys(kinds)) }, wanted('an object in braces, with a "kind"'));
  return v.lazy((input): Kinds[keyof Kinds] | typeof any => {
    if (input === undefined) return any;
    const result = v.safeParse(kindOnly, input);
    return result.success ? (kinds[result.output.kind] as Kinds[keyof Kinds]) : (kindOnly as never);
  });
}

/** Adds the sentence that an editor shows for a key. */
export const described = <Schema extends v.GenericSchema>(schema: Schema, sentence: string) =>
  v.pipe(schema, v.description<v.InferOutput<Schema>, string>(sentence));

export const optional = <Schema extends v.GenericSchema>(schema: Schema, sentence: string) =>
  v.optional(described(schema, sentence));
