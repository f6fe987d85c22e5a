import {
  CHOICES,
  type ChoiceKey,
  type ClothSettings,
  compliance,
  type RangeKey,
  RANGES,
  SWITCHES,
  type SwitchKey,
} from '../../cloth/studio/index.ts';

export const rounded = (value: number): string => String(Number(value.toPrecision(2)));

/** A slider's value, with its unit and what it comes to. */
export function describeRange(key: RangeKey, value: number, { model }: ClothSettings): string {
  if (key === 'resolution') return `${value}²`;
  if (key === 'rate') return `${value} · time step ${(1000 / value).toFixed(1)} ms`;
  if (key === 'wind') return `${value} m/s`;
  if (key !== 'stretch' && key !== 'shear' && key !== 'bend') return String(value);
  if (value === 0) return key === 'bend' ? 'limp' : 'none';
  return model === 'classic' ? `k = ${value}` : `${value} · α = ${rounded(compliance(key, value))}`;
}

/** One setting in a few words, for a pane's label. */
export function describeSetting(key: keyof ClothSettings, settings: ClothSettings): string {
  const value = settings[key];
  if (typeof value === 'number') return `${RANGES[key as RangeKey].label} ${value}`;
  if (typeof value === 'boolean') return `${SWITCHES[key as SwitchKey]} ${value ? 'on' : 'off'}`;
  const { label, options }: { label: string; options: Record<string, string> } = CHOICES[key as ChoiceKey];
  return key === 'damping' ? `${label}: ${options[value]}` : options[value];
}
