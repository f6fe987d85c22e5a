// What the Parts tool can place.
import type { Level, LevelMachine } from '../level/index.ts';
import type { Point } from '../math/index.ts';
import { platesOf } from './machines.ts';
import { namer } from './names.ts';
import { tidyPoint } from './shapes/tidy.ts';
import { adding } from './things.ts';

interface Part {
  /** Whether it settles onto nearby ground. */
  readonly stands?: boolean;
  readonly place: (level: Level, at: Point) => Level;
}

const beside = ([x, y]: Point, across: number, up = 0) => tidyPoint([x + across, y + up]);

const machine = (stands: boolean, make: (at: Point, level: Level) => LevelMachine): Part => ({
  stands,
  place: (level, at) => adding(level, 'machines', make(at, level)),
});

/** A new plate works every door that has no plate yet. */
function placePlate(level: Level, at: Point): Level {
  const id = namer(platesOf(level.machines), 'plate')();
  const machines = level.machines?.map((each) =>
    each.kind === 'door' && !each.when && !each.unless ? { ...each, when: [id] } : each,
  );
  return adding({ ...level, machines }, 'machines', { kind: 'plate', id, at });
}

const parts = {
  hero: { place: (level, at) => ({ ...level, hero: { ...level.hero, at } }) },
  jar: { stands: true, place: (level, at) => ({ ...level, jar: { ...level.jar, at } }) },
  cherry: { place: (level, at) => adding(level, 'cherries', at) },
  platform: machine(false, (box) => ({
    kind: 'platform',
    outline: { box, width: 2.6, height: 0.4, round: 0.15 },
    path: [[4, 0]],
  })),
  fan: machine(true, (at) => ({ kind: 'fan', at, speed: 14 })),
  plate: { stands: true, place: placePlate },
  door: machine(true, (at, { machines }) => {
    const plate = platesOf(machines).at(-1);
    const outline = { box: beside(at, 0, 1.5), width: 0.5, height: 3, round: 0.12 };
    return { kind: 'door', outline, slide: [0, 2.8], when: plate && [plate.id] };
  }),
  spikes: machine(true, (at) => ({ kind: 'spikes', from: beside(at, -1), to: beside(at, 1) })),
  blade: machine(false, (at) => ({ kind: 'blade', from: beside(at, 0, -0.9), to: beside(at, 0, 0.9) })),
  prompt: { place: (level, at) => adding(level, 'prompts', { at, move: 'jump' }) },
} satisfies Record<string, Part>;

export const PARTS: Readonly<Record<keyof typeof parts, Part>> = parts;

export const PART_NAMES = Object.keys(parts) as (keyof typeof parts)[];
