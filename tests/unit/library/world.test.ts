import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'jsonc-parser';
import { describe, expect, test } from 'vitest';
import { createSimulation } from '../../../src/simulation.ts';
import { createTicker, createWorld } from '../../../src/library/index.ts';
import { damBreak, mixedPile } from '../../scenes/rooms.js';
import { box, circle, floored, placesIn, run } from './support.ts';

function busyWorld() {
  const world = floored({ water: [{ outline: box(6, 1) }] });
  const star = world.addBody({ id: 'star', outline: { star: [0, 3], radius: 0.8 } });
  world.addBody({ outline: box(0.3, 1), material: 'biscuit' });
  world.addJoint({ kind: 'rope', body: star, at: [0, 3.5], to: [1, 5] });
  world.addSensor({ outline: box(0, 0, 3) });
  return world;
}

test.each([mixedPile(12), damBreak()])('a level runs to the same bits as by the game’s rules (%#)', ({ level }) => {
  const [world, simulation] = [createWorld(level), createSimulation(level)];
  run(world, 60, simulation.step);
  expect(world.bodies.map((body) => body.outline())).toEqual(simulation.outlines());
});

test('a puzzle keeps its hero', () => {
  const world = createWorld({ hero: { at: [1, 2] }, jar: { at: [5, 0] } });
  expect(world.bodies.map(({ id }) => id)).toEqual(['hero']);
});

test('every level of the campaign opens as a world, and a misspelt key does not', () => {
  const folder = new URL('../../../levels/', import.meta.url);
  for (const name of readdirSync(folder).filter((file) => file.endsWith('.json'))) {
    const level = parse(readFileSync(new URL(name, folder), 'utf8'));
    expect(createWorld(level).bodies.length, name).toBe((level.bodies?.length ?? 0) + Number('hero' in level));
  }
  expect(() => createWorld({ gravty: [0, 0] })).toThrow('did you mean "gravity"?');
});

test('two worlds share nothing, and looking at one does not change it', () => {
  const [alone, watched, other] = [busyWorld(), busyWorld(), busyWorld()];
  run(alone, 90);
  other.set({ gravity: [3, 3] });
  run(watched, 90, () => {
    other.step();
    for (const body of watched.bodies) void [body.angle, body.mesh(), body.positionAt(0.5), body.position.fill(0)];
    void [watched.contacts(), watched.raycast([-3, 1], [3, 1]), watched.bodyAt([0, 1]), watched.snapshot()];
  });
  expect(placesIn(watched)).toEqual(placesIn(alone));
});

test('terrain and water come and go while it runs', () => {
  const world = floored();
  const shelf = world.addTerrain({ outline: box(0, 2, 3, 0.4) });
  const ball = world.addBody({ outline: box(0, 2.7) });
  run(world, 600);
  shelf.remove();
  run(world, 120);
  expect(ball.position[1]).toBeLessThan(1);

  const drops = world.addWater({ outline: box(8, 3), velocity: [6, 0] });
  world.addWater({ drops: [[-8, 3]] });
  world.step();
  expect(world.water().x[0] - world.water().lastX[0]).toBeCloseTo(0.1, 1);
  expect([world.removeWater(box(8, 3, 4)), world.removeWater(), world.water().x.length]).toEqual([drops, 1, 0]);
});

describe('a snapshot', () => {
  test('brings back the bits and the handles, through every kind of change, backward and forward', () => {
    const world = busyWorld();
    run(world, 30);
    const handles = () => [world.bodies, world.terrain, world.joints, world.sensors, world.grabs].flat();
    const [start, before, contacts] = [world.snapshot(), handles(), world.contacts()];
    const play = () => {
      world.slice([-2, 2.9], [2, 2.9]);
      world.addTerrain({ outline: box(-3, 0) });
      world
        .addBody({ outline: circle(0, 6) })
        .grab([0, 6])
        .moveTo([2, 2]);
      world.sensors[0].remove();
      world.set({ gravity: [1, -5] });
      run(world, 60);
      return placesIn(world);
    };
    const first = play();
    const [end, after] = [world.snapshot(), handles()];
    world.restore(start);
    expect(handles().every((handle, k) => handle === before[k] && !handle.removed)).toBe(true);
    expect(world.contacts()).toEqual(contacts);
    expect(play()).toEqual(first);
    // The second play has been given the same ids, but the first one's handles must not come to stand for its things.
    expect(after.filter((handle) => !handle.removed && !before.includes(handle))).toEqual([]);
    world.restore(end);
    expect(handles().every((handle, k) => handle === after[k])).toBe(true);
    expect(placesIn(world)).toEqual(first);
  });

  test('brings back a colour, and leaves data alone', () => {
    const world = floored();
    const ball = world.addBody({ outline: circle(0, 1), data: 'old' });
    const start = world.snapshot();
    ball.set({ colour: 'lime' });
    ball.data = 'new';
    world.restore(start);
    expect([ball.colour, ball.data]).toEqual([undefined, 'new']);
  });

  test('belongs to its own world', () => {
    expect(() => createWorld().restore(createWorld().snapshot())).toThrow('this same world');
  });
});

