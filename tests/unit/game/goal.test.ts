import { describe, expect, test } from 'vitest';
import { eventsOf, FLOOR, play, room, slab } from './room.ts';

const jar = { at: [0, 0] };
const ABOVE = { at: [0, 3] };

test('resting in the jar wins, once, and stops the clock', () => {
  const game = room({ hero: ABOVE, jar }, 0);
  expect(eventsOf(game, 4).filter((kind) => kind === 'win')).toHaveLength(1);
  expect(game.status).toBe('won');
  expect(game.ticks).toBeLessThan(120);
});

test('the glass is solid', () => {
  const game = play(room({ hero: { at: [-3, 0.5] }, jar }), 3, { right: true });
  expect(game.status).toBe('playing');
  expect(game.hero.x).toBeLessThan(-1);
});

test.each([
  [0.45, 'won'],
  [0.9, 'playing'],
])('with half of the jelly that counts in it, a jar that needs %d is %s', (needs, status) => {
  const bodies = [{ id: 'plum', outline: { circle: [0, 3], radius: 0.5 } }];
  expect(room({ hero: { at: [5, 0.5] }, bodies, jar: { ...jar, needs, takes: ['plum'] } }, 3).status).toBe(status);
});

test('other jelly neither fills the jar nor picks cherries', () => {
  const bodies = [{ outline: { circle: [0, 3], radius: 0.5 } }];
  const game = room(
    {
      hero: { at: [5, 0.5] },
      bodies,
      jar,
      cherries: [
        [0, 2],
        [7, 0.5],
      ],
    },
    3,
  );
  expect([game.status, game.picked]).toEqual(['playing', 0]);
  expect(eventsOf(game, 1, { right: true })).toEqual(['cherry']);
});

test('falling out of the world loses, and takes the water that fell too', () => {
  const game = room({ hero: { at: [5, 0] }, terrain: [slab(-2, -1, 2, 0)], water: [slab(7, 0, 8, 1)], jar }, 2);
  expect([game.status, game.world.bodies.count, game.world.water.count]).toEqual(['lost', 0, 0]);
});

describe.each([0, 0.2, 0.4, 0.6])('with a wall %d m behind the jar', (gap) => {
  const perched = (side) =>
    room({ hero: { at: [side * 0.5, 2.6] }, terrain: [FLOOR, slab(side * (1 + gap), 0, side * 4, 6)], jar }, 0);

  test.each([
    ['right', 1],
    ['left', -1],
  ])('a hero who overshoots and holds %s is swallowed', (key, side) => {
    expect(play(perched(side), 4, { [key]: true }).status).toBe('won');
  });
});

test('a hero who sticks to the rim is left there', () => {
  const game = room({ hero: { at: [0.85, 2.1] }, jar }, 0);
  expect(play(game, 4, { stick: true }).status).toBe('playing');
  expect(game.hero.y).toBeGreaterThan(1.5);
});
