import { distance } from 'fastest-levenshtein';

/** What to say after an unknown word: the likely one, or else all that are known. */
export function suggest(word: string, known: readonly string[]): string {
  const typed = word.slice(0, 40).toLowerCase();
  const slips = (candidate: string) => distance(typed, candidate.toLowerCase());
  const nearest = known.toSorted((a, b) => slips(a) - slips(b)).at(0);
  if (nearest === undefined) return 'there are none';
  if (slips(nearest) <= Math.max(2, nearest.length / 3)) return `did you mean "${nearest}"?`;
  return `use one of ${known.slice(0, 24).join(', ')}`;
}
