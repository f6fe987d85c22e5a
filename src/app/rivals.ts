// The ghosts that can be raced, and the links that carry them.
import { type Outfit, outfitOf, packTrail, type Trail, TrailError, unpackTrail } from '../game/index.ts';
import type { BestRun } from './progress.ts';
import { hashOf } from './routes.ts';

export interface Rival {
  readonly who: 'best' | 'friend';
  readonly trail: Trail;
  readonly outfit: Outfit;
}

/** The address, on the site of `page`, that opens a level with a run to race. */
export function challengeLink(page: string, id: string, trail: Trail, { flavour, hat }: Outfit): string {
  // The ghost comes last, since it alone can tell when the link has been cut short.
  const query = new URLSearchParams({ flavour, ...(hat && { hat }), ghost: packTrail(trail) });
  return page.split('#')[0] + hashOf(`play/${id}`, query);
}

/** `tell` hears why a ghost cannot be read. */
export function readTrail(
  packed: string | null | undefined,
  whose: string,
  tell: (text: string) => void,
): Trail | undefined {
  try {
    return typeof packed === 'string' ? unpackTrail(packed) : undefined;
  } catch (error) {
    if (!(error instanceof TrailError)) throw error;
    tell(`The ghost ${whose} ${error.message}. The level plays without it.`);
    return undefined;
  }
}

/** The friend in a link, or else the player's own best run. */
export function findRival(
  query: URLSearchParams,
  best: BestRun | undefined,
  tell: (text: string) => void,
): Rival | undefined {
  const read = (who: Rival['who'], packed: string | null | undefined, outfit: Outfit, whose: string) => {
    const trail = readTrail(packed, whose, tell);
    return trail && { who, trail, outfit };
  };
  return (
    read('friend', query.get('ghost'), outfitOf(Object.fromEntries(query)), 'in this link') ??
    read('best', best?.trail, outfitOf(best ?? {}), 'of your best run')
  );
}
