import { Container } from 'pixi.js';
import type { Game, Machine } from '../../game/index.ts';
import type { Point } from '../../math/index.ts';
import { toArt } from '../art.ts';
import { type Tint, TINTS } from '../bodies/looks.ts';

export type MachineOf<Kind> = Extract<Machine, { kind: Kind }>;

/** A machine's picture, apart from its solid part, which is drawn with the other bodies. */
export interface MachineLook {
  /** Drawn behind the ground, and in front of it. */
  readonly behind?: Container;
  readonly front?: Container;
  /** Where a plate's wire ends. */
  readonly socket: Point;
  update?(seconds: number): void;
}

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

/** A container whose origin is at one point, and whose x axis runs toward another. */
export const facing = (from: Point, to: Point, ...children: Container[]): Container =>
  new Container({ position: toArt(from), rotation: Math.atan2(from[1] - to[1], to[0] - from[0]), children });
