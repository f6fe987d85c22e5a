/** The keys and indices that lead from the top of a level to a value. */
export type Path = readonly (string | number)[];

const showPath = (path: Path) =>
  path.map((key, depth) => (typeof key === 'number' ? `[${key}]` : depth > 0 ? `.${key}` : key)).join('');

/** Something wrong with a level. The message is one line: the place, then the cause. */
export class LevelError extends Error {
  override name = 'LevelError';

  constructor(
    readonly reason: string,
    readonly path: Path = [],
    /** Where in the text, counting from 1, if the level came from text. */
    readonly position?: { readonly line: number; readonly column: number },
    /** The key at fault, within the object that the path leads to. */
    readonly key?: string,
  ) {
    const place = [position && `line ${position.line}, column ${position.column}`, showPath(path)].filter(Boolean);
    // Keys and words come from the file, and may hold line breaks or terminal escapes.
    super([...place, reason].join(': ').replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' '));
  }
}

/** A user's word, quoted and cut to a length that fits a message. */
export const quote = (word: string): string => `"${word.length > 40 ? `${word.slice(0, 40)}…` : word}"`;
