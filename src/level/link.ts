// A whole level as a word that fits in a link: the version, a dot, and bytes in URL-safe base 64.
// Version 1 is the gzipped JSON. Version 2 is a hash of the rest and the length of the first part, in four bytes each,
// then the JSON without its runs of points, and then those runs, each deflated by itself.
import { deflateSync, Gunzip, gzipSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { hashOf } from '../math/index.ts';
import { LevelError } from './error.ts';
import { fromLetters, toLetters } from './letters.ts';
import { LIMITS } from './limits.ts';
import { DICTIONARY } from './link-dictionary.ts';
import { putBackRuns, takeOutRuns } from './point-runs.ts';
import { readLevel } from './read.ts';
import type { Level } from './schema/level.ts';

const VERSION = 2;
const HEADER = 8;

/** Deflate expands at most 1,032 times, so this many bytes at a time overshoot the limit by 1 MB at most. */
const CHUNK = 1024;

const damaged = () => new LevelError('the link is cut short or damaged; ask for the whole of it');
const tooLarge = () => new LevelError(`the link unpacks to more than ${LIMITS.linkBytes / 1e6} MB`);

const hashOfBody = (bytes: Uint8Array) => hashOf(bytes.length - 4, (k) => bytes[4 + k]);

export function packLevel(level: Level): string {
  const json = JSON.stringify(level);
  if (strToU8(json).length > LIMITS.linkBytes) {
    throw new LevelError('the level is too large for a link; export it as a file');
  }
  const { text, runs } = takeOutRuns(json);
  const first = deflateSync(strToU8(text), { level: 9, dictionary: strToU8(DICTIONARY) });
  const bytes = joined([new Uint8Array(HEADER), first, deflateSync(runs, { level: 9 })]);
  const header = new DataView(bytes.buffer);
  header.setUint32(4, first.length);
  header.setUint32(0, hashOfBody(bytes));
  return `${VERSION}.${toLetters(bytes)}`;
}

/** Throws a LevelError that gives the cause. */
export function unpackLevel(packed: string): Level {
  if (packed.length > 2 * LIMITS.linkBytes) throw tooLarge();
  const { version, bytes } = fromLetters(packed);
  if (version > VERSION) throw new LevelError('the link was made by a newer Squidge than this one');
  if (!bytes) throw damaged();
  return readLevel(version === 1 ? readVersion1(bytes) : readVersion2(bytes));
}

function readVersion1(zipped: Uint8Array): Uint8Array {
  const json = unpack(new Gunzip(), zipped);
  // Gzip ends with the checksum and the size of what it holds, which fflate does not check.
  const trailer = gzipSync(json, { level: 0 }).subarray(-8);
  if (trailer.some((byte, k) => byte !== zipped.at(k - 8))) throw damaged();
  return json;
}

function readVersion2(bytes: Uint8Array): string {
  const header = new DataView(bytes.buffer);
  if (bytes.length < HEADER || header.getUint32(0) !== hashOfBody(bytes)) throw damaged();
  const split = HEADER + header.getUint32(4);
  const text = unpack(new Inflate({ dictionary: strToU8(DICTIONARY) }), bytes.subarray(HEADER, split));
  const json = putBackRuns(strFromU8(text), unpack(new Inflate(), bytes.subarray(split)), LIMITS.linkBytes);
  if (json === undefined) throw tooLarge();
  return json;
}

function unpack(stream: Gunzip | Inflate, packed: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  stream.ondata = (chunk) => {
    size += chunk.length;
    if (size > LIMITS.linkBytes) throw tooLarge();
    chunks.push(chunk);
  };
  try {
    for (let at = 0; at < packed.length; at += CHUNK) {
      stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
    }
  } catch (error) {
    throw error instanceof LevelError ? error : damaged();
  }
  return joined(chunks);
}

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}
