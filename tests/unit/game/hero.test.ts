// The hero as a jelly: how it wobbles, pushes, slips and runs.
import { describe, expect, test } from 'vitest';
import { Game } from '../../../src/game/index.ts';
import { bodyOutline } from '../../../src/level/index.ts';
import { distanceToOutline, findSelfCrossing, seededRandom, signedArea } from '../../../src/math/index.ts';
import { outlineOf } from '../../../src/physics/index.ts';
import { swingsOf } from '../physics/support.ts';
import { IS_SOAK, sample } from '../soak.ts';
import { CAMPAIGN, FLOOR, heightOf, play, playUntil, read, room, slab } from './room.ts';

const RIGHT = { right: true };

const aspectOf = (game) => heightOf(game) / (read(game, game.hero.body, 'right') - read(game, game.hero.body, 'left'));

function aspects(game, seconds, command) {
  const seen = [];
  play(game, seconds, command, () => seen.push(aspectOf(game)));
  return seen;
}

test('it stretches as it leaps, ripples in flight, and rings for over half a second after it lands', () => {
  const game = room({}, 3);
  const atRest = aspectOf(game);
  const aloft = aspects(play(game, 0.07, { jump: true }), 1, { jump: true });
  expect(Math.max(...aloft.slice(0, 10))).toBeGreaterThan(1.3);
  expect(swingsOf(aloft.map(Math.log), 0.05)).toBeGreaterThanOrEqual(4);
  playUntil(game, () => game.hero.grounded, { jump: true });
  const landed = aspects(game, 4).map((aspect) => aspect / atRest - 1);
  expect(swingsOf(landed, 0.04)).toBeGreaterThanOrEqual(3);
  expect(landed.findLastIndex((off) => Math.abs(off) > 0.05)).toBeGreaterThan(30);
  expect(Math.abs(landed.at(-1))).toBeLessThan(0.01);
});

describe('holding right', () => {
  const SHAPES = {
    ball: (height) => ({ circle: [3, height / 2 + 0.02], radius: height / 2 }),
    crate: (height) => ({ box: [3, height / 2 + 0.02], width: height, height }),
    gumdrop: (height) => ({ ...SHAPES.crate(height), round: 0.38 * height }),
    slab: (height) => ({ ...SHAPES.crate(height), width: 2 * height }),
    star: (height) => ({ star: [3, 0.47 * height + 0.02], radius: 0.56 * height }),
  };
  const MATERIALS = ['jelly', 'gummy', 'biscuit', 'rubber', 'dough', 'foam'];
  const things = Object.keys(SHAPES).flatMap((shape) => MATERIALS.map((material) => [shape, material]));

  test.each(things)('shoves a %s of %s, from half its height and up to twice its weight', (shape, material) => {
    for (const [height, weight] of [0.5, 1.3].flatMap((height) => [0.3, 2].map((weight) => [height, weight]))) {
      const outline = SHAPES[shape](height);
      const density = (0.78 * weight) / signedArea(bodyOutline(outline));
      const game = room({ bodies: [{ outline, material, density }] }, 0);
      const ahead = () => read(game, game.bodyIds[0], 'centreX');
      playUntil(game, () => ahead() > 9 || game.hero.x > ahead(), RIGHT);
      expect(ahead()).toBeGreaterThan(9);
    }
  });

  test('stalls against what is eight times its weight, and a jump gets it on top', () => {
    const game = play(room({ bodies: [{ outline: SHAPES.slab(1), material: 'biscuit', density: 3.1 }] }), 3, RIGHT);
    expect(read(game, game.bodyIds[0], 'centreX')).toBeLessThan(3.3);
    expect(game.hero.y).toBeLessThan(0.6);
    playUntil(game, () => game.hero.x > 2.2, { ...RIGHT, jump: true });
    playUntil(game, () => game.hero.velocityX < 0, { left: true });
    expect(play(game, 2).hero.y).toBeCloseTo(1.5, 0.5);
  });
});

describe('with no key held', () => {
  test('it never hangs past the tip of a ledge, nor falls from short of it', () => {
    for (let x = -0.3; x < 0.5; x += 0.04) {
      const { hero } = room({ terrain: [slab(-9, -3, 0, 0)], hero: { at: [x, 0.52] } }, 3);
      expect(hero.y < -1).toBe(x > 0);
    }
  });

  test.each([2.5, 7])('dropped from %f m, it never stays on the rim of the jar', (height) => {
    for (let x = 0.6; x < 1.2; x += 0.05) {
      expect(room({ jar: { at: [0, 0] }, hero: { at: [x, height] } }, 4).hero.y).toBeLessThan(1.2);
    }
  });
});

describe('melted', () => {
  test.each([
    ['through a crack', [slab(-9, -1, -0.175, 0), slab(0.175, -1, 9, 0)], {}],
    ['under a door', [FLOOR, slab(2, 0.25, 3, 4)], RIGHT],
    ['off a ledge', [slab(-9, -3, 2, 0), slab(-9, -4, 19, -3)], RIGHT],
  ])('it pours %s with no tail of no width', (_, terrain, keys) => {
    const game = room({ terrain });
    play(game, 2.5, { ...keys, melt: true }, () => {
      const outline = outlineOf(game.world, game.hero.body);
      // From each point to all of the outline that is more than a few particles round from it, there and back.
      const widths = outline.map((point, k) => {
        const far = [...outline.slice(k), ...outline.slice(0, k)].slice(6, -5);
        return distanceToOutline([...far, ...far.toReversed()], point);
      });
      expect(Math.min(...widths)).toBeGreaterThan(0.06);
    });
  });

  const SEEDS = IS_SOAK ? [1, 2, 3, 4, 5, 6] : [1];
  const runs = SEEDS.flatMap((seed) =>
    CAMPAIGN.filter(({ level }) => level.hero).map((each, index) => ({ ...each, seed: 100 * seed + index })),
  );

  test.each(sample(runs, 3))(
    'or not, its outline never crosses itself in $file under 50 s of random keys',
    ({ level, seed }) => {
      const start = () => new Game({ ...level, moves: [...(level.moves ?? ['roll', 'jump']), 'melt'] });
      const random = seededRandom(seed);
      let [game, keys] = [start(), {}];
      for (let tick = 0; tick < 3000; tick++) {
        if (random() < 1 / 20) {
          const way = random();
          const [jump, melt, puff, stick] = [0.35, 0.55, 0.2, 0.2].map((chance) => random() < chance);
          keys = { right: way < 0.55, left: way > 0.75, jump, melt, puff, stick };
        }
        if (game.status !== 'playing') game = start();
        game.tick(keys);
        const crossed = game.hero.pieces.filter((id) => findSelfCrossing(outlineOf(game.world, id)));
        if (crossed.length > 0) expect.fail(`it crosses itself at tick ${tick}`);
      }
    },
  );
});

test('a jump off the side of a crumb spins it no faster than the engine can follow', () => {
  const crumb = { outline: { circle: [0.3, 0.12], radius: 0.1 }, material: 'biscuit' };
  const game = room({ bodies: [crumb], hero: { at: [0, 0.75] } }, 0);
  playUntil(game, () => game.hero.support === game.bodyIds[0]);
  play(game, 0.5, { jump: true }, () => expect(Math.abs(read(game, game.bodyIds[0], 'spin'))).toBeLessThan(200));
  expect(game.hero.y).toBeGreaterThan(1.5);
});
