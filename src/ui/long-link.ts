/** Chat apps cut a message at about this many characters. */
const LONG_LINK = 2000;

/** A sentence of warning, if a link is long enough to need one. */
export const warningOf = ({ length }: string): string | undefined =>
  length > LONG_LINK
    ? `This link is long, at ${length.toLocaleString('en')} characters, and chat apps may cut it.`
    : undefined;
