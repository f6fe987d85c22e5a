// Seeded properties over random shapes and throws. `npm run soak` runs the same ones for much longer.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeSettings } from '../../../src/physics/index.ts';
import { room } from '../../scenes/rooms.js';
import { at, HOOK, HORSESHOE, rectangle, regular, slab, STAR } from '../../scenes/shapes.js';
import { faults } from '../../scenes/verdict.js';
import { figure, frameOf, run, totals, WEIGHTLESS, worldOf } from './support.ts';
import { IS_SOAK } from '../soak.ts';

const RUNS = { seed: Number(process.env.SQUIDGE_SEED ?? 1), numRuns: IS_SOAK ? 600 : 15, endOnFailure: true };
const TIME_LIMIT = IS_SOAK ? 0 : undefined;

/** Evenly spread, unlike fc.double, which favours numbers near zero. */
const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 10_000 })).map((step) => low + ((high - low) * step) / 10_000);
const angle = between(0, 2 * Math.PI);
const vector = (length) => fc.tuple(length, angle).map(([x, turn]) => at(0, 0, [[x, 0]], turn)[0]);

const shape = fc.oneof(
  fc.tuple(between(0.15, 0.8), fc.integer({ min: 3, max: 30 })).map((sizes) => regular(...sizes)),
  fc.tuple(between(0.3, 1.2), between(0.3, 1.2)).map((sizes) => slab(...sizes)),
  between(0.1, 0.25).map((thickness) => slab(1.6, thickness)),
  fc
    .array(between(0.4, 0.85), { minLength: 6, maxLength: 16 })
    .map((radii) => radii.map((radius, k) => regular(radius, radii.length)[k])),
  fc.constantFrom(STAR, HORSESHOE, HOOK, rectangle(-0.4, -0.3, 0.4, 0.3), rectangle(-0.8, -0.05, 0.8, 0.05)),
);

/** Up to nine bodies, apart from each other in a room 6 m square, each thrown some way. */
const throws = (topSpeed) =>
  fc
    .array(fc.tuple(shape, angle, vector(between(0, topSpeed)), between(-5, 5)), {
      minLength: 1,
      maxLength: 9,
      size: 'max',
    })
    .map((all) =>
      all.map(([outline, turn, velocity, spin], k) => ({
        outline: at(1 + 2 * (k % 3), 1 + 2 * Math.floor(k / 3), outline, turn),
        velocity,
        spin,
      })),
    );

const moved = (things, [x, y]) => things.map((thing) => ({ ...thing, outline: at(x, y, thing.outline) }));

test.each([10, 200])(
  'thrown at up to %i m/s, anywhere and under any gravity, bodies stay whole and inside, and gain no energy',
  (topSpeed) => {
    const property = fc.property(
      throws(topSpeed),
      vector(between(0, 20)),
      vector(between(0, 50_000)),
      (bodies, gravity, place) => {
        const scene = room(6, 6, { wall: 0.05, gravity, bodies });
        const { world, bodyIds } = worldOf({
          gravity,
          terrain: moved(scene.level.terrain, place),
          bodies: moved(bodies, place),
        });
        const look = () =>
          faults(
            scene,
            frameOf(world, bodyIds).map((flat) => flat.map((value, k) => value - place[k % 2])),
          );
        const { energy, mass } = totals(world);
        run(world, 5, (tick) => {
          // A NaN fails this too.
          expect((totals(world).energy - energy) / mass).toBeLessThan(0.01);
          if (tick > 30 && tick % 10) return;
          const { escaped, overlap } = look();
          expect(escaped).toBe(0);
          expect(overlap).toBeLessThan(0.05);
        });
        expect(look()).toMatchObject({ escaped: 0, tangled: 0, overlap: 0 });

        // Things may still be landing on each other. For a ball 1 m wide, a dent of 5 mm all round is 2% of its area.
        const { restArea, restPerimeter } = world.bodies;
        const dents = bodyIds.map((id, row) => Math.abs(figure(world, id).area - restArea[row]) / restPerimeter[row]);
        expect(Math.max(...dents)).toBeLessThan(0.005);
        changeSettings(world, { ...WEIGHTLESS, airDrag: 5 });
        // A bent plank goes on pushing its neighbours while it straightens.
        run(world, 4);
        expect(look().areaError).toBeLessThan(0.001);
      },
    );
    fc.assert(property, RUNS);
  },
  TIME_LIMIT,
);

test(
  'in free flight, collisions keep linear momentum exactly and angular momentum closely',
  () => {
    const property = fc.property(throws(10), (bodies) => {
      const { world } = worldOf({ ...WEIGHTLESS, bodies: moved(bodies, [-3, -3]) }, { sleeping: false });
      const before = totals(world);
      run(world, 3);
      const after = totals(world);
      expect([after.px, after.py]).toEqual([expect.closeTo(before.px, 8), expect.closeTo(before.py, 8)]);
      // Against the angular momentum of all the mass at the bodies' mean speed on an arm of a metre.
      expect(Math.abs(after.angular - before.angular) / Math.sqrt(2 * before.energy * before.mass + 1e-9)).toBeLessThan(
        0.02,
      );
    });
    fc.assert(property, RUNS);
  },
  TIME_LIMIT,
);
