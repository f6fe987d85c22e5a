import type { Graphics } from 'pixi.js';
import { direction, distance, type Point, TICK } from '../../math/index.ts';
import type { World } from '../../physics/index.ts';
import { ROUND, toArt } from '../art.ts';

// In metres.
const SPACING = 0.5;
const INSET = 0.11;
const ARM = 0.055;

/** A conveyor's belt: a dark band with arrows that travel as its surface does. */
export function drawBelts(art: Graphics, { terrain, particles, ticks }: World, blend: number): void {
  const belted = [...terrain.conveyor.keys()].filter((edge) => terrain.conveyor[edge] !== 0);
  const arrows: Point[][] = [];
  let walked = 0;
  for (const edge of belted) {
    const [a, b] = [terrain.corners[edge], terrain.corners[particles.next[edge]]];
    const [[alongX, alongY], length] = [direction(a, b), distance(a, b)];
    const at = (along: number, inward: number): Point => [
      a[0] + along * alongX - inward * alongY,
      a[1] + along * alongY + inward * alongX,
    ];
    art.poly([at(0, INSET), at(length, INSET)].map(toArt), false);
    // Edges run anticlockwise, and a positive belt clockwise.
    const travelled = -terrain.conveyor[edge] * (ticks + blend) * TICK;
    const back = ARM * Math.sign(terrain.conveyor[edge]);
    for (let along = (((travelled - walked) % SPACING) + SPACING) % SPACING; along < length; along += SPACING) {
      arrows.push([at(along + back, INSET - ARM), at(along - back, INSET), at(along + back, INSET + ARM)]);
    }
    walked += length;
  }
  if (belted.length === 0) return;
  art.stroke({ color: '#3d3450', width: 23, ...ROUND });
  for (const arrow of arrows) art.poly(arrow.map(toArt), false);
  art.stroke({ color: '#ffd22e', width: 4.5, ...ROUND });
}
