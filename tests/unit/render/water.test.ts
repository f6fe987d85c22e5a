import { expect, test } from 'vitest';
import { buildWorld, FORMAT, validateLevel } from '../../../src/level/index.ts';
import { boundingBox, signedArea } from '../../../src/math/index.ts';
import { placeDrop } from '../../../src/physics/index.ts';
import { SURFACE, WaterField } from '../../../src/render/water/field.ts';
import { BUBBLE, DROPLET, SPECK_FLOATS, Spray } from '../../../src/render/water/spray.ts';
import { traceSurface } from '../../../src/render/water/surface.ts';

const box = (x, y, width, height) => ({ outline: { box: [x, y], width, height } });

/** From x = -3 to 3, with its floor at 0. */
const TUB = [box(0, -0.5, 20, 1), box(-3.25, 1.5, 0.5, 3), box(3.25, 1.5, 0.5, 3)];
const POOL = { terrain: TUB, water: [box(0, 1, 6, 2)] };

function look(keys, { prepare = () => {}, visible = [-50, -50, 50, 50] } = {}) {
  const { world } = buildWorld(validateLevel({ format: FORMAT, ...keys }));
  prepare(world);
  const [field, spray] = [new WaterField(), new Spray()];
  const isInView = field.update(world, 1, visible);
  if (isInView) spray.update(world, field);
  const at = (layer, x, y) => field.grid.sample(field[layer], field.grid.across(x, y), field.grid.up(x, y));
  const isWet = (x, y) => at('wetness', x, y) > SURFACE;
  const levelAt = (x, y = 0.02) => (isWet(x, y) ? levelAt(x, y + 0.005) : y);
  const kinds = Array.from({ length: spray.count }, (_, k) => spray.specks[SPECK_FLOATS * (k + 1) - 1]);
  return { field, isInView, at, isWet, levelAt, kinds };
}

test('a pool is drawn at its true level, right up to the walls, and darker with depth', () => {
  const { levelAt, at, kinds } = look(POOL);
  for (const x of [-2.95, -1, 0, 2, 2.95]) expect(Math.abs(levelAt(x) - 2), `at ${x}`).toBeLessThan(0.1);
  for (const y of [0.2, 1, 1.6]) expect(Math.abs(at('depth', 0, y) - (levelAt(0) - y))).toBeLessThan(0.15);
  expect(kinds).toEqual([]);
});

test('water is drawn over what is in it, and no air is drawn in the cracks', () => {
  const bodies = [box(-2.2, 0.55, 1.5, 1), box(-0.9, 0.55, 1, 1), box(1.5, 2, 1.6, 1.2)];
  const { field, isWet, levelAt } = look({ ...POOL, bodies });
  expect([isWet(-2.2, 0.5), isWet(-1.42, 0.5), isWet(-2.97, 0.03)]).toEqual([true, true, true]);
  expect(levelAt(1.5)).toBeCloseTo(levelAt(0), 1);
  expect(traceSurface(field)).toHaveLength(1);
});

test('a body stays dry beyond a wall, and on the far side of a dam', () => {
  const { isWet } = look({
    terrain: TUB,
    water: [box(-1.5, 1, 3, 2)],
    bodies: [box(-4, 0.5, 1, 1), box(0.8, 1.3, 1.6, 2.5)],
  });
  expect([isWet(-3.8, 0.5), isWet(0.8, 1)]).toEqual([false, false]);
});

test('the level through a body lies square to gravity', () => {
  const { isWet } = look({ gravity: [-9, 0], water: [box(-1, 0, 2, 6)], bodies: [box(0, 0, 1.6, 1.6)] });
  expect([isWet(-0.4, 0), isWet(0.4, 0)]).toEqual([true, false]);
});

test('one layer of drops is a thin puddle', () => {
  const { levelAt } = look({ terrain: TUB, water: [box(0, 0.08, 6, 0.16)] });
  expect(levelAt(0)).toBeGreaterThan(0.1);
  expect(levelAt(0)).toBeLessThan(0.2);
});

test('a lone drop is a droplet, and water foams where it collides but not where it moves as one', () => {
  expect(look(POOL, { prepare: (world) => placeDrop(world, [0, 5]) }).kinds).toEqual([DROPLET]);
  const moving = (speed) => ({ prepare: ({ water }) => water.x.forEach((x, k) => (water.vx[k] = speed(x))) });
  expect(
    look(
      POOL,
      moving(() => 3),
    ).kinds,
  ).not.toContain(BUBBLE);
  expect(
    look(
      POOL,
      moving((x) => -3 * Math.sign(x)),
    ).kinds,
  ).toContain(BUBBLE);
});

test('a falling stream narrows, and its rows are not drawn as rungs', () => {
  const pour = (world) => {
    for (let time = 0; time < 0.7; time += 0.16 / 3)
      for (const x of [-0.16, 0, 0.16]) placeDrop(world, [x, -3 * time - 4.9 * time ** 2], [0, -3 - 9.8 * time]);
  };
  const { field, isWet } = look({}, { prepare: pour });
  const halfWidth = (y, x = 0) => (isWet(x, y) ? halfWidth(y, x + 0.005) : x);
  expect(traceSurface(field)).toHaveLength(1);
  expect(halfWidth(-3.5)).toBeGreaterThan(0);
  expect(halfWidth(-3.5)).toBeLessThan(0.5 * halfWidth(-0.3));
});

test('a real hollow is traced, and winds the other way', () => {
  const water = [box(0, 0.5, 4, 1), box(0, 3.5, 4, 1), box(-1.5, 2, 1, 2), box(1.5, 2, 1, 2)];
  const outlines = traceSurface(look({ water }).field).toSorted((a, b) => signedArea(a) - signedArea(b));
  expect(outlines.map((outline) => Math.sign(signedArea(outline)))).toEqual([-1, 1]);
  expect(boundingBox(outlines[0]).map(Math.round)).toEqual([-1, 1, 1, 3]);
});

test('water out of sight is not drawn, and drops far apart do not make the grid huge', () => {
  expect(look(POOL, { visible: [20, 20, 30, 30] }).isInView).toBe(false);
  const { field, kinds } = look(
    {
      water: [
        {
          drops: [
            [0, 0],
            [9000, 9000],
          ],
        },
      ],
    },
    { visible: [-1e4, -1e4, 1e4, 1e4] },
  );
  expect([field.grid.size < 50_000, kinds]).toEqual([true, [DROPLET, DROPLET]]);
});
