import type { ClothSettings } from '../settings.ts';
import { CHOICES, clampToRange, DURATION, limit, RANGES, type Report, SWITCHES } from './limits.ts';
import { type PresetId, PRESETS, settingsOf } from './presets.ts';

/** All that the studio is set to, which is also all that its address holds. */
export interface Setup {
  readonly preset: PresetId;
  readonly duration: number;
  /** One set of settings, or two side by side. */
  readonly sides: readonly ClothSettings[];
}

const VERSION = '1';
const DEFAULT_DURATION = 6;
const SECOND_SIDE = 'b.';

type Key = keyof ClothSettings;
const KEYS = Object.keys({ ...CHOICES, ...RANGES, ...SWITCHES }) as Key[];

export const presetSetup = (preset: PresetId): Setup => ({
  preset,
  duration: DEFAULT_DURATION,
  sides: [PRESETS[preset].settings],
});

export const differences = (a: ClothSettings, b: ClothSettings): Key[] => KEYS.filter((key) => a[key] !== b[key]);

/** What an address that names a fabric means by the settings that it does not name. */
const inFabric = (base: ClothSettings, fabric = base.fabric): ClothSettings =>
  fabric === base.fabric ? base : { ...base, ...settingsOf(fabric) };

/** Only what differs is written: the first side from its preset, and the second side from the first. */
export function writeSetup({ preset, duration, sides }: Setup): URLSearchParams {
  const query = new URLSearchParams({ v: VERSION, scene: preset });
  if (duration !== DEFAULT_DURATION) query.set('duration', String(duration));
  sides.forEach((side, index) => {
    if (index > 0) query.set('compare', 'true');
    const base = index > 0 ? sides[0] : PRESETS[preset].settings;
    for (const key of differences(side, { ...inFabric(base, side.fabric), fabric: base.fabric })) {
      query.set((index > 0 ? SECOND_SIDE : '') + key, String(side[key]));
    }
  });
  return query;
}

/** Never fails: what cannot be used is reported, and the rest is kept. */
export function readSetup(query: URLSearchParams, report: Report): Setup {
  if ((query.get('v') ?? VERSION) !== VERSION) {
    report('This link was made by another version of Squidge, so some of its settings may be missed.');
  }
  const read = <Value>(name: string, parse: (text: string) => Value | undefined): Value | undefined => {
    const text = query.get(name);
    const value = text === null ? undefined : parse(text);
    if (text !== null && value === undefined) report(`The link’s ${name} cannot be “${text.slice(0, 30)}”.`);
    return value;
  };
  const readSide = (prefix: string, base: ClothSettings) => {
    const entries = KEYS.map((key) => [key, read(prefix + key, parserFor(key))]);
    const named = Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Partial<ClothSettings>;
    return limit({ ...inFabric(base, named.fabric), ...named }, report);
  };
  const preset = read('scene', oneOf(PRESETS)) ?? 'sphere';
  const first = readSide('', PRESETS[preset].settings);
  return {
    preset,
    duration: clampToRange(read('duration', parseNumber) ?? DEFAULT_DURATION, DURATION, report),
    sides: read('compare', parseSwitch) ? [first, readSide(SECOND_SIDE, first)] : [first],
  };
}

const parseNumber = (text: string) => (text.trim() === '' || Number.isNaN(Number(text)) ? undefined : Number(text));

const parseSwitch = (text: string) => (text === 'true' ? true : text === 'false' ? false : undefined);

const oneOf =
  <Options extends object>(options: Options) =>
  (text: string) =>
    Object.hasOwn(options, text) ? (text as keyof Options) : undefined;

function parserFor(key: Key): (text: string) => unknown {
  const choice = oneOf(CHOICES)(key);
  if (choice) return oneOf(CHOICES[choice].options);
  return key in RANGES ? parseNumber : parseSwitch;
}
