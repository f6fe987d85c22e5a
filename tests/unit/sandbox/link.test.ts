import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shareLink } from '../../../src/app/screens/sandbox/share-link.ts';
import { LevelError, LIMITS, packLevel, readLevel, unpackLevel } from '../../../src/level/index.ts';
import { seededRandom } from '../../../src/math/index.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8').trim();
const links = [1, 2].map((version) => [version, read(`fixtures/link-${version}.txt`)]);
const [[, link], [, link2]] = links;

test('a link of version 1 opens', () => {
  expect(unpackLevel(link)).toMatchObject({
    name: 'Gelée 寒天',
    bodies: [{ outline: { circle: [5, 4], radius: 0.5 } }],
  });
});

test('a link of version 2 opens', () => {
  expect(unpackLevel(link2)).toEqual(readLevel(read('../level/fixtures/campaign-1/2-1-plughole.json')));
});

test('every level of the campaign comes back whole', () => {
  const files = readdirSync(new URL('../../../levels', import.meta.url)).filter((name) => name.endsWith('.json'));
  expect(files.length).toBeGreaterThanOrEqual(40);
  for (const level of files.map((name) => readLevel(read(`../../../levels/${name}`)))) {
    expect(unpackLevel(packLevel(level))).toEqual(level);
  }
});

test('any points, and any text that looks like them, come back to the letter', () => {
  const rounded = fc.tuple(fc.integer({ min: -99_999, max: 99_999 }), fc.constantFrom(1, 10, 100, 1000, 7));
  const coordinate = rounded.map(([whole, scale]) => whole / scale);
  const notes = fc.constantFrom('[1,2],[3,4],[5,6]', '[01,2.50],[-0,4],[5,6]', '\x01', '\ud83d');
  fc.assert(
    fc.property(fc.array(fc.tuple(coordinate, coordinate)), notes, (cherries, notes) => {
      const level = { ...unpackLevel(link), cherries, notes };
      expect(unpackLevel(packLevel(level))).toEqual(level);
    }),
    { seed: 1 },
  );
});

test('a level comes back whole, from letters that need no escaping', () => {
  const level = unpackLevel(link);
  const packed = packLevel(level);
  expect(encodeURIComponent(packed)).toBe(packed);
  expect(unpackLevel(packed)).toEqual(level);
  expect(unpackLevel(`${packed}).`)).toEqual(level);
});

test('a level of many chunks comes back whole', () => {
  const drops = Array.from({ length: 5000 }, (_, k) => [k / 7, k / 13]);
  const level = { ...unpackLevel(link), water: [{ drops }] };
  expect(unpackLevel(packLevel(level))).toEqual(level);
});

test.each(links)('a link of version %d that is cut short anywhere says so', (_, link) => {
  for (let length = 0; length < link.length; length++) {
    expect(() => unpackLevel(link.slice(0, length))).toThrow(/cut short/);
  }
});

test.each(links)('in version %d, a changed letter never gives another level', (_, link) => {
  const level = unpackLevel(link);
  for (let at = 0; at < link.length; at++) {
    let read;
    try {
      read = unpackLevel(link.slice(0, at) + (link[at] === 'A' ? '_' : 'A') + link.slice(at + 1));
    } catch (error) {
      expect(error).toBeInstanceOf(LevelError);
      continue;
    }
    // Some bits are padding, or the gzip header's date.
    expect(read).toEqual(level);
  }
});

test('a newer link says so', () => {
  expect(() => unpackLevel(link.replace(/^1/, '3'))).toThrow(/newer Squidge/);
});

test('unpacking stops at the limit, without reading on to the end', () => {
  const bomb = gzipSync(Buffer.alloc(5 * LIMITS.linkBytes, ' ')).subarray(0, -100);
  expect(() => unpackLevel(`1.${bomb.toString('base64url')}`)).toThrow('the link unpacks to more than 4 MB');
});

test('a link keeps the address of the page, and none is made past a million characters', () => {
  const level = unpackLevel(link);
  const page = 'https://example.org/game/?x=1#/sandbox?scene=a';
  expect(shareLink(level, page)).toBe(`https://example.org/game/?x=1#/sandbox?link=${packLevel(level)}`);
  const random = seededRandom(1);
  const bodies = Array.from({ length: 60 }, () => ({
    outline: Array.from({ length: 1500 }, () => [random(), random()]),
  }));
  expect(packLevel({ ...level, bodies }).length).toBeGreaterThan(1e6);
  expect(shareLink({ ...level, bodies }, page)).toBeUndefined();
});
