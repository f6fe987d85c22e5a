import { Particles } from '../../../src/cloth/particles.ts';
import { DEFAULT_SETTINGS } from '../../../src/cloth/settings.ts';
import { ClothSimulation } from '../../../src/cloth/simulation.ts';
import { PRESETS } from '../../../src/cloth/studio/presets.ts';

export const SOLVER_NAMES = ['gauss-seidel', 'jacobi', 'hierarchical', 'newton'];

export const sum = (values) => [...values].reduce((total, value) => total + value, 0);
export const point = (vectors, particle) => [...vectors.slice(3 * particle, 3 * particle + 3)];
export const points = (vectors) => Array.from({ length: vectors.length / 3 }, (_, i) => point(vectors, i));
export const mean = (vectors) =>
  [0, 1, 2].map((axis) => sum(points(vectors).map((p) => p[axis])) / (vectors.length / 3));
export const minus = (a, b) => a.map((value, axis) => value - b[axis]);
export const dot = (a, b) => sum(a.map((value, axis) => value * b[axis]));
export const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x];
export const distance = (a, b) => Math.hypot(...minus(a, b));
export const angularMomentum = (positions, velocities) =>
  mean(points(positions).flatMap((p, i) => cross(p, point(velocities, i))));

/** Particles of 1 kg at the given points. */
export function particlesAt(places, pins = []) {
  const particles = new Particles(places.length, 1);
  particles.positions.set(places.flat());
  for (const pin of pins) particles.setPinned(pin, true);
  return particles;
}

/** A level square of 2 m. */
export const level = (height, more = {}) => ({
  width: 2,
  length: 2,
  place: (across, along) => [2 * across - 1, height, 2 * along - 1],
  pins: () => [],
  ...more,
});

/** An upright square of 2 m, pinned all along its top at y = 5. */
export const hanging = (more = {}) =>
  level(0, {
    place: (across, along) => [2 * across - 1, 5 - 2 * along, 0],
    pins: (n) => [...Array(n).keys()],
    ...more,
  });

export const simulate = (scene, settings = {}) => new ClothSimulation(scene, { ...DEFAULT_SETTINGS, ...settings });

export const preset = (name, settings = {}) =>
  simulate(PRESETS[name].scene, { ...PRESETS[name].settings, ...settings }).settle();

export function run(cloth, seconds, afterStep = () => {}) {
  for (let step = 0; step < Math.round(seconds * cloth.settings.rate); step++) {
    cloth.step();
    afterStep();
  }
  return cloth;
}

/** How many times an edge passes through a triangle that it shares no corner with. */
export function countCrossings({ fabric, particles }) {
  const places = points(particles.positions);
  const volume = (a, b, c, d) => dot(cross(minus(b, a), minus(c, a)), minus(d, a));
  const reach = 4 * Math.max(fabric.columnGap, fabric.rowGap);
  const isFar = (a, b) =>
    Math.abs(a[0] - b[0]) > reach || Math.abs(a[1] - b[1]) > reach || Math.abs(a[2] - b[2]) > reach;
  let count = 0;
  for (const corners of points(fabric.triangles)) {
    const [a, b, c] = corners.map((corner) => places[corner]);
    const normal = cross(minus(b, a), minus(c, a));
    const height = (p) => normal[0] * (p[0] - a[0]) + normal[1] * (p[1] - a[1]) + normal[2] * (p[2] - a[2]);
    for (const { from, to } of fabric.edges) {
      const p = places[from];
      const q = places[to];
      if (isFar(a, p) || height(p) * height(q) >= -1e-24 || corners.includes(from) || corners.includes(to)) continue;
      const sides = [volume(p, q, a, b), volume(p, q, b, c), volume(p, q, c, a)];
      if (sides.every((side) => side > 0) || sides.every((side) => side < 0)) count++;
    }
  }
  return count;
}
