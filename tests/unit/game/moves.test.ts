import { describe, expect, test } from 'vitest';
import { crate, eventsOf, FLOOR, heightOf, highest, play, playUntil, read, room, slab } from './room.ts';

const RIGHT = { right: true };

function expectBetween(value, low, high) {
  expect(value).toBeGreaterThan(low);
  expect(value).toBeLessThan(high);
}

describe('roll', () => {
  test('reaches its full 4.5 m/s in about half a second, the same both ways', () => {
    expect(play(room(), 0.25, RIGHT).hero.velocityX).toBeLessThan(3);
    expectBetween(play(room(), 0.6, RIGHT).hero.velocityX, 4.2, 4.7);
    expectBetween(play(room(), 3, RIGHT).hero.velocityX, 4.3, 4.7);
    expectBetween(play(room(), 3, { left: true }).hero.velocityX, -4.7, -4.3);
  });

  test('turns as it goes, and stops within its own width', () => {
    const game = play(room(), 2, RIGHT);
    expect((-read(game, game.hero.body, 'spin') * 0.5) / game.hero.velocityX).toBeCloseTo(1, 0);
    const { x } = game.hero;
    expectBetween(play(game, 1.5).hero.x - x, 0.4, 1);
  });

  test.each([
    [35, true],
    [60, false],
  ])('a slope of %i° can be climbed: %s', (degrees, climbs) => {
    const ramp = {
      outline: [
        [1, 0],
        [21, 0],
        [21, 20 * Math.tan((degrees * Math.PI) / 180)],
      ],
    };
    expect(highest(room({ terrain: [FLOOR, ramp] }), 3, RIGHT) > 4).toBe(climbs);
  });

  test('shoves a light crate along', () => {
    const game = play(room({ bodies: [crate(2, 0, 1.4, { density: 0.2 })] }), 3, RIGHT);
    expect(read(game, game.bodyIds[0], 'centreX')).toBeGreaterThan(5);
  });

  test('is slow to start on ice, and is carried by a conveyor', () => {
    const on = (surface) => room({ terrain: [{ ...FLOOR, surface }] });
    expectBetween(play(on('icy'), 0.6, RIGHT).hero.velocityX, 0.8, 2.2);
    expect(play(on('conveyor'), 1).hero.velocityX).toBeCloseTo(2, 1);
  });
});

describe('jump', () => {
  const rise = (ticksHeld) => {
    const game = room();
    return -game.hero.y + highest(game, 1, (tick) => ({ jump: tick < ticksHeld }));
  };

  test('rises two body heights, and less on a short press', () => {
    expectBetween(rise(60) / heightOf(room()), 1.9, 2.2);
    expectBetween(rise(9), 0.7, 1.1);
  });

  test('squashes first, and is off the ground within 0.1 s', () => {
    const game = room();
    const atRest = heightOf(game);
    expect(heightOf(play(game, 0.05, { jump: true }))).toBeLessThan(0.93 * atRest);
    expect(play(game, 0.05, { jump: true }).hero.velocityY).toBeGreaterThan(5);
  });

  test('fires once however long the key is held, and lands with no hop', () => {
    const kinds = eventsOf(room(), 3, { jump: true });
    expect(kinds.filter((kind) => kind === 'jump' || kind === 'land')).toEqual(['jump', 'land']);
  });

  test.each([
    [6, true],
    [9, false],
  ])('pressed %i ticks after a ledge, it fires: %s', (late, fires) => {
    const game = room({ terrain: [slab(-5, -2, 3, 0)] });
    playUntil(game, () => game.hero.x > 2 && game.hero.ticksAloft >= late, RIGHT);
    expect(eventsOf(game, 0.3, { jump: true }).includes('jump')).toBe(fires);
  });

  test.each([
    [6, true],
    [9, false],
  ])('pressed %i ticks before a landing, it fires: %s', (early, fires) => {
    const dropped = () => room({ hero: { at: [0, 3] } }, 0);
    const rehearsal = dropped();
    playUntil(rehearsal, () => rehearsal.hero.grounded);
    const kinds = eventsOf(dropped(), 1.2, (tick) => ({ jump: tick >= rehearsal.ticks - early }));
    expect(kinds.includes('jump')).toBe(fires);
  });

  test('gets a floating hero out of a pool', () => {
    const terrain = [FLOOR, slab(-2, 0, -1, 2.4), slab(1, 0, 9, 2.4)];
    const game = room({ terrain, water: [slab(-1, 0, 1, 1.5)], hero: { at: [0, 2.1] } }, 1.5);
    expect(game.hero.swimming).toBe(true);
    expect(play(game, 1.5, { right: true, jump: true }).hero.x).toBeGreaterThan(2);
  });

  test('its support feels the kick: together they gain only what gravity gives', () => {
    const game = room({ terrain: [], hero: { at: [0, 1.5] }, bodies: [crate(0, -1, 2, { velocity: [0, 1] })] }, 0.05);
    const momentum = () =>
      [game.hero.body, game.bodyIds[0]].reduce(
        (sum, id) => sum + read(game, id, 'mass') * read(game, id, 'velocityY'),
        0,
      );
    const before = momentum();
    expect(eventsOf(game, 0.2, { jump: true })).toContain('jump');
    expect(momentum() - before).toBeCloseTo(-9.81 * 0.2 * (4 + read(game, game.hero.body, 'mass')), 3);
  });
});

