import { type Level, type LevelMachine, USUAL } from '../../level/index.ts';
import type { Point } from '../../math/index.ts';
import { isSwitched, platesOf } from '../machines.ts';
import { type Field, menu, slider, slidersOf, toggle } from './field.ts';
import { METRES, sideFields } from './sides.ts';

const SPEED = { range: [0.2, 20], unit: 'm/s' } as const;
const TRAVEL = { range: [-20, 20], step: 0.25, unit: 'm' } as const;

const travelFields = ([x, y]: Point, set: (offset: Point) => LevelMachine) => [
  slider('Across', x, TRAVEL, (across) => set([across, y])),
  slider('Up', y, TRAVEL, (up) => set([x, up])),
];

function ownFields(machine: LevelMachine): Field<LevelMachine>[] {
  switch (machine.kind) {
    case 'platform': {
      const [number, path] = [slidersOf(machine), machine.path ?? []];
      return [
        ...travelFields(path.at(-1) ?? [0, 0], (stop) => ({ ...machine, path: [...path.slice(0, -1), stop] })),
        number('Speed', 'speed', USUAL.platformSpeed, SPEED),
        number('Wait', 'pause', USUAL.platformPause, { range: [0, 10], step: 0.25, unit: 's' }),
        number('Spin', 'spin', 0, { range: [-6, 6], step: 0.1, unit: 'rad/s' }),
        ...sideFields(machine),
      ];
    }
    case 'door':
      return [
        ...travelFields(machine.slide, (slide) => ({ ...machine, slide })),
        slidersOf(machine)('Speed', 'speed', USUAL.doorSpeed, SPEED),
        ...sideFields(machine),
      ];
    case 'plate':
      return [
        slidersOf(machine)('Needs', 'needs', USUAL.plateNeeds, { range: [0.05, 50], unit: 'kg' }),
        slidersOf(machine)('Width', 'width', USUAL.plateWidth, { ...METRES, range: [0.6, 20] }),
        toggle('Stays down', machine.latch ?? false, (latch) => ({ ...machine, latch: latch || undefined })),
      ];
    case 'fan': {
      const number = slidersOf(machine);
      return [
        number('Wind', 'speed', USUAL.fanSpeed, { ...SPEED, range: [1, 60] }),
        number('Angle', 'angle', USUAL.fanAngle, { range: [-180, 180], step: 5, unit: '°' }),
        number('Reach', 'reach', USUAL.fanReach, METRES),
        number('Width', 'width', USUAL.fanWidth, METRES),
      ];
    }
    default:
      return [];
  }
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
  ...ownFields(machine),
  ...wiring(machine, level),
];
