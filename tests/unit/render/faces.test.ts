import { expect, test } from 'vitest';
import { Game } from '../../../src/game/index.ts';
import { hasFace, validateLevel } from '../../../src/level/index.ts';
import { Contour } from '../../../src/render/bodies/contour.ts';
import { Feelings, gazeOf, starOf } from '../../../src/render/faces/feelings.ts';
import { behind, depthIn, middleOf, plumpest } from '../../../src/render/faces/seat.ts';

const ball = (x, y = 0.5) => ({ outline: { circle: [x, y], radius: 0.5 } });
const room = (keys) =>
  validateLevel({ format: 2, terrain: [{ outline: { box: [0, -1], width: 60, height: 2 } }], ...keys });

/** The moods of the level's first body, in order, over some ticks. */
function moodsIn(game, ticks, command = {}) {
  const [feelings, moods] = [new Feelings(0.9), []];
  for (let tick = 0; tick < ticks; tick++) {
    game.tick(command);
    for (const event of game.events) feelings.notice(game, 0, event);
    feelings.pass(1 / 60);
    const mood = feelings.mood(game, 0, starOf(game));
    if (mood !== moods.at(-1)) moods.push(mood);
  }
  return moods;
}

test('a level gives or refuses a face, and otherwise a puzzle’s jellies and passengers have one', () => {
  const keys = [{}, { face: false }, { rooted: true }, { material: 'gummy' }, { material: 'gummy', face: true }];
  const bodies = [...keys, { material: 'dough', id: 'bun' }].map((each, k) => ({ ...ball(2 * k), ...each }));
  const facesIn = (level) => level.bodies.map((body) => hasFace(body, level));
  const jar = { at: [20, 0], takes: ['bun'] };
  expect(facesIn(room({ bodies, jar }))).toEqual([true, false, false, false, true, true]);
  expect(facesIn(room({ bodies }))).toEqual([false, false, false, false, true, false]);
});

test('a jelly fears a fall, flinches as it lands, and gets over it', () => {
  const moods = moodsIn(new Game(room({ bodies: [ball(0, 3)] })), 200);
  expect(moods.slice(0, 3)).toEqual(['watching', 'worried', 'flinching']);
  expect(moods.at(-1)).toBe('watching');
});

test('it watches the hero, and cheers a cherry', () => {
  const game = new Game(room({ bodies: [ball(0)], hero: { at: [4, 0.5] }, cherries: [[6, 0.5]] }));
  expect(moodsIn(game, 150, { right: true })).toEqual(['watching', 'cheering', 'watching']);
  expect(gazeOf(game, 0, starOf(game))[0]).toBeCloseTo(1);
});

test('a ring has its face on the ring, and not in the hole', () => {
  const ring = { outline: { circle: [0, 2], radius: 1 }, holes: [{ circle: [0, 2], radius: 0.5 }] };
  const contour = new Contour();
  contour.trace(new Game(room({ bodies: [ring] })).world, 0, 1, 1, 0);
  expect(depthIn(contour, middleOf(contour))).toBe(0);
  expect(depthIn(contour, behind(contour, plumpest(contour, 0.25), 0.25))).toBeCloseTo(0.25, 1);
});
