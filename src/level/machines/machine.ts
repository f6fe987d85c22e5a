// What every machine is made of, and what it may ask of the game that runs it.
import { direction, type Point, type Polygon } from '../../math/index.ts';
import { MATERIAL_NAMES, MESH, type World } from '../../physics/index.ts';
import type { Held } from '../controls.ts';
import { terrainOutline } from '../outline.ts';
import type { Keys, Spec, SWITCHES, Written } from './keys.ts';

/** For the picture and the sound. The game's own events say what each means. */
export interface MachineEvent {
  readonly kind: 'plate' | 'pop' | 'spawn' | 'swallow' | 'blast';
  readonly x: number;
  readonly y: number;
  readonly strength: number;
  readonly body: number;
  readonly tag?: number;
}

/** The game, as a machine sees it. */
export interface Workshop {
  readonly world: World;
  readonly machines: readonly Rule[];
  readonly held: Held;
  readonly events: { push(event: MachineEvent): unknown };
  readonly status: string;
  readonly hero?: { readonly clinging: boolean };
  isHero(row: number): boolean;
  /** Cuts one body along a line, and returns the ids of the pieces. */
  cut(from: Point, to: Point, body: number): number[];
}

/** A machine at work. Its fields are plain values, so that a shallow copy is a snapshot. */
export interface Rule {
  /** Whether it is running, open or, for a plate, down. */
  on: boolean;
  /** What other machines call it, if it switches them. */
  readonly id?: string;
  /** The id of its solid part, which leaves the world with it. */
  readonly body?: number;
  /** Acts on the world, before each step. */
  run(shop: Workshop): void;
}

export interface Definition<Of extends Keys> {
  readonly Rule: new (spec: Spec<Of>, world: World) => Rule;
  /** Its picture in the editor's palette: an SVG path, to be stroked in a square of 24. */
  readonly icon: string;
  /** A new one, as the editor puts it down. */
  placed(at: Point): Written<Of>;
  /** Whether a new one settles onto nearby ground. */
  readonly stands?: boolean;
  /** Whether it is of no use without a plate, so that the editor wires it to one. */
  readonly wantsPlate?: boolean;
  /** Where it starts, for picking it and for a level's small picture. */
  outline(spec: Spec<Of>): Polygon;
}

/** Whether the plates and the player let a machine work. */
export function isPowered({ machines, held }: Workshop, { when, unless, key }: Written<typeof SWITCHES>): boolean {
  if (key && !held[key]) return false;
  if (!when && !unless) return true;
  for (let index = 0; index < machines.length; index++) {
    const { id, on } = machines[index];
    if (id !== undefined && (on ? unless : when)?.includes(id)) return false;
  }
  return true;
}

/** Tells of something that happens to the body in a row. */
export function report({ world: { bodies }, events }: Workshop, kind: MachineEvent['kind'], row: number): void {
  const [x, y] = [bodies.centreX[row], bodies.centreY[row]];
  events.push({ kind, x, y, strength: bodies.areaGoal[row], body: bodies.id[row], tag: bodies.tag[row] });
}

export const BALLOON = MATERIAL_NAMES.indexOf('balloon');

/** Whether the body in a row is a balloon that bends. One that keeps its shape is solid, and can be cut. */
export const bursts = ({ bodies }: World, row: number): boolean =>
  bodies.material[row] === BALLOON && bodies.kind[row] === MESH;

/** The outline of a flat machine that lies across a direction, given in degrees. */
export const strip = (box: Point, width: number, facing: number, height = 0.45): Polygon =>
  terrainOutline({ box, width, height, angle: facing - 90 });

/** The outline of a machine that runs along a line, between two distances to the left of it. */
export function ribbon(from: Point, to: Point, least: number, most: number): Polygon {
  const [alongX, alongY] = direction(from, to);
  const beside = ([x, y]: Point, left: number): Point => [x - left * alongY, y + left * alongX];
  return [beside(from, least), beside(to, least), beside(to, most), beside(from, most)];
}
