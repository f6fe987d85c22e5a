// A pair that has hardly moved takes its contacts over from the last tick, so a calm pile skips the narrow phase.
import { TERRAIN } from '../bodies/tables.ts';
import { MEMORY_TICKS } from '../tuning.ts';
import type { World } from '../world.ts';
import { isEasing } from './contacts.ts';
import { CLEAR, SELF } from './tables.ts';

/** Replaced contacts stay in the table until all are forgotten, which is early if there are this many a particle. */
const MOST_CONTACTS = 1.5;

export function forgetContactsIfDue(world: World): void {
  const isFull = world.contacts.count > MOST_CONTACTS * world.particles.count;
  if (isFull || world.ticks % MEMORY_TICKS === 0) forgetContacts(world);
}

export function forgetContacts({ bodies, contacts, memories }: World): void {
  contacts.count = memories.count = 0;
  for (let body = 0; body < bodies.count; body++) bodies.firstMemory[body] = -1;
}

/** Gives each of the island's pairs what it had at the end of the last tick, unless a body was changed since. */
export function recallContacts({ bodies, pairs, memories, ticks }: World): void {
  const { firstMemory, changedAt } = bodies;
  for (let pair = 0; pair < pairs.count; pair++) {
    const a = pairs.a[pair];
    const b = pairs.b[pair];
    let row = firstMemory[a];
    while (row >= 0 && memories.b[row] !== b) row = memories.next[row];
    pairs.memory[pair] = row;
    if (row < 0 || memories.tick[row] !== ticks - 1) continue;
    if (changedAt[a] >= ticks - 1 || (b !== TERRAIN && changedAt[b] >= ticks - 1)) continue;
    pairs.firstContact[pair] = memories.firstContact[row];
    pairs.endContact[pair] = memories.endContact[row];
    pairs.slack[pair] = memories.slack[row];
    pairs.drift[pair] = memories.drift[row];
    pairs.squashSpeed[pair] = memories.squashSpeed[row];
    pairs.impactSpeed[pair] = memories.impactSpeed[row];
    pairs.sticky[pair] = memories.sticky[row];
  }
}

/** Pairs that are recovering are left out, since their contacts depend on the time as well as on the pose. */
export function rememberContacts(world: World): void {
  const { bodies, pairs, memories } = world;
  memories.reserve(pairs.count);
  for (let pair = 0; pair < pairs.count; pair++) {
    const a = pairs.a[pair];
    const isSound = pairs.state[pair] === CLEAR || (pairs.state[pair] === SELF && !bodies.mending[a]);
    if (!isSound || isEasing(world, pair)) continue;
    let row = pairs.memory[pair];
    if (row < 0) {
      row = memories.count++;
      memories.b[row] = pairs.b[pair];
      memories.next[row] = bodies.firstMemory[a];
      bodies.firstMemory[a] = row;
    }
    memories.tick[row] = world.ticks;
    memories.firstContact[row] = pairs.firstContact[pair];
    memories.endContact[row] = pairs.endContact[pair];
    memories.slack[row] = pairs.slack[pair];
    memories.drift[row] = pairs.drift[pair];
    memories.squashSpeed[row] = pairs.squashSpeed[pair];
    memories.impactSpeed[row] = pairs.impactSpeed[pair];
    memories.sticky[row] = pairs.sticky[pair];
  }
}
