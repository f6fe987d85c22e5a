import type { Level } from './schema/level.ts';

const WIDTH = 120;

/** A level as JSON that reads well: whatever fits on a line stays on one, and lists of points are wrapped like text. */
export function writeLevel(level: Level): string {
  const said = Object.entries(level).filter(([key, value]) => !(key in EMPTY_UNLESS_GIVEN && isEmptyList(value)));
  return `${layOut(Object.fromEntries(said), '', 0, true)}\n`;
}

const EMPTY_UNLESS_GIVEN = { terrain: true, bodies: true, joints: true };

const isEmptyList = (value: unknown) => Array.isArray(value) && value.length === 0;

const entriesOf = (value: object) => Object.entries(value).filter(([, each]) => each !== undefined);

function oneLine(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(oneLine).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return `{ ${entriesOf(value)
    .map(([key, each]) => `${JSON.stringify(key)}: ${oneLine(each)}`)
    .join(', ')} }`;
}

function layOut(value: unknown, indent: string, taken: number, mustBreak = false): string {
  const line = oneLine(value);
  const fits = !mustBreak && indent.length + taken + line.length < WIDTH;
  if (fits || typeof value !== 'object' || value === null) return line;
  const inner = `${indent}  `;
  const block = (lines: string[]) => `\n${inner}${lines.join(`,\n${inner}`)}\n${indent}`;
  if (!Array.isArray(value)) {
    return `{${block(entriesOf(value).map(([key, each]) => `"${key}": ${layOut(each, inner, key.length + 4)}`))}}`;
  }
  const items = value.map((each) => layOut(each, inner, 0));
  return `[${block(value.every(Array.isArray) ? wrap(items, WIDTH - inner.length) : items)}]`;
}

function wrap(items: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + item.length + 3 <= width) lines[last] += `, ${item}`;
    else lines.push(item);
  }
  return lines;
}
