// Every argument is checked before anything changes, by the level format's own rules wherever it has one.
import * as v from 'valibot';
import {
  COLOURS,
  flag,
  FORMAT,
  keysOfRecord,
  LevelError,
  number,
  pair,
  point,
  record,
  suggest,
  terrainOutline,
  THING_SCHEMAS,
  validateWorld,
  whole,
  word,
} from '../level/index.ts';
import { anticlockwise, boundingBox } from '../math/index.ts';
import { RANGES, type Zone } from '../physics/index.ts';

type Level = ReturnType<typeof validateWorld>;
type Path = LevelError['path'];

/** Keys that are no slip of the finger, so that the nearest spelling would mislead. Each is for the calls that it names. */
const ADVICE = [
  [/Body|body|createWorld/, 'mass', 'give its "density", in kg/m²'],
  [/Joint/, 'type', 'did you mean "kind"?'],
  [/world(\.set)?$/i, 'sleeping', 'that belongs in the second argument of createWorld'],
] as const;

function advised(call: string, reason: string): string {
  const advice = ADVICE.find(([calls, key]) => calls.test(call) && reason.includes(`has no key "${key}"`));
  return advice ? reason.replace(/; .*/, `; ${advice[2]}`) : reason;
}

/** One line: the call, the place in its argument, and the cause. */
export const refusal = (call: string, path: Path, reason: string): TypeError =>
  new TypeError(`${call}: ${new LevelError(advised(call, reason), path).message}`);

export function checked<Schema extends v.GenericSchema>(
  call: string,
  path: Path,
  schema: Schema,
  value: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const issue: v.GenericIssue = result.issues[0];
  throw refusal(call, [...path, ...(issue.path ?? []).map(({ key }) => key as string | number)], issue.message);
}

export const checkedPoint = (call: string, name: string, value: unknown) => checked(call, [name], point, value);

const SHARE = number([0, 1]);

export const checkedBlend = (call: string, blend: unknown): number => checked(call, ['blend'], SHARE, blend);

/** JavaScript's operators give 32 bits as a signed number, and its literals as an unsigned one. */
const bits = v.optional(whole([-0x8000_0000, 0xffff_ffff]));
const velocity = v.optional(pair(RANGES.velocity));
const within = (range: readonly [number, number]) => v.optional(number(range));
const data = v.optional(v.unknown());

const QUERY_OPTIONS = record({ mask: bits });

/** The groups that a query is to notice. */
export const checkedMask = (call: string, options: unknown = {}): number =>
  checked(call, ['options'], QUERY_OPTIONS, options).mask ?? -1;

export const IMPULSE = pair(RANGES.impulse);
export const WORLD_OPTIONS = record({ sleeping: v.optional(flag) });
export const WORLD_CHANGES = record({ gravity: v.optional(pair(RANGES.gravity)), airDrag: within(RANGES.drag) });
export const MOTOR_CHANGES = record({ speed: within(RANGES.spin), torque: within(RANGES.torque) });
export const SPAN_CHANGES = record({ length: within(RANGES.length) });
export const ROPE_CHANGES = record({ length: within(RANGES.ropeLength) });
export const SENSOR = record({ outline: v.unknown(), mask: bits, data });

export const BODY_CHANGES = record({
  position: v.optional(point),
  angle: within([-1e6, 1e6]),
  velocity,
  spin: within(RANGES.spin),
  density: within(RANGES.density),
  stiffness: within(RANGES.stiffness),
  damping: within(RANGES.damping),
  drag: within(RANGES.drag),
  inflation: within(RANGES.inflation),
  strength: within(RANGES.strength),
  friction: within(RANGES.friction),
  restitution: within(RANGES.restitution),
  stickiness: within(RANGES.stickiness),
  colour: v.optional(word(COLOURS)),
  group: bits,
  mask: bits,
});

/** For each list of a level, the keys that its things may have in a program and not in a file. */
const EXTRAS = {
  terrain: v.object({ data }),
  bodies: v.object({ data, driven: v.optional(flag), group: bits, mask: bits }),
  joints: v.object({ data }),
  water: v.object({ velocity }),
};

