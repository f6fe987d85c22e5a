// What the Parts tool can place.
import { type Level, type LevelMachine, type MachineKind, MACHINES } from '../level/index.ts';
import type { Point } from '../math/index.ts';
import { isSwitched, movedMachine, platesOf } from './machines.ts';
import type { Corners } from './marks.ts';
import { namer } from './names.ts';
import { Motion } from './shapes/motion.ts';
import { tidyPoint } from './shapes/tidy.ts';
import { adding } from './things.ts';
import { placeThruster } from './thruster.ts';

interface Part {
  /** Whether it settles onto nearby ground. */
  readonly stands?: boolean;
  readonly place: (level: Level, at: Point) => Level;
}

/** A new plate works every machine that wants one and has none, and such a machine takes the newest plate. */
function placeMachine(kind: MachineKind, level: Level, at: Point): Level {
  const machine = movedMachine({ kind, ...MACHINES[kind].placed([0, 0]) } as LevelMachine, new Motion([0, 0], at));
  const plates = platesOf(level.machines);
  const wired = (each: LevelMachine, id?: string) =>
    id !== undefined && MACHINES[each.kind].wantsPlate && isSwitched(each) && !each.when && !each.unless
      ? { ...each, when: [id] }
      : each;
  if (machine.kind !== 'plate') return adding(level, 'machines', wired(machine, plates.at(-1)?.id));
  const id = namer(plates, 'plate')();
  return adding({ ...level, machines: level.machines?.map((each) => wired(each, id)) }, 'machines', { ...machine, id });
}

const machines = Object.fromEntries(
  (Object.keys(MACHINES) as MachineKind[]).map((kind): [MachineKind, Part] => [
    kind,
    { stands: MACHINES[kind].stands, place: (level, at) => placeMachine(kind, level, at) },
  ]),
) as Record<MachineKind, Part>;

const around = ([x, y]: Point, across: number, up: number): Corners => [
  tidyPoint([x - across, y - up]),
  tidyPoint([x + across, y + up]),
];

const parts = {
  hero: { place: (level, at) => ({ ...level, hero: { ...level.hero, at } }) },
  jar: { stands: true, place: (level, at) => ({ ...level, jar: { ...level.jar, at } }) },
  cherry: { place: (level, at) => adding(level, 'cherries', at) },
  ...machines,
  thruster: { place: placeThruster },
  prompt: { place: (level, at) => adding(level, 'prompts', { at, move: 'jump' }) },
  hint: { place: (level, at) => ({ ...level, hint: { nudge: 'Have a good look round.', ...level.hint, at } }) },
  waypoint: { place: (level, at) => adding(level, 'waypoints', at) },
  view: { place: (level, at) => adding(level, 'views', { within: around(at, 2, 1.5), show: around(at, 7, 4) }) },
} satisfies Record<string, Part>;

export const PARTS: Readonly<Record<keyof typeof parts, Part>> = parts;

export const PART_NAMES = Object.keys(parts) as (keyof typeof parts)[];
