// From a word to the outlines of jelly letters.
import {
  boundingBox,
  type Box,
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

export const isInAlphabet = (text: string): boolean => /^[A-Za-z0-9 ]*$/.test(text);

type Letter = { outline: Polygon; holes?: Polygon[] };

const letterOf = ([outline, ...holes]: readonly Polygon[]): Letter => ({
  outline,
  holes: holes.length > 0 ? holes : undefined,
});

/** A letter `height` metres tall, standing on y = 0, if the alphabet has it. */
export function letterFigure(character: string, height: number): Letter | undefined {
  const glyph = ALPHABET[character.toUpperCase()];
  if (glyph === undefined) return undefined;
  const scale = height / HEIGHT;
  return letterOf(traceGlyph(glyph).map((ring) => ring.map(([x, y]) => [scale * x, scale * (y + BRUSH)])));
}

/** How far to move each of some boxes across, to set them in a row about x = 0. A missing one is a space. */
export function inRow(boxes: readonly (Box | undefined)[], height: number): number[] {
  const [gap, space] = [LETTER_GAP, SPACE].map((width) => (width * height) / HEIGHT);
  let pen = 0;
  const shifts = boxes.map((box) => {
    const shift = pen - (box?.[0] ?? 0);
    pen += box ? box[2] - box[0] + gap : space;
    return shift;
  });
  return shifts.map((shift) => shift - (pen - gap) / 2);
}

/** A body's shape for each letter, `height` metres tall. The middle of the word's baseline is at `foot`. */
export function wordFigures(text: string, [footX, footY]: Point, height: number): Letter[] {
  const letters = text.split('').map((character) => letterFigure(character, height));
  const shifts = inRow(
    letters.map((letter) => letter && boundingBox(letter.outline)),
    height,
  );
  return letters.flatMap((letter, k) => {
    const place = ([x, y]: Point) => tidyPoint([footX + shifts[k] + x, footY + y]);
    return letter ? letterOf([letter.outline, ...(letter.holes ?? [])].map((ring) => ring.map(place))) : [];
  });
}
