// Bytes as a word that can stand in a link: URL-safe base 64.

export function toLetters(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Reads a version, a dot and letters. There are no bytes if the word is not of that form. */
export function fromLetters(word: string): { version: number; bytes?: Uint8Array } {
  // A link at the end of a sentence is often copied with the full stop or the bracket.
  const [, digits = '', letters = ''] = /^(\d+)\.([\w-]+)[\s.,;:!?)\]>"']*$/.exec(word) ?? [];
  const version = Number(digits);
  if (version < 1 || letters.length % 4 === 1) return { version };
  const binary = atob(letters.replaceAll('-', '+').replaceAll('_', '/'));
  return { version, bytes: Uint8Array.from(binary, (character) => character.charCodeAt(0)) };
}
