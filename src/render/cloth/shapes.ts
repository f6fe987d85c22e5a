import { Geometry } from 'pixi.js';
import { CAKE, PLATE, TABLE } from '../../cloth/studio/index.ts';

/** A point of an outline that is spun about the y axis, with the angle of its normal from straight up. */
type Ring = readonly [radius: number, y: number, tilt: number];

function lathe(rings: readonly Ring[], segments: number) {
  const positions: number[] = [];
  const normals: number[] = [];
  const indices: number[] = [];
  rings.forEach(([radius, y, tilt], ring) => {
    for (let segment = 0; segment < segments; segment++) {
      const turn = (2 * Math.PI * segment) / segments;
      positions.push(radius * Math.sin(turn), y, radius * Math.cos(turn));
      normals.push(Math.sin(tilt) * Math.sin(turn), Math.cos(tilt), Math.sin(tilt) * Math.cos(turn));
      const [here, next] = [segment, (segment + 1) % segments].map((column) => ring * segments + column);
      if (ring > 0) indices.push(here - segments, here, next, next, next - segments, here - segments);
    }
  });
  return {
    positions: new Float32Array(positions),
    normals: new Float32Array(normals),
    indices: new Uint16Array(indices),
  };
}

/** Part of a circle in the outline, from one tilt to another. */
const arc = (x: number, y: number, radius: number, from: number, to: number, steps: number): Ring[] =>
  Array.from({ length: steps + 1 }, (_, step) => {
    const tilt = from + ((to - from) * step) / steps;
    return [x + radius * Math.sin(tilt), y + radius * Math.cos(tilt), tilt];
  });

/** A unit sphere with a doubled equator, at which the sweets' shader parts it. */
export function capsule(segments: number) {
  const [equator, steps] = [Math.PI / 2, segments / 4];
  return lathe([...arc(0, 0, 1, 0, equator - 1e-3, steps), ...arc(0, 0, 1, equator + 1e-3, Math.PI, steps)], segments);
}

/** How much of the table is drawn, in metres from its middle. */
const TABLE_RADIUS = 4.2;

/** A tier's top, rim and side, down to the one below. */
const outline = ({ radius, top, rounding }: typeof CAKE, bottom: number): Ring[] => [
  ...arc(radius - rounding, top - rounding, rounding, 0, Math.PI / 2, 6),
  [radius, bottom, Math.PI / 2],
  [radius, bottom, 0],
];

export function cakeGeometry(): Geometry {
  const table = outline({ radius: TABLE_RADIUS, top: TABLE.top, rounding: 0.06 }, TABLE.top - 0.16).slice(0, -1);
  const rings: Ring[] = [[0, 0, 0], ...outline(CAKE, PLATE.top), ...outline(PLATE, TABLE.top), ...table];
  const { positions, normals, indices } = lathe(rings, 96);
  return new Geometry({
    attributes: {
      aPosition: { buffer: positions, format: 'float32x3' },
      aNormal: { buffer: normals, format: 'float32x3' },
    },
    indexBuffer: indices,
  });
}

/** One triangle that is large enough to cover the target. */
export const screenGeometry = (): Geometry =>
  new Geometry({
    attributes: { aPosition: { buffer: new Float32Array([-1, -1, 3, -1, -1, 3]), format: 'float32x2' } },
  });
