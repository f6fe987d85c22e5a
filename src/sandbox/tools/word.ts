import { bodyOutline } from '../../level/index.ts';
import { boundingBox, type Point } from '../../math/index.ts';
import type { Sandbox } from '../sandbox.ts';
import { type Cutout, type Glyph, glyphCutout } from '../shapes/cutouts.ts';
import { inRow, isInAlphabet, letterFigure } from '../shapes/letters.ts';
import { addBodies, placedAt } from './add.ts';
import type { Tool } from './tool.ts';

/** Letters are thin for their size, so they are made this much taller than a shape is wide. */
const TALLER = 1.5;

const cutoutOf = (glyph: Glyph, height: number): Cutout | undefined =>
  letterFigure(glyph.text, height) ?? glyphCutout(glyph, height);

export function dropWord(sandbox: Sandbox, [x, y]: Point): void {
  const { size, word } = sandbox.choices;
  const height = TALLER * size;
  const text = word.trim().normalize();
  const cutouts = isInAlphabet(text)
    ? text.split('').map((letter) => letterFigure(letter, height))
    : sandbox.typeset(text).map((glyph) => cutoutOf(glyph, height));
  const shifts = inRow(
    cutouts.map((each) => each && boundingBox(bodyOutline(each.outline))),
    height,
  );
  const letters = cutouts.flatMap((each, k) => (each ? placedAt(each, [x + shifts[k], y - height / 2]) : []));
  if (letters.length > 0) addBodies(sandbox, letters);
  else sandbox.tell('Type a word first.');
}

export const wordTool: Tool = {
  label: 'Word',
  hint: 'Type a word or an emoji, then tap where it should drop.',
  key: 'T',
  choices: ['word', 'size', 'material'],
  begin(sandbox, { at }) {
    dropWord(sandbox, at);
    return {};
  },
};
