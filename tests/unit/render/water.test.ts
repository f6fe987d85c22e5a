import { expect, test } from 'vitest';
import { boundingBox, signedArea } from '../../../src/math/index.ts';
import { DROP_SPACING, placeDrop, World } from '../../../src/physics/index.ts';
import { WaterSurface } from '../../../src/render/water/surface.ts';

function trace(drops, visible = [-50, -50, 50, 50]) {
  const world = new World();
  for (const drop of drops) placeDrop(world, drop);
  const outlines = new WaterSurface().trace(world.water, 1, visible);
  return outlines.map((flat) => Array.from({ length: flat.length / 2 }, (_, k) => [flat[2 * k], flat[2 * k + 1]]));
}

const block = (across, up) =>
  Array.from({ length: across * up }, (_, k) => [DROP_SPACING * (k % across), DROP_SPACING * Math.floor(k / across)]);

test('a pool is one outline with a flat top, a little outside its drops', () => {
  const outlines = trace(block(30, 10));
  expect(outlines).toHaveLength(1);
  const top = outlines[0].filter(([x, y]) => x > 1 && x < 3.5 && y > 1).map(([, y]) => y - 9 * DROP_SPACING);
  expect(Math.max(...top) - Math.min(...top)).toBeLessThan(0.005);
  expect(top[0]).toBeGreaterThan(DROP_SPACING / 2);
  expect(top[0]).toBeLessThan(1.5 * DROP_SPACING);
});

test('a lone drop is a droplet of its own, and a hollow winds the other way', () => {
  const ring = block(20, 20).filter(([x, y]) => Math.hypot(x - 1.5, y - 1.5) > 0.7);
  const outlines = trace([...ring, [8, 8]]).sort((a, b) => signedArea(a) - signedArea(b));
  expect(outlines.map((outline) => Math.sign(signedArea(outline)))).toEqual([-1, 1, 1]);
  const [left, , right] = boundingBox(outlines[1]);
  expect((left + right) / 2).toBeCloseTo(8, 1);
});

test('water out of sight is not traced, and drops far apart do not make the grid huge', () => {
  expect(trace(block(5, 5), [20, 20, 30, 30])).toEqual([]);
  expect(
    trace([...block(5, 5), ...block(5, 5).map(([x, y]) => [x + 9000, y + 9000])], [-1e4, -1e4, 1e4, 1e4]),
  ).toHaveLength(2);
});
