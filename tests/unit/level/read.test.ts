import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Game } from '../../../src/game/index.ts';
import { bodyOutline, LevelError, LIMITS, readLevel, writeLevel } from '../../../src/level/index.ts';
import { seededRandom, signedArea } from '../../../src/math/index.ts';
import { regular } from '../../scenes/shapes.js';

const ropes = (count, length) =>
  JSON.stringify({ format: 2, joints: Array(count).fill({ kind: 'rope', at: [0, 0], to: [length, 0] }) });

const TEXT = readFileSync(new URL('fixtures/format-2.json', import.meta.url), 'utf8');
const SQUARE = '[[0, 0], [1, 0], [1, 1], [0, 1]]';
const withBody = (keys) => `{\n  "format": 1,\n  "bodies": [{ ${keys} }]\n}`;

test('a level of format 2 opens whole, runs, and is written back with nothing lost', () => {
  const level = readLevel(TEXT);
  expect(level).toEqual(JSON.parse(TEXT));
  expect(JSON.parse(writeLevel(level))).toEqual(JSON.parse(TEXT));
  const game = new Game(level);
  for (let tick = 0; tick < 60; tick++) game.tick();
  expect(game.world.particles.x.every(Number.isFinite)).toBe(true);
});

describe('a level reads the same', () => {
  const named = TEXT.replace('Everything in format 2', 'Желе ゼリー هلام 🍮');
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['as UTF-8 bytes', Buffer.from(named)],
    ['with a byte-order mark', Buffer.from(`\uFEFF${named}`)],
    ['in UTF-16', utf16(`\uFEFF${named}`)],
    ['in big-endian UTF-16', utf16(`\uFEFF${named}`).swap16()],
    ['in UTF-16 with no mark', utf16(named)],
    ['with CRLF', named.replaceAll('\n', '\r\n')],
    ['with comments', `// Mine\n${named.replace('"format"', '/* first */ "format"')} // end`],
    ['with trailing commas', named.replace('[[6, 3]]', '[[6, 3,],]').replace(/\n}\s*$/, ',\n}')],
    ['with words in other letter cases', named.replace('"rubber"', '"RUBBER"').replace('"hinge"', '"Hinge"')],
  ])('%s', (_, file) => {
    expect(readLevel(file)).toEqual(JSON.parse(named));
  });

  test.each([
    ['with a closing point', '[[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]]'],
    ['with a repeated point', '[[0, 0], [1, 0], [1, 0], [1, 1], [0, 1]]'],
    ['wound clockwise', '[[0, 1], [1, 1], [1, 0], [0, 0]]'],
  ])('%s', (_, outline) => {
    const particlesOf = (points) => new Game(readLevel(withBody(`"outline": ${points}`))).world.particles;
    expect(particlesOf(outline)).toEqual(particlesOf(SQUARE));
  });
});

test.each([
  [{ circle: [3, 4], radius: 2 }, 4 * Math.PI],
  [{ box: [3, 4], width: 2, height: 1, angle: 30 }, 2],
  [{ box: [3, 4], width: 4, height: 2, round: 0.5 }, 8 - (4 - Math.PI) / 4],
  [{ star: [3, 4], radius: 2 }, 10 * Math.sin(Math.PI / 5)],
  [{ curve: regular(2, 8) }, 4 * Math.PI],
])('the short form %j has its area', (shape, area) => {
  expect(signedArea(bodyOutline(shape)) / area).toBeCloseTo(1, 1.5);
});

