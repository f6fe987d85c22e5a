// The seventh world's obvious plans have to fail. A change to the physics could let one work.
import { describe, expect, test } from 'vitest';
import { Game } from '../../../src/game/index.ts';
import { levelAt, play, playUntil } from './room.ts';

/** A level with the hero set down part of the way through it, and with any bodies or machines changed. */
const startAt = (place, at, changes = {}) => new Game({ ...levelAt(place), hero: { at }, ...changes });

/** The machines of a level, but for those that a plate works: an earlier stage's gate is out of the way. */
const openedBy = (place, plate) => ({ machines: levelAt(place).machines.filter(({ when }) => !when?.includes(plate)) });

/** The centres of the bodies that the jar takes. */
function crowdOf(game) {
  const { count, centreX, centreY } = game.world.bodies;
  const rows = Array.from({ length: count }, (_, row) => row).filter((row) => game.counts(row) && !game.isHero(row));
  return rows.map((row) => ({ x: centreX[row], y: centreY[row] }));
}

const howMany = (game, isThere) => crowdOf(game).filter(isThere).length;

test('with its bung in, the ball pit comes to hold two hundred sweets at once', () => {
  const [bung] = levelAt('7-2').bodies;
  const game = startAt('7-2', [13.7, 8.1], {
    bodies: [{ ...bung, outline: { ...bung.outline, circle: [18.8, 5.6] } }],
  });
  const before = game.world.bodies.count;
  expect(play(game, 9).world.bodies.count - before).toBeGreaterThanOrEqual(200);
});

describe('the obvious plan fails', () => {
  test('Roll up: most of the crowd falls into the pothole, unless the hero puffs', () => {
    const [plain, puffed] = [false, true].map((puff) =>
      play(startAt('7-1', [20.1, 5], openedBy('7-1', 'pen')), 16, { puff }),
    );
    expect(howMany(plain, ({ x }) => x < 22)).toBeGreaterThan(4);
    expect(howMany(puffed, ({ x }) => x < 22)).toBeLessThan(2);
    // The diving board holds them until it is bent.
    expect(puffed.jar.holds).toBeLessThan(0.3);
  });

  test('Ball pit: without its bung, the pit does not fill', () => {
    const { bodies } = play(startAt('7-2', [13.7, 8.1]), 8).world;
    const resting = (row) => Math.abs(bodies.centreX[row] - 19) < 3 && Math.abs(bodies.velocityY[row]) < 0.3;
    expect([...bodies.centreY.subarray(0, bodies.count)].filter((y, row) => y < 9 && resting(row)).length).toBeLessThan(
      10,
    );
  });

  test('Open top: a car that has left its roof behind does not get past the pothole', () => {
    const game = play(new Game(levelAt('7-3')), 0.5);
    game.tick({
      cut: [
        [-2.2, 1.45],
        [2.2, 2.4],
      ],
    });
    play(game, 16, { right: true });
    expect(howMany(game, ({ x }) => x > 36)).toBe(3);
    expect(howMany(game, ({ x }) => x > 42)).toBe(0);
  });

  test('Hook a duck: the flood lifts a plain hero off the plate before any duck is out', () => {
    const game = play(startAt('7-4', [12.8, 4.1]), 12);
    expect(game.world.water.count).toBeGreaterThan(100);
    expect(game.machines.find(({ id }) => id === 'tap').on).toBe(false);
    expect(howMany(game, ({ x }) => x < 16.4)).toBe(4);
  });

  test('Safety net: shoving leaves too many in the net', () => {
    const game = play(startAt('7-5', [7.3, 8.9], openedBy('7-5', 'drop')), 4);
    expect(howMany(play(game, 8, { right: true }), ({ x }) => x < 17)).toBeGreaterThan(2);
  });

  test('Pea-shooter: a hero who puffs on top of the peas goes up alone', () => {
    const bodies = levelAt('7-6').bodies.filter(({ id }) => !id?.startsWith('pod'));
    const game = play(startAt('7-6', [-0.6, 8.6], { bodies, joints: levelAt('7-6').joints.slice(0, 1) }), 8);
    playUntil(game, () => game.hero.x > 12, { right: true });
    playUntil(game, () => game.hero.x > 15.5, { right: true, melt: true });
    play(play(game, 2), 5, { puff: true });
    expect(game.hero.y).toBeGreaterThan(9);
    expect(howMany(game, ({ y }) => y < 5)).toBeGreaterThan(6);
  });

  test('Tipper: the passengers roll off on the hill', () => {
    const game = play(play(new Game(levelAt('7-7')), 4.5, { left: true }), 3);
    playUntil(game, () => game.hero.x > 16, { right: true });
    expect(howMany(game, ({ x }) => x > 13)).toBeGreaterThan(3);
    playUntil(game, () => game.hero.x > 30, { right: true });
    expect(howMany(game, ({ x }) => x > 26)).toBe(0);
  });

  test('Big dipper: the drain takes every sweet that a whole hero pours', () => {
    const game = play(startAt('7-8', [2.4, 11.9]), 6);
    expect(game.machines.find(({ made }) => made !== undefined).made).toBeGreaterThan(10);
    expect(game.world.bodies.count - new Game(game.level).world.bodies.count).toBeLessThan(4);
  });
});