describe('melt', () => {
  test('spreads into a puddle of the same area, and sets again without a leap', () => {
    const game = play(room(), 1.5, { melt: true });
    expectBetween(heightOf(game), 0.25, 0.4);
    const width = read(game, game.hero.body, 'right') - read(game, game.hero.body, 'left');
    expectBetween((width * heightOf(game)) / read(game, game.hero.body, 'restArea'), 1, 1.25);
    expect(highest(game, 1.5)).toBeLessThan(1);
    expectBetween(heightOf(game), 0.85, 1);
  });

  test.each([
    [0.35, true, true],
    [0.1, true, false],
    [0.6, false, false],
  ])('a crack of %d m in the floor, melted %s, lets it through: %s', (width, melt, passes) => {
    const game = room({ terrain: [slab(-9, -1, -width / 2, 0), slab(width / 2, -1, 9, 0)] });
    expect(play(game, 4, { melt }).hero.y < -2).toBe(passes);
  });

  test.each([
    [0.25, true, true],
    [0.6, false, false],
  ])('a door %d m ajar, melted %s, lets it under: %s', (gap, melt, passes) => {
    expect(play(room({ terrain: [FLOOR, slab(2, gap, 3, 4)] }), 4, { right: true, melt }).hero.x > 4).toBe(passes);
  });
});

describe('puff', () => {
  test('doubles its width in under a second, with the same mass', () => {
    const game = room();
    const mass = read(game, game.hero.body, 'mass');
    expectBetween(heightOf(play(game, 0.9, { puff: true })), 1.85, 2.1);
    expect(read(game, game.hero.body, 'mass')).toBe(mass);
    expectBetween(heightOf(play(game, 2)), 0.85, 1);
  });

  test('sinks at 1.1 m/s', () => {
    expect(play(room({ hero: { at: [0, 30] } }), 2, { puff: true }).hero.velocityY).toBeCloseTo(-1.1, 1);
  });

  test('lifts ten times its weight', () => {
    const lid = { outline: { box: [0, 1.25], width: 4, height: 0.4 }, material: 'biscuit', density: 5 };
    const game = room({ terrain: [FLOOR, slab(-3, 0, -1.5, 1), slab(1.5, 0, 3, 1)], bodies: [lid] });
    expect(read(play(game, 0.8, { puff: true }), game.bodyIds[0], 'bottom')).toBeGreaterThan(1.5);
  });
});

