// This runs before anything is installed, so it reads the range itself: terms `^major.minor.0` and `>=major`, joined by `||`.

/** Says in one line why this version of Node will not do, or returns nothing. */
export function nodeComplaint(version, range) {
  const [major, minor] = version.split('.').map(Number);
  const terms = range.split('||').map((term) => {
    const [first, from = 0] = term.match(/\d+/g).map(Number);
    return term.includes('>=')
      ? { fits: major >= first, words: `${first} and later` }
      : { fits: major === first && minor >= from, words: `${first} (from ${first}.${from})` };
  });
  if (terms.some(({ fits }) => fits)) return undefined;
  const choices = new Intl.ListFormat('en', { type: 'disjunction' }).format(terms.map(({ words }) => words));
  return `Squidge needs Node ${choices}, and this is Node ${version}.`;
}
