// Most of a level's JSON is points, each near the last. A run of them is far shorter as the steps between them.
// This works on the text, and takes only runs that come back to the letter, so it loses nothing. Links hold its output.

/** Stands in the text for a run. JSON has no bare control characters. */
const MARK = '\x01';

const NUMBER = String.raw`-?\d{1,6}(?:\.\d{1,3})?`;
const POINT = String.raw`\[${NUMBER},${NUMBER}\]`;
const RUN = new RegExp(`${POINT}(?:,${POINT}){2,}`, 'g');

/** By the number of decimals. */
const SCALES = [1, 10, 100, 1000];

/** Each x less the x before it, and the same for y. */
const differences = (values: readonly number[]) => values.map((value, k) => value - (k < 2 ? 0 : values[k - 2]));

function sums(steps: readonly number[]): number[] {
  const values = [...steps];
  for (let k = 2; k < values.length; k++) values[k] += values[k - 2];
  return values;
}

const written = (values: readonly number[], scale: number) =>
  values.map((value, k) => (k % 2 === 0 ? `[${value / scale}` : `${value / scale}]`)).join(',');

/** Whole numbers as bytes: zigzag, so that 0, −1, 1 become 0, 1, 2, and then seven bits a byte, the lowest first. */
function toBytes(values: readonly number[]): number[] {
  return values.flatMap((value) => {
    const bytes: number[] = [];
    let rest = value < 0 ? -2 * value - 1 : 2 * value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) bytes.push(128 + (rest % 128));
    return [...bytes, rest];
  });
}

function fromBytes(bytes: Uint8Array): number[] {
  const values: number[] = [];
  let [sum, weight] = [0, 1];
  for (const byte of bytes) {
    sum += (byte % 128) * weight;
    weight *= 128;
    if (byte >= 128) continue;
    values.push(sum % 2 === 0 ? sum / 2 : -(sum + 1) / 2);
    [sum, weight] = [0, 1];
  }
  return values;
}

const bitsOf = (values: readonly number[]) => values.reduce((sum, value) => sum + 32 - Math.clz32(Math.abs(value)), 0);

/** A run becomes its count of points, its decimals, how often it was differenced, and the differences. */
export function takeOutRuns(json: string): { text: string; runs: Uint8Array } {
  const runs: number[][] = [];
  const text = json.replace(RUN, (run) => {
    const numbers = run.replace(/[[\]]/g, '').split(',').map(Number);
    const scaled = (scale: number) => numbers.map((value) => Math.round(value * scale));
    const decimals = SCALES.findIndex((scale) => written(scaled(scale), scale) === run);
    if (decimals < 0) return run;
    // Along a smooth curve, the steps themselves change little.
    const steps = differences(scaled(SCALES[decimals]));
    const bends = differences(steps);
    const isSmooth = bitsOf(bends) < bitsOf(steps);
    runs.push(toBytes([numbers.length / 2, decimals, isSmooth ? 2 : 1, ...(isSmooth ? bends : steps)]));
    return MARK;
  });
  return { text, runs: Uint8Array.from(runs.flat()) };
}

/** The JSON, or nothing if it would be longer than `longest`. */
export function putBackRuns(text: string, runs: Uint8Array, longest: number): string | undefined {
  const values = fromBytes(runs);
  let at = 0;
  // Every number stands for at least two characters.
  if (2 * values.length > longest) return undefined;
  const json = text.replaceAll(MARK, () => {
    const [count = 0, decimals, order] = values.slice(at, (at += 3));
    const steps = values.slice(at, (at += 2 * Math.max(0, count)));
    return written(order === 2 ? sums(sums(steps)) : sums(steps), SCALES[decimals]);
  });
  return json.length > longest ? undefined : json;
}
