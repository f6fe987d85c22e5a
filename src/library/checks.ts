// Every argument is checked before anything changes, by the level format's own rules wherever it has one.
import * as v from 'valibot';
import {
  COLOURS,
  flag,
  FORMAT,
  LevelError,
  likelyWord,
  number,
  pair,
  point,
  record,
  terrainOutline,
  validateWorld,
  whole,
  word,
} from '../level/index.ts';
import { anticlockwise, boundingBox } from '../math/index.ts';
import { RANGES, type Zone } from '../physics/index.ts';

type Level = ReturnType<typeof validateWorld>;
type Path = LevelError['path'];

/** One line: the call, the place in its argument, and the cause. */
export const refusal = (call: string, path: Path, reason: string): TypeError =>
  new TypeError(`${call}: ${new LevelError(reason, path).message}`);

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

export const IMPULSE = pair(RANGES.impulse);
export const RAY_OPTIONS = record({ mask: bits });
export const WORLD_OPTIONS = record({ sleeping: v.optional(flag) });
export const WORLD_CHANGES = record({ gravity: v.optional(pair(RANGES.gravity)), airDrag: within(RANGES.drag) });
export const MOTOR_CHANGES = record({ speed: within(RANGES.spin), torque: within(RANGES.torque) });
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

/** `depth` is how much of a fault's path to leave out, when the level is only a wrapping for the argument. */
export function checkedLevel(call: string, value: unknown, depth = 0): CheckedLevel {
  if (!isRecord(value)) throw refusal(call, [], `needs a level as an object, but got ${typeof value}`);
  const plain: Record<string, unknown> = { ...value, format: value.format ?? FORMAT };
  const lists = (Object.keys(EXTRAS) as List[]).map((name) => {
    const things = value[name];
    if (!Array.isArray(things)) return { name, extras: [] };
    const schema = EXTRAS[name];
    plain[name] = things.map((thing: unknown) =>
      isRecord(thing)
        ? Object.fromEntries(Object.entries(thing).filter(([key]) => !Object.hasOwn(schema.entries, key)))
        : thing,
    );
    const extras = things.map((thing, k) =>
      isRecord(thing) ? checked(call, [name, k].slice(depth), schema, thing) : {},
    );
    return { name, extras };
  });
  let level: Level;
  try {
    level = validateWorld(plain);
  } catch (error) {
    throw error instanceof LevelError ? refusal(call, error.path.slice(depth), reasonFor(error)) : error;
  }
  const merged = lists.map(({ name, extras }) => [
    name,
    (level[name] ?? []).map((thing, k) => ({ ...thing, ...extras[k] })),
  ]);
  return { ...level, ...Object.fromEntries(merged) } as CheckedLevel;
}

/** The level format cannot suggest a key that only a program has. */
function reasonFor({ reason, path, key }: LevelError): string {
  if (key === undefined || path.length !== 2 || !(path[0] in EXTRAS)) return reason;
  const likely = likelyWord(key, Object.keys(EXTRAS[path[0] as List].entries));
  return likely && !reason.includes('did you mean') ? reason.replace(/; .*/, `; did you mean "${likely}"?`) : reason;
}

/** `company` is the rest of the level that the thing needs in order to make sense. */
export const checkedThing = <Name extends List>(call: string, name: Name, spec: unknown, company = {}) =>
  checkedLevel(call, { ...company, [name]: [spec] }, 2)[name][0] as unknown as Checked<Name>;

export function checkedZone(call: string, shape: unknown): Zone {
  const outline = anticlockwise(terrainOutline(checkedThing(call, 'terrain', { outline: shape }).outline));
  return { outline, box: boundingBox(outline) };
}
