// Where each machine is, and how it moves in the editor.
import type { Game } from '../game/index.ts';
import { type LevelMachine, terrainOutline, USUAL } from '../level/index.ts';
import { atan2, distance, meanPoint, type Point, type Polygon, radians } from '../math/index.ts';
import { hasBody, outlineOf } from '../physics/index.ts';
import { Motion } from './shapes/motion.ts';

/** A strip of this thickness, in metres, stands for a flat machine. */
const THICKNESS = 0.45;

const strip = (middle: Point, width: number, angle: number, lift: number): Polygon =>
  terrainOutline({ box: [0, lift], width, height: THICKNESS }).map(new Motion([0, 0], middle, angle).point);

export function machineOutlines(machine: LevelMachine, index: number, { machines, world }: Game): Polygon[] {
  if ('outline' in machine) {
    // It can be picked both where it starts and where it has got to.
    const live = machines[index];
    const isAway = world.ticks > 0 && 'body' in live && hasBody(world, live.body);
    return [terrainOutline(machine.outline), ...(isAway ? [outlineOf(world, live.body)] : [])];
  }
  if (machine.kind === 'plate') return [strip(machine.at, machine.width ?? USUAL.plateWidth, 0, 0.1)];
  if (machine.kind === 'fan') {
    return [strip(machine.at, machine.width ?? USUAL.fanWidth, radians((machine.angle ?? USUAL.fanAngle) - 90), 0)];
  }
  const { from, to } = machine;
  const angle = atan2(to[1] - from[1], to[0] - from[0]);
  return [strip(meanPoint([from, to]), distance(from, to), angle, machine.kind === 'spikes' ? 0.2 : 0)];
}

/** The line along which a platform or a door travels. */
export function machinePath(machine: LevelMachine): Polygon {
  if (!('outline' in machine)) return [];
  const [x, y] = meanPoint(terrainOutline(machine.outline));
  const stops = machine.kind === 'door' ? [machine.slide] : (machine.path ?? []);
  return [[x, y], ...stops.map(([dx, dy]): Point => [x + dx, y + dy])];
}

export function movedMachine(machine: LevelMachine, motion: Motion): LevelMachine {
  const offset = new Motion([0, 0], [0, 0], motion.angle, motion.scale).point;
  switch (machine.kind) {
    case 'platform':
      return { ...machine, outline: motion.shape(machine.outline), path: machine.path?.map(offset) };
    case 'door':
      return { ...machine, outline: motion.shape(machine.outline), slide: offset(machine.slide) };
    case 'plate':
      return { ...machine, at: motion.point(machine.at), width: motion.sizeOr(machine.width, USUAL.plateWidth) };
    case 'fan':
      return {
        ...machine,
        at: motion.point(machine.at),
        angle: motion.angle === 0 ? machine.angle : (motion.degrees(machine.angle ?? USUAL.fanAngle) ?? 0),
        width: motion.sizeOr(machine.width, USUAL.fanWidth),
        reach: motion.sizeOr(machine.reach, USUAL.fanReach),
      };
    default:
      return { ...machine, from: motion.point(machine.from), to: motion.point(machine.to) };
  }
}

export const platesOf = (machines: readonly LevelMachine[] = []) => machines.filter((each) => each.kind === 'plate');

export const isSwitched = (machine: LevelMachine) => machine.kind !== 'plate' && machine.kind !== 'spikes';
