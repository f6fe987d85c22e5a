// The keys that make a level a puzzle.
import { LIMITS } from '../limits.ts';
import { optional, text } from './values.ts';

export const puzzleKeys = {
  idea: optional(text(LIMITS.text), 'The one thing that the puzzle asks the player to notice, in a sentence.'),
};
