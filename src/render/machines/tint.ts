import type { Game, Machine } from '../../game/index.ts';
import { type Tint, TINTS } from '../bodies/looks.ts';
import type { MachineOf } from './look.ts';

export const STEEL: Tint = { rim: 0x554b69, flesh: 0x9c93b5, core: 0xd3cde3 };

const PLATE_TINTS = [TINTS.blueberry, TINTS.orange, TINTS.grape, TINTS.mint, TINTS.lemon];

/** The plates that work a machine. */
export function platesOf({ machines }: Game, { spec }: Machine): MachineOf<'plate'>[] {
  const ids = [...(('when' in spec && spec.when) || []), ...(('unless' in spec && spec.unless) || [])];
  return machines.filter((plate) => plate.kind === 'plate').filter((plate) => ids.includes(plate.spec.id));
}

/** Each plate has a colour, which it lends to what it works. */
export function machineTint(game: Game, machine: Machine): Tint {
  const plate = machine.kind === 'plate' ? machine : platesOf(game, machine).at(0);
  if (!plate) return STEEL;
  return PLATE_TINTS[game.machines.filter(({ kind }) => kind === 'plate').indexOf(plate) % PLATE_TINTS.length];
}
