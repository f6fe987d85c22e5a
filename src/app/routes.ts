export interface Route {
  readonly name: 'title' | 'map' | 'play' | 'ending' | 'sandbox' | 'cloth' | 'learn' | 'unknown';
  /** The part of the hash before `?`. */
  readonly path: string;
  /** The level, in `#/play/<id>`. */
  readonly id: string;
  readonly query: URLSearchParams;
}

/** The routes that have no id, by their path. */
export const PLAIN = new Map<string, Route['name']>([
  ['', 'title'],
  ['play', 'map'],
  ['ending', 'ending'],
  ['sandbox', 'sandbox'],
  ['cloth', 'cloth'],
  ['learn', 'learn'],
]);

export function parseRoute(hash: string): Route {
  const mark = hash.includes('?') ? hash.indexOf('?') : hash.length;
  const path = hash.slice(0, mark).replace(/^#?\/?|\/$/g, '');
  const query = new URLSearchParams(hash.slice(mark + 1));
  const id = /^play\/([^/]+)$/.exec(path)?.[1] ?? '';
  return { name: id ? 'play' : (PLAIN.get(path) ?? 'unknown'), path, id, query };
}

export const hashOf = (path: string, query: URLSearchParams): string =>
  query.toString() ? `#/${path}?${query.toString()}` : `#/${path}`;
