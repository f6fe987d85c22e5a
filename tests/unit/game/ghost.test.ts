import { expect, test } from 'vitest';
import { challengeLink, findRival } from '../../../src/app/rivals.ts';
import { parseRoute } from '../../../src/app/routes.ts';
import { Attempt, blobAt, blobOf, packTrail, TrailError, Tracker, unpackTrail } from '../../../src/game/index.ts';
import { validateLevel } from '../../../src/level/index.ts';

const floor = { format: 2, terrain: [{ outline: { box: [0, -1], width: 80, height: 2 } }] };

/** Plays legs of so many ticks each, and returns the trail and where the hero truly was at each tick. */
function run(legs, keys = { hero: { at: [0, 0.5] }, moves: ['roll', 'jump', 'melt', 'puff'] }) {
  const [attempt, tracker, places] = [new Attempt(validateLevel({ ...floor, ...keys })), new Tracker(), []];
  const { game } = attempt;
  for (const [ticks, command] of legs) {
    for (let tick = 0; tick < ticks; tick++) {
      tracker.note(game, game.ticks);
      places[game.ticks] = [game.hero?.x, game.hero?.y];
      if (command === 'rewind') attempt.rewind();
      else attempt.tick(command);
    }
  }
  return { game, places: places.slice(0, game.ticks), trail: tracker.finish(game, 4.2) };
}

const HOP = [
  [60, { right: true }],
  [40, { right: true, jump: true }],
  [80, { left: true }],
];

test.each([
  ['a run', HOP],
  ['a run that was rewound', [[90, { left: true }], [53, 'rewind'], ...HOP]],
])('the ghost of %s stays within a fifth of the hero’s radius of where it was', (_, legs) => {
  const { trail, places } = run(legs);
  const ghost = unpackTrail(packTrail(trail));
  expect(ghost).toMatchObject({ seconds: 4.2, cherries: 0 });
  expect(ghost.samples).toHaveLength(Math.ceil(places.length / 4) + 1);
  // The last sample is where the run ended, which may be early for its turn.
  places.slice(0, -4).forEach(([x, y], tick) => {
    const blob = blobAt(ghost, tick);
    expect(Math.hypot(blob[0] - x, blob[1] - y)).toBeLessThan(0.1);
  });
  expect([blobAt(ghost, -Infinity), blobAt(ghost, 1e6)]).toEqual([ghost.samples[0], ghost.samples.at(-1)]);
});

test('it is flat when melted, and large when puffed', () => {
  const shapeAfter = (command) => blobOf(run([[90, command]]).game.world, 0).slice(2);
  const [[wide, , low], [across, , up]] = [shapeAfter({ melt: true }), shapeAfter({ puff: true })];
  expect(wide).toBeGreaterThan(2 * low);
  expect(wide * low).toBeCloseTo(0.25, 1);
  expect(across * up).toBeGreaterThan(0.4);
});

test('with no hero, the ghost is of the followed body, or there is none', () => {
  const ball = { outline: { circle: [3, 0.5], radius: 0.5 } };
  expect(run([[10, {}]], { bodies: [{ ...ball, followed: true }] }).trail.samples[0][0]).toBeCloseTo(3);
  expect(run([[10, {}]], { bodies: [ball] }).trail).toBeUndefined();
});

test('a ghost that is cut short anywhere, or altered, is refused', () => {
  const packed = packTrail(run(HOP).trail);
  for (let length = 0; length < packed.length; length++)
    expect(() => unpackTrail(packed.slice(0, length))).toThrow(TrailError);
  expect(() => unpackTrail(packed.slice(0, 20) + packed.slice(24))).toThrow('cut short or damaged');
  expect(() => unpackTrail(`2${packed.slice(1)}`)).toThrow('newer Squidge');
});

test('a link carries a friend’s ghost and outfit, and a bad one gives way to the player’s own', () => {
  const { trail } = run(HOP);
  const outfit = { flavour: 'lime', hat: 'crown' };
  const link = challengeLink('https://example.org/squidge/#/play/x?hint', 'x', trail, outfit);
  const told = [];
  const rivalAt = (address) =>
    findRival(parseRoute(new URL(address).hash).query, { trail: packTrail(trail) }, (text) => told.push(text));
  expect(rivalAt(`${link}).`)).toMatchObject({ who: 'friend', outfit, trail: { seconds: 4.2 } });
  expect(rivalAt(link.replace('crown', 'fez').replace('lime', 'ham')).outfit).toEqual({ flavour: 'strawberry' });
  expect(told).toEqual([]);
  expect(rivalAt(link.slice(0, -9)).who).toBe('best');
  expect(told).toEqual(['The ghost in this link is cut short or damaged. The level plays without it.']);
});
