import { LANES } from '../../../src/cloth/heap.ts';
import { Particles, squaredDistance } from '../../../src/cloth/particles.ts';
import { floorAt } from '../../../src/cloth/scene.ts';
import { DEFAULT_SETTINGS } from '../../../src/cloth/settings.ts';
import { ClothSimulation } from '../../../src/cloth/simulation.ts';
import { PRESETS } from '../../../src/cloth/studio/presets.ts';

export const SOLVER_NAMES = ['gauss-seidel', 'jacobi', 'hierarchical', 'newton'];

export const sum = (values) => [...values].reduce((total, value) => total + value, 0);
export const point = (vectors, particle, lanes = LANES) => [...vectors.slice(lanes * particle, lanes * particle + 3)];
export const points = (vectors, lanes = LANES) =>
  Array.from({ length: vectors.length / lanes }, (_, i) => point(vectors, i, lanes));
export const packed = (places) => places.flatMap((place) => [...place, 0]);
export const mean = (vectors) =>
  [0, 1, 2].map((axis) => sum(points(vectors).map((p) => p[axis])) / (vectors.length / LANES));
/** Gives each component of each vector a new value, and leaves the spare lane alone. */
export const mapAxes = (vectors, change) => vectors.map((value, i) => (i % LANES < 3 ? change(value, i % LANES) : 0));
export const minus = (a, b) => a.map((value, axis) => value - b[axis]);
export const dot = (a, b) => sum(a.map((value, axis) => value * b[axis]));
export const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x];
export const distance = (a, b) => Math.hypot(...minus(a, b));
export const angularMomentum = (positions, velocities) =>
  mean(packed(points(positions).map((p, i) => cross(p, point(velocities, i)))));

/** Particles of 1 kg at the given points. */
export function particlesAt(places, pins = []) {
  const particles = new Particles(places.length);
  particles.positions.set(packed(places));
  for (const pin of pins) particles.setPinned(pin, true);
  return particles;
}

/** A level square of 2 m. */
export const level = (height, more = {}) => ({
  width: 2,
  length: 2,
  place: (across, along) => [2 * across - 1, height, 2 * along - 1],
  pins: () => [],
  ground: [floorAt(0)],
  ...more,
});

/** An upright square of 2 m, pinned all along its top at y = 5. */
export const hanging = (more = {}) =>
  level(0, {
    place: (across, along) => [2 * across - 1, 5 - 2 * along, 0],
    pins: (n) => [...Array(n).keys()],
    ...more,
  });

/** The strain of the most stretched thread. */
export const worstStrain = ({ fabric, particles }) =>
  fabric.edges.reduce(
    (worst, edge) =>
      edge.bias || !fabric.holds(edge)
        ? worst
        : Math.max(worst, Math.sqrt(squaredDistance(particles.positions, edge.from, edge.to)) / edge.restLength - 1),
    0,
  );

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

/** How many times an edge passes through a triangle that it shares no corner with. It shares no code with the engine. */
export function countCrossings({ fabric, particles }) {
  const places = points(particles.positions);
  const volume = (a, b, c, d) => dot(cross(minus(b, a), minus(c, a)), minus(d, a));
  const boxOf = (corners) =>
    [Math.min, Math.max].flatMap((end) =>
      [0, 1, 2].map((axis) => end(...corners.map((corner) => places[corner][axis]))),
    );
  const edges = fabric.edges.filter((edge) => fabric.holds(edge));
  const boxes = Float64Array.from(edges.flatMap(({ from, to }) => boxOf([from, to])));
  let count = 0;
  points(fabric.triangles, 3).forEach((corners, triangle) => {
    if (fabric.torn[triangle]) return;
    const [a, b, c] = corners.map((corner) => places[corner]);
    const [left, bottom, back, right, top, front] = boxOf(corners);
    const normal = cross(minus(b, a), minus(c, a));
    const height = (p) => normal[0] * (p[0] - a[0]) + normal[1] * (p[1] - a[1]) + normal[2] * (p[2] - a[2]);
    for (let edge = 0, at = 0; edge < edges.length; edge++, at += 6) {
      if (boxes[at] > right || boxes[at + 3] < left || boxes[at + 2] > front || boxes[at + 5] < back) continue;
      const { from, to } = edges[edge];
      if (boxes[at + 1] > top || boxes[at + 4] < bottom || corners.includes(from) || corners.includes(to)) continue;
      const [p, q] = [places[from], places[to]];
      if (height(p) * height(q) >= -1e-24) continue;
      const sides = [volume(p, q, a, b), volume(p, q, b, c), volume(p, q, c, a)];
      if (sides.every((side) => side > 0) || sides.every((side) => side < 0)) count++;
    }
  });
  return count;
}

/** How near the cloth comes to a point, found by trying points all over the triangles that might hold the nearest. */
export function distanceToCloth({ fabric, particles }, target) {
  const places = points(particles.positions).map((place) => minus(place, [...target]));
  const distances = places.map((place) => Math.hypot(...place));
  let nearest = Math.min(...distances);
  for (const corners of points(fabric.triangles, 3)) {
    const [a, b, c] = corners.map((corner) => places[corner]);
    const side = Math.max(distance(a, b), distance(b, c), distance(c, a));
    if (Math.min(...corners.map((corner) => distances[corner])) ** 2 - side ** 2 / 3 > nearest ** 2) continue;
    const parts = Math.ceil(side / 0.02);
    for (let u = 0; u <= parts; u++) {
      for (let v = 0; u + v <= parts; v++) {
        const at = (axis) => a[axis] + (u * (b[axis] - a[axis]) + v * (c[axis] - a[axis])) / parts;
        nearest = Math.min(nearest, Math.sqrt(at(0) ** 2 + at(1) ** 2 + at(2) ** 2));
      }
    }
  }
  return nearest;
}
