// The sixth world's levels each have an obvious plan that has to fail. A change to the physics could let it work.
import { expect, test } from 'vitest';
import { Game } from '../../../src/game/index.ts';
import { CAMPAIGN, highest, play } from './room.ts';

/** A level with the hero set down part of the way through it. */
function startAt(place, at) {
  const { level } = CAMPAIGN.find(({ file }) => file.startsWith(place));
  return new Game({ ...level, hero: { at } });
}

/** A column's value for each piece of a level's body. */
function piecesOf({ level, world: { bodies } }, name, column) {
  const tag = level.bodies.findIndex(({ id }) => id === name);
  return [...bodies[column].subarray(0, bodies.count)].filter((_, row) => bodies.tag[row] === tag);
}

const bounceAt = ({ hero }, x) => ({
  jump: hero.rising || (hero.grounded && hero.velocityY > -0.5) || hero.ticksSinceCrouch < 6,
  left: hero.x + hero.velocityX / 4 > x + 0.2,
  right: hero.x + hero.velocityX / 4 < x - 0.2,
});

const stroke = (x0, y0, x1, y1) => ({
  cut: [
    [x0, y0],
    [x1, y1],
  ],
});

test('Ripple: going in after the last sweets only pushes them farther from their plate', () => {
  const game = play(startAt('6-1', [47.6, 0.5]), 4, { right: true });
  expect(piecesOf(game, 'orange', 'centreX')[0]).toBeGreaterThan(50.5);
});

test('Beanstalk: with no prop, the last stalk bows far short of the shelf', () => {
  const game = startAt('6-3', [66.4, -0.4]);
  expect(highest(game, 6, { right: true, stick: true })).toBeLessThan(7.5);
  expect(game.hero.x).toBeGreaterThan(73);
});

test('Last Straw: jumping tears the thin skin, and not the thick one', () => {
  const [thin, thick] = [startAt('6-2', [24, 3]), startAt('6-2', [13.4, -5])];
  play(thin, 4, () => bounceAt(thin, 24));
  play(thick, 15, () => bounceAt(thick, 13.4));
  expect(piecesOf(thin, 'thin', 'id').length).toBeGreaterThan(1);
  expect(piecesOf(thick, 'thick', 'id')).toHaveLength(1);
});

test('Bug in a Rug: a lump sweeps the grape away from its plate, and a puddle slips under it', () => {
  const [lump, puddle] = [false, true].map((melt) => {
    const game = play(startAt('6-4', [31.4, 0.2]), 0.5, { melt: true });
    play(game, 1, { melt });
    return play(game, 2.5, { right: true, melt });
  });
  expect(piecesOf(lump, 'grape', 'centreX')[0]).toBeGreaterThan(38.5);
  expect(puddle.hero.x).toBeGreaterThan(piecesOf(puddle, 'grape', 'centreX')[0] + 1);
});

test('Come Hither: butting the pea does not get it under the first tooth', () => {
  const game = startAt('6-5', [6, 2.1]);
  play(game, 6, () => bounceAt(game, 6));
  expect(piecesOf(game, 'pea', 'centreX')[0]).toBeLessThan(6.6);
});

test.each([19.5, 34.5])('Catapult: the sling at %d m throws a rider onto spikes', (x) => {
  const game = play(startAt('6-7', [x, 5.5]), 3.5);
  game.tick(stroke(x - 1, 1.8, x + 1, 1.8));
  expect(play(game, 1.5).status).toBe('lost');
});

test('Sundae: the banana stands when it is cut across, and falls both ways when it is split', () => {
  const [felled, split] = [stroke(47, 3, 51, 3), stroke(49, 10, 49, 1)].map((cut) => {
    const game = startAt('6-8', [39, 2.5]);
    game.tick(cut);
    return play(game, 4);
  });
  expect(piecesOf(felled, 'banana', 'id')).toHaveLength(2);
  expect(Math.max(...piecesOf(felled, 'banana', 'top'))).toBeGreaterThan(9);
  expect(Math.min(...piecesOf(split, 'banana', 'left'))).toBeLessThan(43.2);
  expect(Math.max(...piecesOf(split, 'banana', 'right'))).toBeGreaterThan(54.8);
});
