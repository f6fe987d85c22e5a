// The goal: a glass that is part of the terrain, and how much jelly rests in it.
import { type LevelJar, USUAL } from '../level/index.ts';
import type { Point, Polygon } from '../math/index.ts';
import type { World } from '../physics/index.ts';

export const JAR_WIDTH = 2;
export const JAR_HEIGHT = 1.5;

/** In metres. */
export const GLASS_THICKNESS = 0.1;

/** Slippery, so that a hero who lands on the rim slides off it. */
export const GLASS_FRICTION = 0.1;

/** Jelly that moves slower than this, in m/s, is at rest. */
const RESTING_SPEED = 2;

export interface Jar {
  /** The middle of its base. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The outline of its walls and floor, and the index of that piece in the world's terrain. */
  readonly glass: Polygon;
  readonly piece: number;
  /** The share of the jelly that it needs. */
  readonly needs: number;
  /** The share of the jelly that rests in it now. */
  holds: number;
  /** For how long it has held enough. */
  ticksFull: number;
  /** For how long the hero has been stuck on its rim, and then drawn in. */
  ticksOnRim: number;
}

export function shapeJar(
  { at: [x, y], width = JAR_WIDTH, height = JAR_HEIGHT, needs = USUAL.jarNeeds }: LevelJar,
  piece = 0,
): Jar {
  const [outer, neck, wall] = [width / 2, width / 2 - 0.1, GLASS_THICKNESS];
  // The right half: up the outside, over the lip, and down the inside.
  const half: Point[] = [
    [outer - 0.08, 0],
    [outer, 0.08],
    [outer, height - 0.34],
    [neck, height - 0.18],
    [neck, height],
    [neck - wall, height - 0.05],
    [neck - wall, height - 0.21],
    [outer - wall, height - 0.37],
    [outer - wall, wall + 0.08],
    [outer - wall - 0.08, wall],
  ];
  const glass = [
    ...half.map(([across, up]): Point => [x + across, y + up]),
    ...half.toReversed().map(([across, up]): Point => [x - across, y + up]),
  ];
  return { x, y, width, height, glass, piece, needs, holds: 0, ticksFull: 0, ticksOnRim: 0 };
}

export function isInJar({ bodies }: World, row: number, jar: Jar): boolean {
  const up = bodies.centreY[row] - jar.y;
  return up >= 0 && up <= jar.height - 0.1 && Math.abs(bodies.centreX[row] - jar.x) <= jar.width / 2 - GLASS_THICKNESS;
}

export function restsInJar(world: World, row: number, jar: Jar): boolean {
  const { velocityX, velocityY } = world.bodies;
  return isInJar(world, row, jar) && Math.abs(velocityX[row]) + Math.abs(velocityY[row]) < RESTING_SPEED;
}
