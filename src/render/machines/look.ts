import { Container } from 'pixi.js';
import type { Machine } from '../../game/index.ts';
import type { Point } from '../../math/index.ts';
import type { World } from '../../physics/index.ts';
import { toArt } from '../art.ts';

export type MachineOf<Kind> = Extract<Machine, { kind: Kind }>;

/** A machine's picture, apart from its solid part, which is drawn with the other bodies. */
export interface MachineLook {
  /** Drawn behind the ground, and in front of it. */
  readonly behind?: Container;
  readonly front?: Container;
  /** Where a plate's wire ends. */
  readonly socket: Point;
  update?(seconds: number, world: World, blend: number): void;
}

/** A container whose origin is at one point, and whose x axis runs toward another. */
export const facing = (from: Point, to: Point, ...children: Container[]): Container =>
  new Container({ position: toArt(from), rotation: Math.atan2(from[1] - to[1], to[0] - from[0]), children });

/** The same, with its x axis at an angle, in degrees anticlockwise from the right. */
export const aimed = (at: Point, degrees: number, ...children: Container[]): Container =>
  new Container({ position: toArt(at), angle: -degrees, children });