// prettier-ignore
test.each([
  [(world) => world.addBody({ outline: circle(0, NaN) }), /^world.addBody: outline.circle\[1\]: .*NaN/],
  [(world) => world.addBody({ outline: [[0, 0], [1, 1], [1, 0], [0, 1]] }), /^world.addBody: outline: crosses itself/],
  [(world) => world.addBody({ outline: circle(0, 0), drivn: true }), /did you mean "driven"/],
  [(world) => world.addBody({ outline: circle(0, 0), mask: 0.5 }), /^world.addBody: mask: /],
  [(world) => world.addBody(), /^world.addBody: /],
  [(world) => world.addTerrain({ outline: [[0, 0], [1, 0]] }), /^world.addTerrain: outline: /],
  [(world) => world.addSensor({ outline: box(0, 0, -1) }), /^world.addSensor: outline.width: /],
  [(world) => world.addWater({ outline: box(0, 0, 90) }), /^world.addWater: .*20000 drops/],
  [(world) => world.addJoint({ kind: 'weld', body: 'nobody', at: [0, 0] }), /no body has the id "nobody"/],
  [(world) => world.addJoint({ kind: 'weld', body: 'star', other: 'star', at: [0, 0] }), /^world.addJoint: joins a body to itself/],
  [(world) => world.addJoint({ kind: 'weld', body: busyWorld().bodies[0], at: [0, 0] }), /in another world/],
  [(world) => world.addJoint({ kind: 'hinge', body: 'star', at: [0, 0], limits: [10, 20] }), /^world.addJoint: limits: /],
  [(world) => world.bodies[0].set({ position: [1, 1], friction: -1 }), /^body.set: friction: /],
  [(world) => world.bodies[0].set({ material: 'dough' }), /^body.set: .*material/],
  [(world) => world.bodies[0].applyImpulse({ x: 1, y: 0 }), /^body.applyImpulse: impulse: /],
  [(world) => world.bodies[0].outline(2), /^body.outline: blend: /],
  [(world) => world.joints[0].set({ speed: 1 }), /^joint.set: /],
  [(world) => world.raycast([0, 0]), /^world.raycast: to: /],
  [(world) => world.set({ gravity: 10 }), /^world.set: gravity: /],
  [() => createWorld({ bodies: [{ outline: circle(0, 0), group: 'red' }] }), /^createWorld: bodies\[0\].group: /],
])('a bad call is refused by name, and changes nothing (%#)', (call, message) => {
  const [world, untouched] = [busyWorld(), busyWorld()];
  expect(() => call(world)).toThrow(message);
  run(world, 2, untouched.step);
  expect(placesIn(world)).toEqual(placesIn(untouched));
});

test('a stale handle is refused by name, and keeps its labels', () => {
  const world = busyWorld();
  const [star] = world.bodies;
  for (const thing of [star, world.terrain[0], world.joints[0], world.sensors[0], world.bodies[1].grab([0, 1])]) {
    thing.remove();
    expect(thing.removed).toBe(true);
  }
  expect(() => star.outline()).toThrow('body.outline: the body "star" has been removed');
  expect(() => world.addJoint({ kind: 'hinge', body: star, at: [0, 0] })).toThrow('body: has been removed');
  expect(star.id).toBe('star');
});

describe('the ticker', () => {
  test.each([24, 60, 75, 144])('gives 60 ticks a second at %d Hz, and blends evenly between them', (hertz) => {
    let ticks = 0;
    const advance = createTicker(() => ticks++);
    for (let frame = 1; frame <= 10 * hertz; frame++) {
      const blend = advance(1 / hertz);
      expect(ticks + blend).toBeCloseTo((60 * frame) / hertz, 6);
    }
    expect(ticks).toBe(600);
  });

  test('drops a stall, and refuses what is not a time', () => {
    let ticks = 0;
    const advance = createTicker(() => ticks++);
    advance(-1);
    advance(30);
    expect(ticks).toBe(6);
    expect(() => advance(NaN)).toThrow('NaN');
  });
});
