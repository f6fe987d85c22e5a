// Every kind of machine. The reader uses only the first list, so a bundle that runs no machines has none of their rules.
import type { Polygon } from '../../math/index.ts';
import type { World } from '../../physics/index.ts';
import { blade, bladeKeys } from './blade.ts';
import { bomb, bombKeys } from './bomb.ts';
import { door, doorKeys } from './door.ts';
import { drain, drainKeys } from './drain.ts';
import { fan, fanKeys } from './fan.ts';
import type { Keys, Written } from './keys.ts';
import type { Definition } from './machine.ts';
import { plate, plateKeys } from './plate.ts';
import { platform, platformKeys } from './platform.ts';
import { spawner, spawnerKeys } from './spawner.ts';
import { spikes, spikesKeys } from './spikes.ts';
import { tap, tapKeys } from './tap.ts';

export const MACHINE_KEYS = {
  platform: platformKeys,
  door: doorKeys,
  plate: plateKeys,
  fan: fanKeys,
  spikes: spikesKeys,
  blade: bladeKeys,
  spawner: spawnerKeys,
  tap: tapKeys,
  drain: drainKeys,
  bomb: bombKeys,
};

/** In the order of the editor's palette. */
const DEFINITIONS = { platform, fan, plate, door, spikes, blade, spawner, tap, drain, bomb };

export type MachineKind = keyof typeof MACHINE_KEYS;

/** A machine as a level has it. */
export type LevelMachine = {
  [Kind in MachineKind]: { kind: Kind } & Written<(typeof MACHINE_KEYS)[Kind]>;
}[MachineKind];

/** A machine at work, with what it was built from. */
export type Machine = {
  [Kind in MachineKind]: InstanceType<(typeof DEFINITIONS)[Kind]['Rule']> & {
    readonly kind: Kind;
    readonly written: LevelMachine;
  };
}[MachineKind];

export const MACHINES = DEFINITIONS as unknown as Readonly<Record<MachineKind, Definition<Keys>>>;

export const keysOf = ({ kind }: LevelMachine): Keys => MACHINE_KEYS[kind];

function withDefaults(written: LevelMachine) {
  const values: Record<string, unknown> = written;
  return Object.fromEntries(Object.entries(keysOf(written)).map(([name, { usual }]) => [name, values[name] ?? usual]));
}

export function buildMachine(world: World, written: LevelMachine): Machine {
  const { kind } = written;
  return Object.assign(new MACHINES[kind].Rule(withDefaults(written), world), { kind, written }) as Machine;
}

export const machineOutline = (written: LevelMachine): Polygon => MACHINES[written.kind].outline(withDefaults(written));
