// A pair that has hardly moved takes its contacts over from the last tick, so a calm pile skips the narrow phase.
import { TERRAIN } from '../bodies/tables.ts';
import { CACHE_TICKS } from '../tuning.ts';
import type { World } from '../world.ts';
import { isEasing } from './contacts.ts';
import { CLEAR, type Manifolds, SELF } from './tables.ts';

/** Replaced contacts stay in the table until all are forgotten, which is early if there are this many a particle. */
const MOST_CONTACTS = 1.5;

export function clearContactCacheIfDue(world: World): void {
  const isFull = world.contacts.count > MOST_CONTACTS * world.particles.count;
  if (isFull || world.ticks % CACHE_TICKS === 0) clearContactCache(world);
}

export function clearContactCache({ bodies, contacts, contactCache }: World): void {
  contacts.count = contactCache.count = 0;
  for (let body = 0; body < bodies.count; body++) bodies.firstCached[body] = -1;
}

/** Gives each of the island's pairs what it had at the end of the last tick, unless a body was changed since. */
export function loadCachedContacts({ bodies, pairs, contactCache, ticks }: World): void {
  const { firstCached, changedAt } = bodies;
  for (let pair = 0; pair < pairs.count; pair++) {
    const a = pairs.a[pair];
    const b = pairs.b[pair];
    let row = firstCached[a];
    while (row >= 0 && contactCache.b[row] !== b) row = contactCache.next[row];
    pairs.cached[pair] = row;
    if (row < 0 || contactCache.tick[row] !== ticks - 1) continue;
    if (changedAt[a] >= ticks - 1 || (b !== TERRAIN && changedAt[b] >= ticks - 1)) continue;
    copyManifold(contactCache, row, pairs, pair);
  }
}

/** Pairs that are recovering are left out, since their contacts depend on the time as well as on the pose. */
export function cacheContacts(world: World): void {
  const { bodies, pairs, contactCache } = world;
  contactCache.reserve(pairs.count);
  for (let pair = 0; pair < pairs.count; pair++) {
    const a = pairs.a[pair];
    const isSound = pairs.state[pair] === CLEAR || (pairs.state[pair] === SELF && !bodies.untangling[a]);
    if (!isSound || isEasing(world, pair)) continue;
    let row = pairs.cached[pair];
    if (row < 0) {
      row = contactCache.count++;
      contactCache.b[row] = pairs.b[pair];
      contactCache.next[row] = bodies.firstCached[a];
      bodies.firstCached[a] = row;
    }
    contactCache.tick[row] = world.ticks;
    copyManifold(pairs, pair, contactCache, row);
  }
}

function copyManifold(from: Manifolds, fromRow: number, to: Manifolds, toRow: number): void {
  to.firstContact[toRow] = from.firstContact[fromRow];
  to.endContact[toRow] = from.endContact[fromRow];
  to.slack[toRow] = from.slack[fromRow];
  to.drift[toRow] = from.drift[fromRow];
  to.impactSpeed[toRow] = from.impactSpeed[fromRow];
  to.sticky[toRow] = from.sticky[fromRow];
}