describe('stick', () => {
  const CLIMB = { right: true, stick: true };
  const hall = () => room({ terrain: [FLOOR, slab(2, 0, 4, 5), slab(-9, 5, 4, 6)] });

  test('one held key goes up a wall and back along the ceiling, where it hangs until it lets go', () => {
    const game = play(hall(), 4.5, CLIMB);
    expect(game.hero.x).toBeLessThan(-1);
    const { x } = play(game, 0.5, { stick: true }).hero;
    expect(play(game, 3, { stick: true }).hero.x).toBeCloseTo(x, 1);
    expect(game.hero.y).toBeGreaterThan(4.4);
    expect(play(game, 0.5, CLIMB).hero.x).toBeGreaterThan(x + 0.5);
    expect(play(game, 1.5).hero.y).toBeLessThan(1);
  });

  test('a key that is held in a leap to the ceiling goes on its own way along it', () => {
    const game = room({ terrain: [FLOOR, slab(-20, 2.4, 20, 4)] });
    play(game, 0.6, { right: true, jump: true, stick: true });
    const { x } = game.hero;
    expect(play(game, 1, { right: true, stick: true }).hero.x).toBeGreaterThan(x + 1.5);
    expect(game.hero.y).toBeGreaterThan(1.7);
  });

  test('a hero whose balloon pops is not thrown', () => {
    const bodies = [{ outline: { circle: [0, 2.6], radius: 1.4 }, material: 'balloon', bends: false }];
    const game = room({ hero: { at: [0, 0.7] }, bodies, machines: [{ kind: 'spikes', from: [3, 9], to: [-3, 9] }] }, 0);
    playUntil(game, () => game.world.bodies.count === 1, { stick: true });
    const { y, velocityY } = game.hero;
    expect(y).toBeGreaterThan(4);
    expect(play(game, 0.15, { stick: true }).hero.velocityY).toBeLessThan(velocityY);
  });

  test('climbs at about 2.5 m/s, and jumps up and away from the wall', () => {
    const game = play(hall(), 1.3, CLIMB);
    const { y } = game.hero;
    expectBetween((play(game, 0.5, CLIMB).hero.y - y) / 0.5, 2.1, 2.9);
    play(game, 0.2, { stick: true, jump: true });
    expect(game.hero.velocityX).toBeLessThan(-3);
    expect(game.hero.velocityY).toBeGreaterThan(3);
  });

  test('slides back down an icy wall', () => {
    const game = room({ terrain: [FLOOR, slab(2, 0, 4, 9, { surface: 'icy' })] });
    expect(highest(game, 3, (tick) => ({ ...CLIMB, jump: tick > 10 }))).toBeLessThan(3.2);
    expect(highest(game, 3, CLIMB)).toBeLessThan(1.5);
  });

  test('cannot jump its way up an icy wall', () => {
    const game = room({ terrain: [FLOOR, slab(2, 0, 4, 9, { surface: 'icy' })] });
    let pressedAt = -Infinity;
    const jumpAtEachTouch = (tick) => {
      if (game.hero.grounded && tick > pressedAt + 20) pressedAt = tick;
      return { ...CLIMB, jump: tick < pressedAt + 18 };
    };
    expect(highest(game, 5, jumpAtEachTouch)).toBeLessThan(3.2);
  });

  test('climbs a body, although that holds it harder than the ground does', () => {
    const outline = { box: [1.1, 3], width: 1, height: 5.9 };
    const pins = [
      [1.6, 0],
      [1.6, 6],
    ];
    const game = room({ bodies: [{ outline, pins, material: 'biscuit' }] });
    expect(highest(game, 3, (tick) => ({ ...CLIMB, jump: tick < 20 }))).toBeGreaterThan(4.5);
  });

  test.each([0.7, 0.85, 1, 1.15, 1.3, 1.45, 1.6])(
    'keeps its grip round the corners of a block %f m either side',
    (half) => {
      const game = play(room({ terrain: [FLOOR, slab(-half, 2.4, half, 3.4)] }), 0.8, { jump: true, stick: true });
      let lowest = Infinity;
      play(game, 5, CLIMB, () => (lowest = Math.min(lowest, game.hero.y)));
      expect(lowest).toBeGreaterThan(1.7);
    },
  );

  test('hangs still from a pendulum, and can pump it into a swing', () => {
    const bodies = [{ id: 'bob', outline: { circle: [0, 2.9], radius: 0.5 }, material: 'biscuit' }];
    const game = room({ bodies, joints: [{ kind: 'rod', body: 'bob', at: [0, 2.9], to: [0, 7] }] });
    expect(play(game, 2, { jump: true, stick: true }).hero.y).toBeCloseTo(2, 0);
    const pump = () => ({ stick: true, right: game.hero.velocityX >= 0, left: game.hero.velocityX < 0 });
    expect(highest(game, 7, pump)).toBeGreaterThan(3.2);
  });
});

describe('slice', () => {
  const downAt = (x) => ({
    cut: [
      [x, 2],
      [x, -1],
    ],
  });
  const areas = (game) => game.hero.pieces.map((piece) => read(game, piece, 'restArea'));

  test('keeps the area, steers only the larger piece, and merges again on touch', () => {
    const game = room();
    const [whole] = areas(game);
    game.tick(downAt(-0.1));
    expect(areas(game)).toHaveLength(2);
    expect(areas(game)[0] + areas(game)[1]).toBeCloseTo(whole, 9);
    const left = game.hero.pieces.find((piece) => piece !== game.hero.body);
    expect(read(game, left, 'restArea')).toBeLessThan(whole / 2);
    expect(play(game, 1.5, RIGHT).hero.x).toBeGreaterThan(3);
    // It topples over on its round side, away from where the hero went.
    expectBetween(read(game, left, 'centreX'), -1.5, 0);
    expect(eventsOf(game, 2.5, { left: true })).toContain('merge');
    expect(areas(game)).toHaveLength(1);
    expect(areas(game)[0]).toBeCloseTo(whole, 9);
    expectBetween(heightOf(play(game, 1.5)), 0.85, 1);
  });

  test('spends a cut only on a stroke that cuts, and stops when none is left', () => {
    const game = room({ cuts: 1, bodies: [crate(3, 0, 1)] });
    game.tick(downAt(9));
    expect(game.cutsLeft).toBe(1);
    game.tick(downAt(3));
    game.tick(downAt(0));
    expect([game.cutsLeft, game.world.bodies.count, game.hero.pieces.length]).toEqual([0, 3, 1]);
  });
});

test('a move that the level does not allow does nothing', () => {
  const everything = {
    right: true,
    jump: true,
    melt: true,
    puff: true,
    stick: true,
    cut: [
      [0, 2],
      [0, -1],
    ],
  };
  expect(play(room({ moves: [] }), 1, everything).hero).toEqual(play(room({ moves: [] }), 1).hero);
});
