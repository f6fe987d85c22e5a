import { clamp } from '../../math/index.ts';
import type { Measure, Particle } from './loop.ts';
import {
  cross,
  dot,
  minus,
  mix,
  norm,
  times,
  turned,
  unit,
  type Vector,
} from './vectors.ts';

/** Keeps two particles d apart. */
export function distance(a: Particle, b: Particle, d: number) {
  const apart = minus(a.p, b.p);
  const n = unit(apart);
  return {
    C: norm(apart) - d,
    gradients: [
      [a, n],
      [b, times(-1, n)],
    ],
  } satisfies Measure;
}

/** Keeps the area inside an anticlockwise ring. */
export function area(ring: Particle[], goal: number): Measure {
  const at = (i: number) => ring[i % ring.length].p;
  let sum = 0;
  const gradients = ring.map((it, i) => {
    sum += cross(it.p, at(i + 1)) / 2;
    const chord = minus(at(i + ring.length - 1), at(i + 1));
    return [it, times(0.5, turned(chord))] as const;
  });
  return { C: sum - goal, gradients };
}

/** The height of a particle over the line n · p = d. */
export function plane(it: Particle, n: Vector, d: number) {
  return {
    C: dot(n, it.p) - d,
    gradients: [[it, n]],
  } satisfies Measure;
}

/** Keeps a particle a radius r from the edge a b. */
export function pointAgainstEdge(
  it: Particle,
  [a, b]: readonly Particle[],
  r: number,
): Measure {
  const edge = minus(b.p, a.p);
  const along = dot(minus(it.p, a.p), edge);
  const t = clamp(along / dot(edge, edge), 0, 1);
  const away = minus(it.p, mix(a.p, b.p, t));
  const n = unit(away);
  return {
    C: norm(away) - r,
    gradients: [
      [it, n],
      [a, times(-(1 - t), n)],
      [b, times(-t, n)],
    ],
  };
}
