// A trail as a word that fits in a link: the version, a dot, and bytes in URL-safe base 64. The bytes are a hash of the
// rest, in four, and then deflated whole numbers: the time in tenths, the cherries, and each column of the samples in
// turn. A size is written as the change from the last, and a place as the change in that change, which is mostly small.
import { deflateSync, inflateSync } from 'fflate';
import { fromLetters, toLetters } from '../../level/index.ts';
import { hashOf } from '../../math/index.ts';
import type { Blob } from './blob.ts';
import { MOST_SAMPLES, type Trail } from './trail.ts';

const VERSION = 1;
const HASH_BYTES = 4;

/** For each column of a sample: the metres to a unit, and how many times it is differenced. */
const COLUMNS = [
  { unit: 0.025, order: 2 },
  { unit: 0.025, order: 2 },
  { unit: 0.04, order: 1 },
  { unit: 0.04, order: 1 },
  { unit: 0.04, order: 1 },
];

/** A number takes at most this many bytes, so the longest trail takes at most this many. */
const LONGEST_NUMBER = 4;
const MOST_BYTES = LONGEST_NUMBER * (2 + COLUMNS.length * MOST_SAMPLES);

/** Its message ends a sentence that starts "The ghost". */
export class TrailError extends Error {}

const damaged = () => new TrailError('is cut short or damaged');

const hashOfBody = (bytes: Uint8Array) => hashOf(bytes.length - HASH_BYTES, (k) => bytes[HASH_BYTES + k]);

function differences(values: number[], order: number): number[] {
  if (order === 0) return values;
  const changes = values.map((value, k) => value - (k > 0 ? values[k - 1] : 0));
  return differences(changes, order - 1);
}

function sums(changes: number[], order: number): number[] {
  if (order === 0) return changes;
  let sum = 0;
  const values = changes.map((change) => (sum += change));
  return sums(values, order - 1);
}

/** Seven bits to a byte, low ones first, with the sign in the lowest. The eighth says that more follow. */
function bytesOf(number: number): number[] {
  const bytes = [];
  let bits = (number << 1) ^ (number >> 31);
  for (; bits > 127; bits >>= 7) bytes.push(128 | (bits & 127));
  return [...bytes, bits];
}

function numbersIn(bytes: Uint8Array): number[] {
  const numbers = [];
  let [bits, used] = [0, 0];
  for (const byte of bytes) {
    bits |= (byte & 127) << (7 * used++);
    if (used > LONGEST_NUMBER) throw damaged();
    if (byte > 127) continue;
    numbers.push((bits >> 1) ^ -(bits & 1));
    bits = used = 0;
  }
  return numbers;
}

export function packTrail({ samples, seconds, cherries }: Trail): string {
  const columns = COLUMNS.flatMap(({ unit, order }, column) => {
    const units = samples.map((blob) => Math.round(blob[column] / unit));
    return differences(units, order);
  });
  const numbers = [Math.round(10 * seconds), cherries, ...columns];
  const deflated = deflateSync(Uint8Array.from(numbers.flatMap(bytesOf)), { level: 9 });
  const bytes = new Uint8Array(HASH_BYTES + deflated.length);
  bytes.set(deflated, HASH_BYTES);
  new DataView(bytes.buffer).setUint32(0, hashOfBody(bytes));
  return `${VERSION}.${toLetters(bytes)}`;
}

/** Throws a TrailError that gives the cause. */
export function unpackTrail(packed: string): Trail {
  if (packed.length > 2 * MOST_BYTES) throw damaged();
  const { version, bytes } = fromLetters(packed);
  if (version > VERSION) throw new TrailError('was made by a newer Squidge than this one');
  if (!bytes || bytes.length <= HASH_BYTES || new DataView(bytes.buffer).getUint32(0) !== hashOfBody(bytes))
    throw damaged();
  const [tenths, cherries, ...rest] = numbersIn(inflate(bytes.subarray(HASH_BYTES)));
  const count = rest.length / COLUMNS.length;
  if (!Number.isInteger(count) || count < 1 || count > MOST_SAMPLES || tenths < 0 || cherries < 0) throw damaged();
  const [x, y, xx, xy, yy] = COLUMNS.map(({ unit, order }, column) =>
    sums(rest.slice(column * count, (column + 1) * count), order).map((units) => unit * units),
  );
  return { samples: x.map((_, k): Blob => [x[k], y[k], xx[k], xy[k], yy[k]]), seconds: tenths / 10, cherries };
}

function inflate(deflated: Uint8Array): Uint8Array {
  try {
    // Given somewhere to write, it never takes more room than that.
    return inflateSync(deflated, { out: new Uint8Array(MOST_BYTES) });
  } catch {
    throw damaged();
  }
}
