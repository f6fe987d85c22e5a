// Hysteresis: jelly gives back less than it took to squash it, however slowly that is done. So it comes to rest.
import { DRIVEN, MESH, TERRAIN } from '../bodies/tables.ts';
import { HYSTERESIS, ROLLING_RESISTANCE } from '../tuning.ts';
import type { World } from '../world.ts';
import { CLEAR } from './tables.ts';

/**
 * Rolling resistance is a couple against the relative spin of
 * two things that touch, of at most ROLLING_RESISTANCE × friction × thickness times their normal impulse.
 */
export function resistRolling({ bodies, pairs, pressedPairs, contacts, solving }: World): void {
  const { kind, spin, owedSpin, spread, thickness, mass } = bodies;
  for (let k = 0; k < pressedPairs.count; k++) {
    const pair = pressedPairs.items[k];
    if (pairs.state[pair] !== CLEAR) continue;
    const a = pairs.a[pair];
    const b = pairs.b[pair];
    const inverseMassA = kind[a] === DRIVEN ? 0 : 1 / mass[a];
    let relativeSpin = spin[a] + owedSpin[a] / spread[a];
    let inverseInertia = inverseMassA / spread[a];
    let inverseMassB = 0;
    let arm = thickness[a];
    if (b !== TERRAIN) {
      inverseMassB = kind[b] === DRIVEN ? 0 : 1 / mass[b];
      relativeSpin -= spin[b] + owedSpin[b] / spread[b];
      inverseInertia += inverseMassB / spread[b];
      arm = Math.min(arm, thickness[b]);
    }
    const impulse = pairs.push[pair] / solving.h;
    const most = ROLLING_RESISTANCE * contacts.friction[pairs.pushedContact[pair]] * arm * impulse;
    const couple = Math.max(-most, Math.min(most, relativeSpin / inverseInertia));
    owedSpin[a] -= couple * inverseMassA;
    if (b !== TERRAIN) owedSpin[b] += couple * inverseMassB;
  }
}

/**
 * Two loose bodies that press on each other resist closing and parting, by at most HYSTERESIS times that push. A pile
 * sways as one big jelly in which each body hardly changes shape, so shape damping alone would take a minute over it.
 */
export function resistSqueezing({ bodies, pairs, pressedPairs, solving }: World): void {
  const { pushX, pushY } = pairs;
  const { kind, pinCount, centreX, centreY, velocityX, velocityY, owedX, owedY, mass } = bodies;
  for (let k = 0; k < pressedPairs.count; k++) {
    const pair = pressedPairs.items[k];
    const a = pairs.a[pair];
    const b = pairs.b[pair];
    if (pairs.state[pair] !== CLEAR || pairs.bounced[pair]) continue;
    if (b === TERRAIN || (kind[a] !== MESH && kind[b] !== MESH) || pinCount[a] + pinCount[b] > 0) continue;
    // Along the line of their centres, which keeps angular momentum. Each of these is times that line's length.
    const apartX = centreX[a] - centreX[b];
    const apartY = centreY[a] - centreY[b];
    const parting =
      (velocityX[a] + owedX[a] - velocityX[b] - owedX[b]) * apartX +
      (velocityY[a] + owedY[a] - velocityY[b] - owedY[b]) * apartY;
    const most = (HYSTERESIS * Math.abs(pushX[pair] * apartX + pushY[pair] * apartY)) / solving.h;
    const stopping = (parting * mass[a] * mass[b]) / (mass[a] + mass[b]);
    const impulse = Math.max(-most, Math.min(most, stopping)) / (apartX * apartX + apartY * apartY + 1e-12);
    owedX[a] -= (impulse * apartX) / mass[a];
    owedY[a] -= (impulse * apartY) / mass[a];
    owedX[b] += (impulse * apartX) / mass[b];
    owedY[b] += (impulse * apartY) / mass[b];
  }
}