test.each([
  ['', 'the file is empty'],
  [TEXT.slice(0, 300), 'the file is cut off before its end'],
  ['[]', 'line 1, column 1: the level must be an object in braces, but is a list of 0'],
  ['{ "name": "x" }', 'line 1, column 1: the level needs "format"'],
  [
    '{ "format": 3, "portals": [] }',
    'line 1, column 13: format: format 3 is newer than this Squidge, which reads up to 2',
  ],
  ...[
    ['{ "circle": [3, 3], "radius": 0.2 }', 'holes[0]: must lie at least 0.01 m inside the outline'],
    ['{ "circle": [0.9, 0.5], "radius": 0.2 }', 'holes[0]: must lie at least 0.01 m inside the outline'],
    ['[[0.2, 0.2], [0.6, 0.6], [0.6, 0.2], [0.2, 0.6]]', 'holes[0]: crosses itself'],
    [
      '{ "circle": [0.5, 0.5], "radius": 0.4 }, { "circle": [0.5, 0.5], "radius": 0.2 }',
      'holes[1]: must keep at least 0.01 m clear of holes[0]',
    ],
  ].map(([holes, message]) => [withBody(`"outline": ${SQUARE}, "holes": [${holes}]`), message]),
  ['{ "format": 1\n  "name": "x" }', 'line 2, column 3: a comma is missing before this'],
  ['{ "format": 1, "format": 1 }', 'line 1, column 16: the key "format" is given twice'],
  ['{ "format": 1, "__proto__": {} }', 'has no key "__proto__"'],
  ['{ "format": 1, "a\\nb\\u001b": 1 }', 'has no key "a b "'],
  [withBody(`"outlien": ${SQUARE}`), 'line 3, column 16: bodies[0]: has no key "outlien"; did you mean "outline"?'],
  [
    withBody(`"outline": ${SQUARE}, "material": "jely"`),
    'bodies[0].material: "jely" is not known here; did you mean "jelly"?',
  ],
  [withBody('"outline": [[0, 0], [1, 1], [2, 2]]'), 'line 3, column 27: bodies[0].outline: has no area'],
  [withBody('"outline": [[0, 0], [1, 1], [0, 0]]'), 'bodies[0].outline: needs at least 3 different points, but has 2'],
  [
    withBody('"outline": [[0, 0], [1, 1], [1, 0], [0, 1]]'),
    'crosses itself: the side from [0, 0] meets the side from [1, 0]',
  ],
  [withBody('"outline": [[0, 0], [1, NaN], [0, 1]]'), 'line 3, column 40: NaN is not a finite number'],
  [withBody('"outline": [[0, 0], [1, -Infinity], [0, 1]]'), 'Infinity is not a finite number'],
  [
    withBody('"outline": [[0, 0], [1, 1e999], [0, 1]]'),
    'outline[1][1]: must be a number from -100000 to 100000, but is Infinity',
  ],
  [
    withBody(`"outline": ${SQUARE}, "density": "2"`),
    'bodies[0].density: must be a number from 0.01 to 100, but is "2"',
  ],
  [
    withBody('"outline": { "circel": [0, 0], "radius": 1 }'),
    'bodies[0].outline: has no key "circel"; did you mean "circle"?',
  ],
  [
    TEXT.replace('"body": "wheel"', '"body": "whel"'),
    'joints[0].body: no body has the id "whel"; did you mean "wheel"?',
  ],
  [
    Buffer.from('{ "format": 1, "name": "Gelée" }', 'latin1'),
    'line 1, column 28: this is not UTF-8 text; save the file as UTF-8',
  ],
  [' '.repeat(LIMITS.bytes + 1), 'the file is larger than 16 MB'],
  ['['.repeat(1e6), 'line 1, column 17: this is nested more than 16 deep'],
  [ropes(1001, 1), 'joints: has more than 1000 ropes'],
  [ropes(26, 200), 'joints: has more than 5000 m of rope in all'],
  [`{ "format": 1, "bodies": [${'0,'.repeat(LIMITS.things + 1)}] }`, 'bodies: has more than 20000 entries'],
  [
    '{ "format": 1, "water": [{ "outline": { "circle": [0, 0], "radius": 50 } }] }',
    'water: comes to more than 20000 drops',
  ],
])('fault %# is named, with its place', (file, message) => {
  expect(() => readLevel(file)).toThrow(LevelError);
  expect(() => readLevel(file)).toThrow(message);
});

test('a mutated level either runs or is refused in one line', () => {
  const random = seededRandom(1);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const tokens = TEXT.match(/"[^"]*"|-?[\d.]+|\w+|\s+|./g);
  const values = tokens.flatMap((token, index) => (/^-?\d/.test(token) ? index : []));
  const extremes = ['0', '-1', '1e-9', '0.01', '1000', '-99999', '1e308', '0.5', '3'];
  const oddities = ['', 'null', 'true', '[]', '{}', '""', '"\\u0000"', '"constructor"', ',', '[', '}', '/*', '\0'];
  const outcomes = { ran: 0, refused: 0 };
  for (let round = 0; round < 400; round++) {
    const mutated = [...tokens];
    if (round % 2) mutated[pick(values)] = pick(extremes);
    else mutated[Math.floor(random() * tokens.length)] = pick(round % 4 ? tokens : oddities);
    let level;
    try {
      level = readLevel(mutated.join(''));
    } catch (error) {
      expect(error).toBeInstanceOf(LevelError);
      expect(error.message).toMatch(/^line \d+, column \d+: [^\n]+$/);
      outcomes.refused++;
      continue;
    }
    const game = new Game(level);
    game.tick();
    expect(game.world.particles.x.every(Number.isFinite)).toBe(true);
    outcomes.ran++;
  }
  expect(Math.min(outcomes.ran, outcomes.refused)).toBeGreaterThan(100);
});

test('a sharp point of a curve reads the same in any letter case', () => {
  const curve = (mark) => `{"format": 1, "terrain": [{"outline": {"curve": [[0, 0, "${mark}"], [2, 0], [1, 2]]}}]}`;
  expect(readLevel(curve('SHARP'))).toEqual(readLevel(curve('sharp')));
});
