import { describe, expect, test } from 'vitest';
import { hasBody } from '../../../src/physics/index.ts';
import { crate, eventsOf, FLOOR, play, playUntil, read, room, roomLevel, slab } from './room.ts';

const ASIDE = { at: [-9, 0.5] };
const box = (x, y, width, height) => ({ box: [x, y], width, height });

describe('platform', () => {
  const lift = (more) => ({ kind: 'platform', outline: box(0, 1, 3, 0.4), path: [[4, 3]], speed: 2.5, ...more });

  test('does not take the grip of a sticky hero for a jam', () => {
    const press = { kind: 'platform', outline: box(0, 2, 3, 0.4), path: [[0, -1.05]], pause: 0.5 };
    const game = room({ machines: [press] }, 0);
    let lowest = Infinity;
    play(game, 2.4, { stick: true }, () => (lowest = Math.min(lowest, game.machines[0].offsetY)));
    expect(lowest).toBeCloseTo(-1.05, 3);
    expect(game.machines[0].offsetY).toBeGreaterThan(-0.1);
  });

  test('keeps its timetable, and carries the hero there and back', () => {
    const game = room({ hero: { at: [0, 1.7] }, machines: [lift()] }, 0);
    const place = () =>
      ['centreX', 'centreY'].map((column) => +read(game, game.machines[0].body, column).toFixed(3) + 0);
    // A second's pause, then 5 m at 2.5 m/s.
    expect([1, 1, 1, 1, 2].map((seconds) => play(game, seconds) && place())).toEqual([
      [0, 1],
      [2, 2.5],
      [4, 4],
      [4, 4],
      [0, 1],
    ]);
    expect(Math.abs(game.hero.x)).toBeLessThan(0.6);
    expect(game.hero.y).toBeGreaterThan(1.5);
  });

  test('turns at its stated rate', () => {
    const game = room({ hero: ASIDE, machines: [{ kind: 'platform', outline: box(0, 4, 3, 0.4), spin: 0.5 }] }, 2);
    expect(read(game, game.machines[0].body, 'sin')).toBeCloseTo(Math.sin(1), 4);
  });

  test('waits rather than crush the hero into the floor', () => {
    const game = room({ machines: [lift({ outline: box(0, 2, 6, 0.4), path: [[0, -2]], speed: 1, pause: 0 })] }, 3);
    expect(read(game, game.machines[0].body, 'bottom')).toBeGreaterThan(0.2);
    expect(game.hero.y).toBeGreaterThan(0);
  });
});

describe('plate', () => {
  const plate = (more) => ({ kind: 'plate', id: 'p', at: [0, 0], width: 3, ...more });

  test('reads the mass of a stack, and still does when the stack sleeps', () => {
    const game = room({ hero: ASIDE, bodies: [crate(0, 0.1, 1), crate(0, 1.12, 0.5)], machines: [plate()] }, 4);
    expect(read(game, game.bodyIds[0], 'asleep')).toBe(1);
    expect(game.machines[0].load).toBeCloseTo(1.25, 1);
    expect(game.machines[0].on).toBe(true);
  });

  test.each([
    [{ needs: 0.7 }, true],
    [{ needs: 0.9 }, false],
    [{ needs: 0.3, most: 0.6 }, false],
  ])('with %o, a hero of 0.78 kg who drops on it holds it down: %s', (keys, isDown) => {
    const game = room({ hero: { at: [0, 5] }, machines: [plate(keys)] }, 0);
    expect(eventsOf(game, 3).filter((kind) => kind === 'plate')).toHaveLength(Number(isDown));
  });

  test.each([[false], [true]])('once left, it is down only if it latches: %s', (latch) => {
    const game = room({ hero: { at: [0, 0.7] }, machines: [plate({ latch })] }, 1);
    expect(play(game, 1.5, { right: true }).machines[0].on).toBe(latch);
  });

  test('comes up however little it needs, and whenever it is left', () => {
    for (let stay = 30; stay < 90; stay += 3) {
      const game = room({ hero: { at: [0, 0.7] }, machines: [plate({ needs: 0.05 })] }, stay / 60);
      expect(play(game, 2, { right: true }).machines[0].on, `left after ${stay} ticks`).toBe(false);
    }
  });

  test.each([{ needs: 0.7 }, { needs: 0.7, latch: true }, { needs: 0.3, most: 0.6 }, { needs: 0.6, most: 0.9 }])(
    'with %o, its gauge is in the green just while it is down, as a hero lands and leaves',
    (keys) => {
      const game = room({ hero: { at: [0, 2] }, machines: [plate(keys)] }, 0);
      const [scale] = game.machines;
      const check = () =>
        expect(scale.reading >= keys.needs && scale.reading <= (keys.most ?? Infinity)).toBe(scale.on);
      play(game, 4, (tick) => ({ right: tick > 150 }), check);
    },
  );
});

