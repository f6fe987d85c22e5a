import { DRIVEN, TERRAIN } from '../bodies/tables.ts';
import { ROLLING_RESISTANCE } from '../tuning.ts';
import type { World } from '../world.ts';
import { CLEAR } from './tables.ts';

/**
 * Jelly loses energy as it rolls, however slowly, and so comes to rest. That is a couple against the relative spin of
 * two things that touch, of at most ROLLING_RESISTANCE × friction × thickness times their normal impulse.
 */
export function resistRolling({ bodies, pairs, contacts, solving }: World): void {
  const { pushX, pushY } = pairs;
  const { kind, spin, owedSpin, spread, thickness, mass, first, end } = bodies;
  for (let pair = 0; pair < pairs.count; pair++) {
    if ((pushX[pair] === 0 && pushY[pair] === 0) || pairs.state[pair] !== CLEAR) continue;
    const a = pairs.a[pair];
    const b = pairs.b[pair];
    const inverseMassA = kind[a] === DRIVEN ? 0 : (end[a] - first[a]) / mass[a];
    let relativeSpin = spin[a] + owedSpin[a] / spread[a];
    let inverseInertia = inverseMassA / spread[a];
    let inverseMassB = 0;
    let arm = thickness[a];
    if (b !== TERRAIN) {
      inverseMassB = kind[b] === DRIVEN ? 0 : (end[b] - first[b]) / mass[b];
      relativeSpin -= spin[b] + owedSpin[b] / spread[b];
      inverseInertia += inverseMassB / spread[b];
      arm = Math.min(arm, thickness[b]);
    }
    const impulse = Math.sqrt(pushX[pair] * pushX[pair] + pushY[pair] * pushY[pair]) / solving.h;
    const most = ROLLING_RESISTANCE * contacts.friction[pairs.pushedContact[pair]] * arm * impulse;
    const couple = Math.max(-most, Math.min(most, relativeSpin / inverseInertia));
    owedSpin[a] -= couple * inverseMassA;
    if (b !== TERRAIN) owedSpin[b] += couple * inverseMassB;
  }
}
