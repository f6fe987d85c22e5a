// Where each machine is, and how it moves in the editor. All of it follows from what its keys are.
import type { Game } from '../game/index.ts';
import { keysOf, type LevelMachine, type MachineKey, machineOutline, type Shape } from '../level/index.ts';
import { meanPoint, type Point, type Polygon } from '../math/index.ts';
import { hasBody, outlineOf } from '../physics/index.ts';
import { Motion } from './shapes/motion.ts';

/** Each key of a machine's kind, with the value that the machine gives it. */
export const entriesOf = (machine: LevelMachine) =>
  Object.entries(keysOf(machine)).map(([name, key]) => ({
    name,
    key,
    value: (machine as Record<string, unknown>)[name],
  }));

export function machineOutlines(machine: LevelMachine, index: number, { machines, world }: Game): Polygon[] {
  // What travels can be picked both where it starts and where it has got to.
  const live = machines[index];
  const hasMoved = world.ticks > 0 && 'body' in live && hasBody(world, live.body);
  return [machineOutline(machine), ...(hasMoved ? [outlineOf(world, live.body)] : [])];
}

/** The line along which a machine travels. */
export function machinePath(machine: LevelMachine): Polygon {
  const stops = entriesOf(machine).flatMap(({ key, value }) =>
    key.is === 'offset' ? [value as Point] : key.is === 'path' ? ((value ?? []) as Polygon) : [],
  );
  const [x, y] = meanPoint(machineOutline(machine));
  return stops.length === 0 ? [] : [[x, y], ...stops.map(([dx, dy]): Point => [x + dx, y + dy])];
}

function movedValue({ is, usual }: MachineKey, value: unknown, motion: Motion): unknown {
  const offset = new Motion([0, 0], [0, 0], motion.angle, motion.scale).point;
  switch (is) {
    case 'point':
      return motion.point(value as Point);
    case 'offset':
      return offset(value as Point);
    case 'path':
      return (value as Polygon | undefined)?.map(offset);
    case 'outline':
      return motion.shape(value as Shape);
    case 'size':
      return motion.sizeOr(value as number | undefined, usual as number);
    case 'angle':
      return motion.angle === 0 ? value : (motion.degrees((value ?? usual) as number) ?? 0);
    default:
      return value;
  }
}

export const movedMachine = (machine: LevelMachine, motion: Motion): LevelMachine => ({
  ...machine,
  ...Object.fromEntries(entriesOf(machine).map(({ name, key, value }) => [name, movedValue(key, value, motion)])),
});

export const platesOf = (machines: readonly LevelMachine[] = []) => machines.filter((each) => each.kind === 'plate');

export type Switched = LevelMachine & { readonly when?: readonly string[]; readonly unless?: readonly string[] };

export const isSwitched = (machine: LevelMachine): machine is Switched => 'when' in keysOf(machine);
