import type { LevelMachine } from '../../level/index.ts';
import type { World } from '../../physics/index.ts';
import { Blade } from './blade.ts';
import { Door } from './door.ts';
import { Fan } from './fan.ts';
import { Plate } from './plate.ts';
import { Platform } from './platform.ts';
import { Spikes } from './spikes.ts';

const MACHINES = {
  platform: Platform,
  door: Door,
  plate: Plate,
  fan: Fan,
  spikes: Spikes,
  blade: Blade,
} satisfies Record<LevelMachine['kind'], unknown>;

export type Machine = InstanceType<(typeof MACHINES)[keyof typeof MACHINES]>;

export function buildMachine(world: World, spec: LevelMachine): Machine {
  const Kind = MACHINES[spec.kind] as new (world: World, spec: LevelMachine) => Machine;
  return new Kind(world, spec);
}
