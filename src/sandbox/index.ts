export { spellable, wordOutlines } from './shapes/letters.ts';
