import type { Point } from '../../math/index.ts';
import type { Sandbox } from '../sandbox.ts';
import { wordFigures } from '../shapes/letters.ts';
import { addBodies } from './add.ts';
import type { Tool } from './tool.ts';

/** Letters are thin for their size, so they are made this much taller than a shape is wide. */
const TALLER = 1.5;

export function dropWord(sandbox: Sandbox, [x, y]: Point): void {
  const height = TALLER * sandbox.choices.size;
  const letters = wordFigures(sandbox.choices.word, [x, y - height / 2], height);
  if (letters.length > 0) addBodies(sandbox, letters);
  else sandbox.tell('Type a word first. The jelly alphabet has A to Z and 0 to 9.');
}

export const wordTool: Tool = {
  label: 'Word',
  hint: 'Type a word, then tap where it should drop.',
  key: 'T',
  choices: ['word', 'size', 'material'],
  begin(sandbox, { at }) {
    dropWord(sandbox, at);
    return {};
  },
};