type List = keyof typeof EXTRAS;

/** A checked thing: what the level format makes of it, with its extra keys. */
export type Checked<Name extends List> = NonNullable<Level[Name]>[number] & v.InferOutput<(typeof EXTRAS)[Name]>;

export type CheckedLevel = Omit<Level, List> & { readonly [Name in List]: readonly Checked<Name>[] };

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** These mean something only to the game. A level may have them, and a lone thing may not. */
const GAME_KEYS = ['face', 'picture', 'followed', 'thrust', 'key', 'forward', 'backward', 'idle'];

/** The level format's own check of the keys would leave the extras out of its advice. */
function checkKeys(call: string, path: Path, name: List, thing: Record<string, unknown>): void {
  const kinds = Object.entries<Parameters<typeof keysOfRecord>[0]>(THING_SCHEMAS[name]);
  const own = kinds.filter(([kind]) => kind === thing.kind);
  const keys = new Set((own.length > 0 ? own : kinds).flatMap(([, schema]) => keysOfRecord(schema)));
  const known = [...keys, ...Object.keys(EXTRAS[name].entries)].filter(
    (key) => path.length > 0 || !GAME_KEYS.includes(key),
  );
  const unknown = Object.keys(thing).find((key) => !known.includes(key));
  if (unknown !== undefined) throw refusal(call, path, `has no key "${unknown}"; ${suggest(unknown, known)}`);
}

/** What `outline()` returns, as the list of points that a level has. Anything else is left for the level's checks. */
const unflattened = (outline: unknown) =>
  outline instanceof Float64Array
    ? Array.from({ length: Math.ceil(outline.length / 2) }, (_, k) => [...outline.subarray(2 * k, 2 * k + 2)])
    : outline;

/** A thing as a level has it. */
function withoutExtras(name: List, thing: Record<string, unknown>): unknown {
  const { outline, holes } = thing;
  const entries = Object.entries(thing).filter(([key]) => !(key in EXTRAS[name].entries));
  if (outline) entries.push(['outline', unflattened(outline)]);
  if (Array.isArray(holes)) entries.push(['holes', holes.map(unflattened)]);
  return Object.fromEntries(entries);
}

/** `depth` is how much of a fault's path to leave out, when the level is only a wrapping for the argument. */
export function checkedLevel(call: string, value: unknown, depth = 0): CheckedLevel {
  if (!isRecord(value)) throw refusal(call, [], `needs a level as an object, but got ${typeof value}`);
  const plain: Record<string, unknown> = { ...value, format: value.format ?? FORMAT };
  const lists = (Object.keys(EXTRAS) as List[]).map((name) => {
    const things = value[name];
    if (!Array.isArray(things)) return { name, extras: [] };
    const extras = things.map((thing, k) => {
      if (!isRecord(thing)) return {};
      const path = [name, k].slice(depth);
      checkKeys(call, path, name, thing);
      return checked(call, path, EXTRAS[name], thing);
    });
    plain[name] = things.map((thing: unknown) => (isRecord(thing) ? withoutExtras(name, thing) : thing));
    return { name, extras };
  });
  let level: Level;
  try {
    level = validateWorld(plain);
  } catch (error) {
    throw error instanceof LevelError ? refusal(call, error.path.slice(depth), error.reason) : error;
  }
  const merged = lists.map(({ name, extras }) => [
    name,
    (level[name] ?? []).map((thing, k) => ({ ...thing, ...extras[k] })),
  ]);
  return { ...level, ...Object.fromEntries(merged) } as CheckedLevel;
}

/** `company` is the rest of the level that the thing needs in order to make sense. */
export const checkedThing = <Name extends List>(call: string, name: Name, spec: unknown, company = {}) =>
  checkedLevel(call, { ...company, [name]: [spec] }, 2)[name][0] as unknown as Checked<Name>;

export function checkedZone(call: string, shape: unknown): Zone {
  const outline = anticlockwise(terrainOutline(checkedThing(call, 'terrain', { outline: shape }).outline));
  return { outline, box: boundingBox(outline) };
}
