// A whole level as a word that fits in a link: the version, a dot, and the gzipped JSON in URL-safe base 64.
import { Gunzip, gzipSync, strToU8 } from 'fflate';
import { LevelError } from './error.ts';
import { LIMITS } from './limits.ts';
import { readLevel } from './read.ts';
import type { Level } from './schema/level.ts';

const VERSION = 1;

/** Deflate expands at most 1,032 times, so this many bytes at a time overshoot the limit by 1 MB at most. */
const CHUNK = 1024;

const DAMAGED = 'the link is cut short or damaged; ask for the whole of it';

export function packLevel(level: Level): string {
  const json = strToU8(JSON.stringify(level));
  if (json.length > LIMITS.linkBytes) throw new LevelError('the level is too large for a link; export it as a file');
  const binary = Array.from(gzipSync(json, { level: 9, mtime: 0 }), (byte) => String.fromCharCode(byte)).join('');
  return `${VERSION}.${btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Throws a LevelError that gives the cause. */
export function unpackLevel(packed: string): Level {
  if (packed.length > 2 * LIMITS.linkBytes) throw tooLarge();
  // A link at the end of a sentence is often copied with the full stop or the bracket.
  const [, version = '', letters = ''] = /^(\d+)\.([\w-]+)[\s.,;:!?)\]>"']*$/.exec(packed) ?? [];
  if (Number(version) > VERSION) throw new LevelError('the link was made by a newer Squidge than this one');
  if (Number(version) !== VERSION || letters.length % 4 === 1) throw new LevelError(DAMAGED);
  const binary = atob(letters.replaceAll('-', '+').replaceAll('_', '/'));
  return readLevel(gunzip(Uint8Array.from(binary, (character) => character.charCodeAt(0))));
}

const tooLarge = () => new LevelError(`the link unpacks to more than ${LIMITS.linkBytes / 1e6} MB`);

function gunzip(zipped: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    size += chunk.length;
    if (size > LIMITS.linkBytes) throw tooLarge();
    chunks.push(chunk);
  });
  try {
    for (let at = 0; at < zipped.length; at += CHUNK) {
      stream.push(zipped.subarray(at, at + CHUNK), at + CHUNK >= zipped.length);
    }
  } catch (error) {
    throw error instanceof LevelError ? error : new LevelError(DAMAGED);
  }
  const unpacked = new Uint8Array(size);
  for (const chunk of chunks.reverse()) unpacked.set(chunk, (size -= chunk.length));
  // Gzip ends with the checksum and the size of what it holds, which fflate does not check.
  const trailer = gzipSync(unpacked, { level: 0 }).subarray(-8);
  if (trailer.some((byte, k) => byte !== zipped.at(k - 8))) throw new LevelError(DAMAGED);
  return unpacked;
}
