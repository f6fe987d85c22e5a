import { describe, expect, test } from 'vitest';
import { stateOf } from '../../../src/library/index.ts';
import { box, circle, floored, run, weightless } from './support.ts';

describe('contacts', () => {
  test.each(['jelly', 'biscuit'])('a stack of %s reports its weights, awake and asleep', (material) => {
    const world = floored();
    const [low, high] = [0.52, 1.54].map((y) => world.addBody({ outline: box(0, y), material, damping: 20 }));
    for (const ticks of [20, 900]) {
      run(world, ticks);
      const contacts = world.contacts();
      expect(contacts.length).toBe(2);
      const ground = contacts.find(({ terrain }) => terrain === world.terrain[0]);
      const between = contacts.find(({ b }) => b);
      expect(ground.a).toBe(low);
      expect(ground.normal[1]).toBeGreaterThan(0.99);
      expect(between.normal[1] * (between.a === high ? 1 : -1)).toBeGreaterThan(0.99);
      expect(ground.impulse / ((2 * low.mass * 9.81) / 60)).toBeCloseTo(1, 0);
    }
    high.remove();
    expect(world.contacts().length).toBe(1);
    low.set({ position: [0, 5] });
    world.step();
    expect(world.contacts()).toEqual([]);
  });

  test.each([5, 150])('a blow at %d m/s is one contact, with its speed', (speed) => {
    const world = weightless();
    world.addBody({ outline: circle(0, 0), material: 'rubber', velocity: [speed, 0], drag: 0 });
    world.addBody({ outline: circle(4, 0), material: 'rubber' });
    for (let tick = 0; tick < 60 && world.contacts().length === 0; tick++) world.step();
    expect(world.contacts().map((contact) => contact.speed / speed)).toEqual([expect.closeTo(1, 0)]);
  });

  test('begin in the first step of each landing, and not when a sleeper wakes', () => {
    const world = floored();
    const lump = world.addBody({ outline: box(0, 2), material: 'dough' });
    const landings = () => {
      let [before, count] = [lump.contacts(), 0];
      run(world, 300, () => {
        const now = lump.contacts();
        for (const { began } of now) expect(began).toBe(before.length === 0);
        count += Number(now.length > before.length);
        before = now;
      });
      return count;
    };
    expect(landings()).toBeGreaterThan(0);
    const asleep = world.snapshot();
    expect(stateOf(world).engine.bodies.asleep[0]).toBe(1);
    lump.applyImpulse([0, -0.1]);
    expect(landings()).toBe(0);
    lump.applyImpulse([0, 4]);
    expect(landings()).toBeGreaterThan(0);
    world.restore(asleep);
    lump.applyImpulse([0, -0.1]);
    expect(landings()).toBe(0);
  });

  test.each([60, 600])('of one body have it as `a`, after %d steps', (ticks) => {
    const world = floored();
    const [lower, upper] = [0.52, 1.54].map((y) => world.addBody({ outline: box(0, y), material: 'dough' }));
    run(world, ticks);
    const seenBy = (body) =>
      body.contacts().map(({ a, b, normal }) => [a === body, world.bodies.indexOf(b), Math.round(normal[1])]);
    expect(seenBy(upper)).toEqual([[true, 0, 1]]);
    expect(seenBy(lower).sort()).toEqual([
      [true, -1, 1],
      [true, 1, -1],
    ]);
  });

  test('name the rope that a body bounces on', () => {
    const world = floored();
    const rope = world.addJoint({ kind: 'rope', at: [-2, 3], to: [2, 3], length: 4.5 });
    const ball = world.addBody({ outline: circle(0, 3, 0.4) });
    const contacts = [];
    run(world, 60, () => contacts.push(...world.contacts()));
    expect(contacts.length).toBeGreaterThan(0);
    expect(contacts.every((each) => each.a === ball && each.rope === rope && each.normal[1] > 0)).toBe(true);
  });
});

describe('a sensor', () => {
  test.each([2, 180])('sees a body at %d m/s come and go once, and does not slow it', (speed) => {
    const world = weightless();
    const gate = world.addSensor({ outline: box(4.4, 0, 0.05, 2) });
    const ball = world.addBody({ outline: circle(0, 0, 0.2), velocity: [speed, 0], drag: 0 });
    const log = [];
    run(world, 180, () => log.push(...gate.entered.map(() => 'in'), ...gate.left.map(() => 'out')));
    expect(log).toEqual(['in', 'out']);
    expect(ball.velocity[0]).toBeCloseTo(speed, 3);
  });

  test('sees what is round it, within it and asleep, but only of its groups', () => {
    const world = floored();
    const big = world.addBody({ outline: box(0, 1, 2), data: 'big' });
    world.addBody({ outline: box(4, 0.5), group: 2, data: 'small' });
    const sensors = [{ outline: box(0, 1, 0.2) }, { outline: box(2, 0, 20) }, { outline: box(2, 0, 20), mask: 2 }].map(
      (spec) => world.addSensor(spec),
    );
    run(world, 600);
    expect(sensors.map(({ bodies }) => bodies.map(({ data }) => data))).toEqual([['big'], ['big', 'small'], ['small']]);
    big.remove();
    world.step();
    expect([sensors[0].bodies, sensors[0].left]).toEqual([[], []]);
  });
});

describe('queries', () => {
  test('find points and regions, and not what is in a hole', () => {
    const world = floored();
    const ring = world.addBody({ outline: circle(0, 2, 1), holes: [circle(0, 2, 0.5)] });
    expect(world.bodyAt([0.75, 2])).toBe(ring);
    expect(world.terrainAt([3, -0.5])).toBe(world.terrain[0]);
    expect([world.bodyAt([0, 2]), world.terrainAt([3, 0.5])]).toEqual([undefined, undefined]);
    expect([box(0, 2, 0.2), box(1, 2, 0.2), box(0, 2, 9)].map((zone) => world.bodiesIn(zone).length)).toEqual([
      0, 1, 1,
    ]);
  });

  test('a ray stops at the first surface that faces it', () => {
    const world = floored();
    const [near, far] = [0, 3].map((x) => world.addBody({ outline: box(x, 1) }));
    const hit = world.raycast([-5, 1.1], [5, 1.1]);
    expect(hit.body).toBe(near);
    expect([...hit.point, ...hit.normal, hit.distance]).toEqual(
      [-0.5, 1.1, -1, 0, 4.5].map((n) => expect.closeTo(n, 6)),
    );
    expect(world.raycast([0, 1], [5, 1]).body).toBe(far);
    expect(world.raycast([0, 1], [0, -5]).terrain).toBe(world.terrain[0]);
    expect([world.raycast([-5, 1], [-1, 1]), world.raycast([0, 1], [0, 1])]).toEqual([undefined, undefined]);
  });
});
