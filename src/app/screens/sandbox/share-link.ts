import { type Level, LevelError, packLevel } from '../../../level/index.ts';

/** In characters. Firefox neither makes nor opens an address of more than 2²⁰. */
const LONGEST_LINK = 1_000_000;

/** The address, on the site of `page`, that holds a level. Nothing, if it would be too long to open everywhere. */
export function shareLink(level: Level, page: string): string | undefined {
  try {
    // Joined as text, since `new URL` is what throws.
    const link = `${page.split('#')[0]}#/sandbox?link=${packLevel(level)}`;
    return link.length <= LONGEST_LINK ? link : undefined;
  } catch (error) {
    if (error instanceof LevelError) return undefined;
    throw error;
  }
}
