import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bodyRings, buildWorld, validateLevel } from '../../../src/level/index.ts';
import { areaOf, boundingBox, isIn, withHoles } from '../../../src/math/index.ts';
import { MESH } from '../../../src/physics/index.ts';
import { dropPicture } from '../../../src/sandbox/index.ts';
import { glyphCutout, pictureCutout } from '../../../src/sandbox/shapes/cutouts.ts';
import { pixels, png } from '../../scenes/pictures.js';
import { expectReadable, open } from './bench.ts';

const [CLEAR, WHITE, GREEN] = [
  [0, 0, 0, 0],
  [255, 255, 255, 255],
  [90, 200, 40, 255],
];
const data = `data:image/png;base64,${png(1, 1, () => GREEN).toString('base64')}`;
const drawing = (paint, width = 96, height = 96) => ({ data, pixels: pixels(width, height, paint) });
const regionOf = ({ outline, holes }) => withHoles(outline, holes);
const radius = (x, y) => Math.hypot(x - 47.5, y - 47.5);

test('a cut-out is traced with its holes, in the colour that it mostly has', () => {
  const ring = pictureCutout(
    drawing((x, y) => (radius(x, y) < 40 && radius(x, y) > 20 ? GREEN : CLEAR)),
    2,
  );
  expect(ring.holes).toHaveLength(1);
  expect(ring.colour).toBe('lime');
  expect(
    [
      [0, 0],
      [0.75, 0],
      [1.1, 0],
    ].map((point) => isIn(regionOf(ring), point)),
  ).toEqual([false, true, false]);
  expect(ring.picture.width).toBeCloseTo((2 * 96) / 80, 1);
});

test('a plain background is left out, and the same colour within the subject is not', () => {
  const eye = pictureCutout(
    drawing((x, y) => (radius(x, y) < 40 && radius(x, y) > 20 ? GREEN : WHITE)),
    2,
  );
  expect(eye.holes).toBeUndefined();
  expect(areaOf(regionOf(eye)) / Math.PI).toBeCloseTo(1.07, 1);
});

test('the top of a picture is the top of its jelly', () => {
  const tee = regionOf(
    pictureCutout(
      drawing((x, y) => (y < 20 || Math.abs(x - 48) < 10 ? GREEN : CLEAR)),
      2,
    ),
  );
  expect([isIn(tee, [0.8, 0.8]), isIn(tee, [0.8, -0.8])]).toEqual([true, false]);
});

test.each([
  ['a photograph', (x, y) => [2 * x, 4 * y, 90, 255]],
  ['a picture of one colour', () => GREEN],
])('%s becomes a card', (_, paint) => {
  const box = boundingBox(pictureCutout(drawing(paint, 96, 48), 2).outline);
  box.forEach((side, k) => expect(side).toBeCloseTo([-1.04, -0.54, 1.04, 0.54][k], 1));
});

test('any scatter of blots, hairs and dust becomes one body that bends', () => {
  const whole = (max) => fc.integer({ min: 1, max });
  const blots = fc.array(fc.tuple(whole(47), whole(47), whole(16), whole(16)), { minLength: 1, maxLength: 30 });
  const hasInk = (list, x, y) => list.some(([cx, cy, a, b]) => Math.hypot((x - cx) / a, (y - cy) / b) < 0.7);
  fc.assert(
    fc.property(blots, fc.constantFrom(1.1, 3, 11), (list, size) => {
      const { outline, holes } = pictureCutout(
        drawing((x, y) => (hasInk(list, x, y) ? GREEN : CLEAR), 48, 48),
        size,
      );
      const { world } = buildWorld(validateLevel({ format: 2, bodies: [{ outline, holes }] }));
      expect(world.bodies.kind[0]).toBe(MESH);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('a blank picture says so, and a scene holds a picture once however often it is dropped', () => {
  const { sandbox, told, use } = open();
  dropPicture(
    sandbox,
    drawing(() => CLEAR),
    [0, 3],
  );
  expect(told).toEqual([expect.stringMatching(/blank/)]);
  dropPicture(
    sandbox,
    drawing(() => GREEN),
    [0, 3],
  );
  use('picture', [[5, 3]]);
  expect([sandbox.level.bodies.length, sandbox.level.pictures.length]).toEqual([2, 1]);
  expectReadable(sandbox.level);
});

const glyph = (paint) => ({ ...drawing(paint), text: '?', capital: 80, baseline: 8, isEmoji: false });

test('an accent is tied to its letter', () => {
  const isInk = (x, y) => Math.abs(x - 48) < 10 && ((y > 2 && y < 18) || (y > 28 && y < 88));
  const letter = glyphCutout(
    glyph((x, y) => (isInk(x, y) ? WHITE : CLEAR)),
    1.6,
  );
  expect(letter.picture).toBeUndefined();
  expect(bodyRings(letter)).toHaveLength(1);
  const [, bottom, , top] = boundingBox(letter.outline);
  expect(bottom).toBeCloseTo(0, 1);
  expect(top).toBeCloseTo(1.7, 1);
});

test('a glyph too fine to cast is printed on its jelly, and so is one with colours', () => {
  const isInside = (x, y) => radius(x, y) < 40;
  expect(
    glyphCutout(
      glyph((x, y) => (isInside(x, y) && y % 8 < 4 ? WHITE : CLEAR)),
      1.6,
    ).picture,
  ).toBeDefined();
  expect(
    glyphCutout(
      glyph((x, y) => (isInside(x, y) ? GREEN : CLEAR)),
      1.6,
    ).picture,
  ).toBeDefined();
});
