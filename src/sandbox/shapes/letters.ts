// From a word to the outlines of jelly letters.
import {
  boundingBox,
  distance,
  grow,
  lerp,
  paint,
  type Point,
  type Polygon,
  signedArea,
  simplify,
  subdivide,
} from '../../math/index.ts';
import { ALPHABET } from './alphabet.ts';
import { tidyPoint } from './tidy.ts';

// In the alphabet's grid.
const BRUSH = 1.85;
const HEIGHT = 10 + 2 * BRUSH;
const BEND = 3.4;
const SHORTEST_EDGE = 0.35;
const ROUGHNESS = 0.1;
const CROOK = 0.45;
const PARTICLE_SPACING = 1.4;
const LETTER_GAP = 0.9;
const SPACE = 5;

const BEND_PIECES = 8;

const between = (a: Point, b: Point, share: number): Point => [lerp(a[0], b[0], share), lerp(a[1], b[1], share)];

function traceLine(line: string): Point[] {
  const words = line.trim().split(' ');
  const points = words.map((word): Point => [parseFloat(word), parseFloat(word.split(',')[1])]);
  return points.flatMap((point, k) => {
    if (!words[k].endsWith('~')) return [point];
    // Two bends share the side between them.
    const [from, to] = [k - 1, k + 1].map((next) =>
      between(point, points[next], Math.min(words[next].endsWith('~') ? 0.5 : 1, BEND / distance(point, points[next]))),
    );
    return Array.from({ length: BEND_PIECES + 1 }, (_, piece) => {
      const share = piece / BEND_PIECES;
      return between(between(from, point, share), between(point, to, share), share);
    });
  });
}

/** The outline, and then any holes. */
function traceGlyph(glyph: string): Polygon[] {
  const inked = grow(paint(glyph.split('|').map(traceLine), BRUSH + CROOK), -CROOK);
  return inked
    .toSorted((a, b) => signedArea(b) - signedArea(a))
    .map((ring) => {
      const corners = simplify(ring, ROUGHNESS);
      const spaced = corners.filter((point, k) => distance(point, corners[(k + 1) % corners.length]) > SHORTEST_EDGE);
      return subdivide(spaced, PARTICLE_SPACING);
    });
}

/** The part of a text that the alphabet can spell: capitals without their accents, digits and spaces. */
export const spellable = (text: string): string =>
  text
    .toUpperCase()
    .normalize('NFD')
    .replace(/[^A-Z0-9 ]/g, '')
    .trim();

/** A body's shape for each letter, `height` metres tall. The middle of the word's baseline is at `foot`. */
export function wordFigures(text: string, foot: Point, height: number): { outline: Polygon; holes?: Polygon[] }[] {
  let pen = 0;
  const letters = spellable(text)
    .split('')
    .flatMap((character) => {
      const glyph = ALPHABET[character];
      if (glyph === undefined) {
        pen += SPACE;
        return [];
      }
      const rings = traceGlyph(glyph);
      const [left, , right] = boundingBox(rings[0]);
      const shift = pen - left;
      pen += right - left + LETTER_GAP;
      return [rings.map((ring) => ring.map(([x, y]): Point => [x + shift, y + BRUSH]))];
    });
  const [middle, scale] = [(pen - LETTER_GAP) / 2, height / HEIGHT];
  return letters.map((rings) => {
    const [outline, ...holes] = rings.map((ring) =>
      ring.map(([x, y]) => tidyPoint([foot[0] + (x - middle) * scale, foot[1] + y * scale])),
    );
    return { outline, holes: holes.length > 0 ? holes : undefined };
  });
}
