import { describe, expect, test } from 'vitest';
import { updateNormals } from '../../../src/physics/collision/normals.ts';
import { removeBody, setTraits, TERRAIN } from '../../../src/physics/index.ts';
import { at, rectangle, slab } from '../../scenes/shapes.js';
import { FLOOR, G, motionOf, run, worldOf } from './support.ts';

describe('contacts that are remembered from tick to tick', () => {
  const SIDEWAYS = 2;

  /** Two boxes that friction holds against a sideways pull, a tick after all contacts were found anew. */
  function held() {
    const bodies = [0, 5].map((x) => ({ outline: at(x, 0.52, slab(1, 1)) }));
    const built = worldOf({ gravity: [SIDEWAYS, -G], terrain: [FLOOR], bodies }, { sleeping: false });
    run(built.world, 161 / 60);
    return built;
  }

  test('spare a calm body the search for new ones', () => {
    const { world } = held();
    const counts = run(world, 0.1, () => world.contacts.count);
    expect(counts[0]).toBeGreaterThan(0);
    expect(counts.at(-1)).toBe(counts[0]);
  });

  test('take up a change of friction at once', () => {
    const { world, bodyIds } = held();
    setTraits(world, bodyIds[0], { friction: 0 });
    run(world, 0.1);
    expect(motionOf(world, bodyIds[0]).vx).toBeCloseTo(0.1 * SIDEWAYS, 2);
    expect(motionOf(world, bodyIds[1]).speed).toBeLessThan(0.005);
  });

  test('do not point to the wrong particles after a body is removed', () => {
    const { world, bodyIds } = held();
    removeBody(world, bodyIds[0]);
    expect(Math.max(...run(world, 0.2, () => motionOf(world, bodyIds[1]).speed))).toBeLessThan(0.005);
  });
});

test('a tip that turns inside out for a moment is not flung over a corner that it is clear of', () => {
  const wedge = [
    [-0.03, 0.03],
    [-1, 0.9],
    [-0.9, 1],
  ];
  const { world } = worldOf({
    gravity: [0, 0],
    terrain: [{ outline: rectangle(0, -1, 1, 0) }],
    bodies: [{ outline: wedge }],
  });
  run(world, 1 / 60);
  const { particles, pairs, contacts, bodies } = world;
  const { x, y, next, previous } = particles;
  const tip = x.findIndex((value, i) => i >= bodies.first[0] && value > -0.1);
  const [one, other] = [next[tip], previous[tip]];
  [x[one], y[one], x[other], y[other]] = [x[other], y[other], x[one], y[one]];
  const pair = pairs.b.indexOf(TERRAIN);
  updateNormals(world, pair);

  const atTip = [...contacts.edge.subarray(0, contacts.count).keys()].filter((row) => contacts.side[row] < 0);
  expect(atTip.map((row) => contacts.gap[row])).toEqual([-Infinity]);
});
