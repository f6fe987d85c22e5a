import { Geometry } from 'pixi.js';
import { FLOOR_RADIUS } from '../../cloth/studio/index.ts';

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

export const PLATE_TOP = -0.85;

export function cakeGeometry(): Geometry {
  const [shoulder, rounding] = [FLOOR_RADIUS + 0.03, 0.12];
  const side = shoulder + rounding;
  const { positions, normals, indices } = lathe(
    [
      [0, 0, 0],
      ...arc(shoulder, -rounding, rounding, 0, Math.PI / 2, 6),
      [side, PLATE_TOP, Math.PI / 2],
      [side, PLATE_TOP, 0],
      ...arc(side + 0.35, PLATE_TOP - 0.05, 0.05, 0, Math.PI, 6),
    ],
    96,
  );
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
