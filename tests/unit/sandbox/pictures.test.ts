import { describe, expect, test } from 'vitest';
import { Game } from '../../../src/game/index.ts';
import { placeInPrint, printOf, readLevel, validateLevel } from '../../../src/level/index.ts';
import { distance } from '../../../src/math/index.ts';
import { ringsOfRow } from '../../../src/physics/index.ts';
import { deleteSelection } from '../../../src/sandbox/index.ts';
import { png } from '../../scenes/pictures.js';
import { ball, expectReadable, open } from './bench.ts';

const dataOf = (bytes) => `data:image/png;base64,${bytes.toString('base64')}`;
const pictures = [{ id: 'cat', data: dataOf(png(2, 2, () => [255, 0, 0, 255])) }];

/** A card 3 m by 2 m whose picture just covers it. */
const card = (keys = {}) => ({
  outline: { box: [0, 4], width: 3, height: 2 },
  picture: { id: 'cat', at: [0, 4], width: 3, height: 2 },
  ...keys,
});

/** The farthest that any particle shows a part of the picture from where the card had that part, in metres. */
function worstSlip({ world }) {
  const slips = Array.from({ length: world.bodies.count }, (_, row) => {
    const [now, rest] = ['now', 'rest'].map((when) => ringsOfRow(world, row, when).flat());
    const shown = rest.map((point) => placeInPrint(printOf(world, row), point));
    return shown.map(([u, v], k) => distance(now[k], [3 * u - 1.5, 5 - 2 * v]));
  });
  return Math.max(...slips.flat());
}

describe('pieces keep their part of the picture', () => {
  const CUTS = [
    [
      [-0.5, 0],
      [-0.4, 8],
    ],
    [
      [0.6, 0],
      [0.5, 8],
    ],
    [
      [-5, 3.6],
      [5, 3.7],
    ],
    [
      [-5, 4.4],
      [5, 4.3],
    ],
  ];

  test.each(['jelly', 'gummy', 'biscuit', 'dough'])('when %s is cut in nine, and in the build', (material) => {
    const { sandbox, use } = open({ pictures, bodies: [card({ material })] });
    sandbox.set({ paused: true });
    for (const cut of CUTS) use('slice', cut);
    expect(sandbox.level.bodies).toHaveLength(9);
    expect(worstSlip(sandbox.game)).toBeLessThan(0.01);
    expectReadable(sandbox.level);
    sandbox.restart();
    expect(worstSlip(sandbox.game)).toBeLessThan(0.01);
  });

  // A print is only turned, scaled and shifted, so it is out by as much as the body sagged: for jelly, about 1.4%.
  test.each([
    ['biscuit', 0.001],
    ['jelly', 0.02],
  ])('when %s is cut after it has tumbled, and then restarted', (material, most) => {
    const { sandbox, use, run } = open({ pictures, bodies: [card({ spin: 3, material })] });
    run(600);
    const { centreX, centreY } = sandbox.game.world.bodies;
    use('slice', [
      [centreX[0] - 3, centreY[0] - 2],
      [centreX[0] + 3, centreY[0] + 2],
    ]);
    sandbox.restart();
    expect(sandbox.level.bodies).toHaveLength(2);
    // A piece of a sagging body does not start quite where it was cut from, so this asks only what its corners show.
    const { world } = sandbox.game;
    const shown = [0, 1].flatMap((row) =>
      ringsOfRow(world, row, 'rest')[0].map((point) => placeInPrint(printOf(world, row), point)),
    );
    for (const corner of [
      [0, 0],
      [0, 1],
      [1, 0],
      [1, 1],
    ]) {
      expect(Math.min(...shown.map((place) => distance(place, corner)))).toBeLessThan(most);
    }
  });

  test('in play, where a rewind lets another cut take the same ids', () => {
    const game = new Game(validateLevel({ format: 2, gravity: [0, 0], moves: ['slice'], pictures, bodies: [card()] }));
    const start = game.save();
    for (const cut of CUTS) {
      game.restore(start);
      game.tick({ cut });
      expect(game.world.bodies.count).toBe(2);
      // The pieces have begun to ease apart.
      expect(worstSlip(game)).toBeLessThan(0.03);
    }
  });
});

test('a picture leaves the scene with its last body, and comes back with undo', () => {
  const { sandbox, run } = open({ pictures, bodies: [card(), ball(5, 1)] });
  run(10);
  sandbox.set({ selection: [{ kind: 'bodies', index: 0 }] });
  deleteSelection(sandbox);
  expect(sandbox.level.pictures).toBeUndefined();
  sandbox.undo();
  expect(sandbox.level.pictures).toEqual(pictures);
  expect(sandbox.game.level.pictures).toEqual(pictures);
});

test('a picture whose body has left the run stays in the build', () => {
  const { sandbox, run, use } = open({ terrain: [], pictures, bodies: [card()] });
  run(400);
  use('add', [[0, 3]]);
  expect(sandbox.game.level.bodies).toHaveLength(1);
  expect(sandbox.level.pictures).toEqual(pictures);
  expectReadable(sandbox.level);
});

test.each([
  ['an address', 'https://example.org/cat.png', /must be a PNG, JPEG or WebP written out in full/],
  ['a path', 'cat.png', /written out in full/],
  ['an SVG', `data:image/svg+xml;base64,${btoa('<svg/>')}`, /written out in full/],
  ['an SVG that calls itself a PNG', dataOf(Buffer.from('<svg></svg>')), /not the kind of picture that it says/],
  ['cut short', pictures[0].data.slice(0, 27), /is damaged/],
  ['too wide', dataOf(png(1025, 1, () => [0, 0, 0, 0])), /1025 by 1 pixels, and may be at most 1024/],
  ['too long', dataOf(Buffer.alloc(400_000)), /longer than 500000/],
])('a level is refused if a picture is %s', (_, data, message) => {
  expect(() => readLevel(JSON.stringify({ format: 2, pictures: [{ id: 'cat', data }] }))).toThrow(message);
});

test('a body cannot wear a picture that the level lacks', () => {
  expect(() => validateLevel({ format: 2, bodies: [card()] })).toThrow(/no picture has the id "cat"/);
});
