import { distance } from 'fastest-levenshtein';

/** The known word that `word` is a slip of, if any is near enough. */
export function likelyWord(word: string, known: readonly string[]): string | undefined {
  const typed = word.slice(0, 40).toLowerCase();
  const slips = (candidate: string) => distance(typed, candidate.toLowerCase());
  const nearest = known.toSorted((a, b) => slips(a) - slips(b)).at(0);
  return nearest !== undefined && slips(nearest) <= Math.max(2, nearest.length / 3) ? nearest : undefined;
}

/** What to say after an unknown word: the likely one, or else all that are known. */
export function suggest(word: string, known: readonly string[]): string {
  const likely = likelyWord(word, known);
  if (likely !== undefined) return `did you mean "${likely}"?`;
  return known.length > 0 ? `use one of ${known.slice(0, 24).join(', ')}` : 'there are none';
}