describe('door', () => {
  const door = { kind: 'door', outline: box(4, 1.5, 0.6, 3), slide: [0, 2], speed: 2, when: ['p'] };
  const machines = [{ kind: 'plate', id: 'p', at: [0, 0] }, door];

  test('bars the way, opens at its speed while the plate is down, and shuts again', () => {
    expect(play(room({ hero: { at: [2, 0.5] }, machines }), 2, { right: true }).hero.x).toBeLessThan(3.7);
    const game = room({ hero: { at: [0, 0.6] }, machines }, 0);
    playUntil(game, () => game.machines[0].on);
    expect(read(play(game, 0.5), game.machines[1].body, 'bottom')).toBeCloseTo(1, 1);
    expect(play(game, 1).machines[1].open).toBe(1);
    expect(play(game, 2.5, { left: true }).machines[1].open).toBe(0);
  });

  test('can be propped open', () => {
    const wide = { ...door, outline: box(5, 1.5, 4, 3), speed: 1 };
    const game = room({ hero: { at: [0, 0.6] }, machines: [machines[0], wide] }, 3);
    playUntil(game, () => game.hero.x > 3.5, { right: true });
    expect(play(game, 3).machines[1].on).toBe(false);
    expect(read(game, game.machines[1].body, 'bottom')).toBeGreaterThan(0.5);
  });
});

describe('fan', () => {
  test('with no gravity, it brings a body toward the speed of the wind: v = w (1 − exp(−0.8 t / ρ))', () => {
    const machines = [{ kind: 'fan', at: [-2, 5], angle: 0, width: 4, reach: 40, speed: 5 }];
    const game = room({ gravity: [0, 0], hero: ASIDE, bodies: [crate(0, 4.5, 1, { density: 0.5 })], machines }, 1);
    expect(read(game, game.bodyIds[0], 'velocityX')).toBeCloseTo(5 * (1 - Math.exp(-1.6)), 1);
  });

  test('lifts the hero only when puffed, to near the end of its reach', () => {
    const game = room({ machines: [{ kind: 'fan', at: [0, 0], width: 3 }] }, 2);
    expect(game.hero.y).toBeLessThan(0.6);
    expect(play(game, 8, { puff: true }).hero.y).toBeCloseTo(5.2, 0);
  });
});

test('spikes pop the hero and a balloon, and spare a crate', () => {
  const balloon = { outline: { circle: [8, 1], radius: 0.5 }, material: 'balloon' };
  const machines = [
    { kind: 'spikes', from: [2, 0], to: [6, 0] },
    { kind: 'spikes', from: [10, 3], to: [6, 3] },
  ];
  const game = room({ terrain: [FLOOR, slab(6, 3, 10, 4)], bodies: [crate(5, 0, 1), balloon], machines });
  expect(eventsOf(game, 2, { right: true }).filter((kind) => kind === 'pop')).toHaveLength(2);
  expect([game.hero.body, ...game.bodyIds.map((id) => hasBody(game.world, id))]).toEqual([0, true, false]);
});

describe('blade', () => {
  test.each([
    ['falls along it', [0, 2], [0, 4]],
    ['falls across it', [-2, 3], [2, 3]],
  ])('halves a jelly that %s, once', (_, from, to) => {
    const bodies = [{ outline: { circle: [0, 5], radius: 0.5 } }];
    const game = room({ hero: undefined, bodies, machines: [{ kind: 'blade', from, to }] }, 2);
    const { count, restArea } = game.world.bodies;
    expect(count).toBe(2);
    expect(restArea[0] / (restArea[0] + restArea[1])).toBeGreaterThan(0.35);
    expect(restArea[0] / (restArea[0] + restArea[1])).toBeLessThan(0.65);
  });
});

test.each([
  [
    {
      machines: [
        { kind: 'plate', id: 'left', at: [0, 0] },
        { kind: 'fan', at: [0, 0], when: ['lift'] },
      ],
    },
    'machines[1].when[0]: no plate has the id "lift"; did you mean "left"?',
  ],
  [
    {
      machines: [
        {
          kind: 'door',
          outline: [
            [0, 0],
            [1, 0],
            [2, 0],
          ],
          slide: [0, 1],
        },
      ],
    },
    'machines[0].outline: has no area',
  ],
  [{ jar: { at: [0, 0], takes: ['plum'] } }, 'jar.takes[0]: no body has the id "plum"'],
  [{ solution: [[0, 'rihgt']] }, 'solution[0][1]: must be any of left, right'],
])('a bad puzzle is refused by place and cause: %#', (keys, message) => {
  expect(() => roomLevel(keys)).toThrow(message);
});
