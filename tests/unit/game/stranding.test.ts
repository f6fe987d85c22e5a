import { expect, test } from 'vitest';
import { Game, Replay, Stranding } from '../../../src/game/index.ts';
import { CAMPAIGN, play, room } from './room.ts';

const OPEN_TOP = CAMPAIGN.find(({ file }) => file.startsWith('7-3')).level;

/** Plays some keys, and returns whether the vehicle is then stranded. */
function driver(game) {
  const stranding = new Stranding();
  return (seconds, command) => {
    let stranded;
    play(game, seconds, command, () => (stranded = stranding.update(game)));
    return stranded !== undefined;
  };
}

/** A car whose wheels are that far above its chassis. */
const car = (rise, more = {}) => ({
  hero: undefined,
  bodies: [
    { id: 'car', outline: { box: [0, 0.9], width: 2.2, height: 1.2 }, material: 'biscuit', followed: true },
    ...[-0.9, 0.9].map((x) => ({ id: `wheel${x}`, outline: { circle: [x, 0.9 + rise], radius: 0.4 }, friction: 1.5 })),
  ],
  joints: [-0.9, 0.9].map((x) => ({
    kind: 'motor',
    body: `wheel${x}`,
    other: 'car',
    at: [x, 0.9 + rise],
    speed: -8,
    forward: 'right',
    backward: 'left',
  })),
  ...more,
});

test('a car on its back is stranded with no key pressed, and one that is parked is not', () => {
  expect(driver(room(car(0.5)))(2)).toBe(true);
  expect(driver(room(car(-0.5)))(5)).toBe(false);
});

test('a car against a wall is not stranded, since it can back away', () => {
  const drive = driver(new Game(OPEN_TOP));
  expect([drive(12, { right: true }), drive(2, { left: true })]).toEqual([false, false]);
});

test('a car in the pothole is stranded once both ways have been tried, until time goes back', () => {
  const game = play(new Game(OPEN_TOP), 0.5);
  game.tick({
    cut: [
      [-2.2, 1.45],
      [2.2, 2.4],
    ],
  });
  const [drive, before] = [driver(game), game.save()];
  expect([drive(16, { right: true }), drive(2, { left: true })]).toEqual([false, true]);
  game.restore(before);
  expect(drive(0.1)).toBe(false);
});

test('the slow truck is never stranded on its way to a win', () => {
  const replay = new Replay(CAMPAIGN.find(({ file }) => file.startsWith('7-7')).level);
  const stranding = new Stranding();
  while (!replay.finished) {
    replay.tick();
    expect(stranding.update(replay.game)).toBeUndefined();
  }
});
