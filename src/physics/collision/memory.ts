// A pair that has hardly moved takes its contacts over from the last tick, so a calm pile skips the narrow phase.
import { TERRAIN } from '../bodies/tables.ts';
import { MEMORY_TICKS } from '../tuning.ts';
import type { World } from '../world.ts';
import { isEasing } from './contacts.ts';
import { CLEAR, type Findings, SELF } from './tables.ts';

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
    copyFindings(memories, row, pairs, pair);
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
    copyFindings(pairs, pair, memories, row);
  }
}

function copyFindings(from: Findings, fromRow: number, to: Findings, toRow: number): void {
  to.firstContact[toRow] = from.firstContact[fromRow];
  to.endContact[toRow] = from.endContact[fromRow];
  to.slack[toRow] = from.slack[fromRow];
  to.drift[toRow] = from.drift[fromRow];
  to.squashSpeed[toRow] = from.squashSpeed[fromRow];
  to.impactSpeed[toRow] = from.impactSpeed[fromRow];
  to.sticky[toRow] = from.sticky[fromRow];
}
