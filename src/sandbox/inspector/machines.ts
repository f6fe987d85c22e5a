// A machine's controls, each made from the declaration of its key.
import { type Key, KEYS, type Level, type LevelMachine, type MachineKey } from '../../level/index.ts';
import type { Point, Polygon } from '../../math/index.ts';
import { entriesOf, isSwitched, platesOf } from '../machines.ts';
import { type Field, menu, slider, toggle } from './field.ts';
import { keyMenu } from './keys.ts';
import { sideFields } from './sides.ts';

const TRAVEL = { range: [-20, 20], step: 0.25, unit: 'm' } as const;

const travelFields = <Result>([x, y]: Point, set: (offset: Point) => Result) => [
  slider('Across', x, TRAVEL, (across) => set([across, y])),
  slider('Up', y, TRAVEL, (up) => set([x, up])),
];

function keyFields<Result>(key: MachineKey, value: unknown, set: (value: unknown) => Result): Field<Result>[] {
  const { is, label, usual, unit, words } = key;
  if (is === 'offset') return travelFields(value as Point, set);
  if (is === 'path') {
    const path = (value ?? []) as Polygon;
    return travelFields(path.at(-1) ?? [0, 0], (stop) => set([...path.slice(0, -1), stop]));
  }
  if (label === undefined) return [];
  if (words === KEYS) return [keyMenu(label, value as Key | undefined, set)];
  if (words) {
    const choices = usual === undefined ? ['any', ...words] : words;
    return [
      menu(label, (value ?? usual ?? 'any') as string, choices, (word) => set(word === 'any' ? undefined : word)),
    ];
  }
  if (!key.slider) return [toggle(label, value === true, (isOn) => set(isOn || undefined))];
  const scale = { ...key.slider, unit };
  if (usual !== undefined) return [slider(label, (value ?? usual) as number, scale, set)];
  return [slider(`${label} (0 for any)`, (value ?? 0) as number, scale, (limit) => set(limit || undefined))];
}

/** For each plate, what it does to the machine. */
function wiring(machine: LevelMachine, level: Level): Field<LevelMachine>[] {
  if (!isSwitched(machine)) return [];
  return platesOf(level.machines).map(({ id }) => {
    const wired = (list: readonly string[] = [], isIn: boolean) => {
      const plates = [...list.filter((other) => other !== id), ...(isIn ? [id] : [])];
      return plates.length > 0 ? plates : undefined;
    };
    const effect = machine.when?.includes(id) ? 'works it' : machine.unless?.includes(id) ? 'stops it' : 'no effect';
    return menu(`“${id}”`, effect, ['no effect', 'works it', 'stops it'], (chosen) => ({
      ...machine,
      when: wired(machine.when, chosen === 'works it'),
      unless: wired(machine.unless, chosen === 'stops it'),
    }));
  });
}

export const machineFields = (machine: LevelMachine, level: Level): Field<LevelMachine>[] => [
  ...entriesOf(machine).flatMap(({ name, key, value }) =>
    keyFields(key, value, (changed) => ({ ...machine, [name]: changed })),
  ),
  ...('outline' in machine ? sideFields(machine) : []),
  ...wiring(machine, level),
];
