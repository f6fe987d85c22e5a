import { createWorld } from '../../../src/library/index.ts';

export const circle = (x, y, radius = 0.5) => ({ circle: [x, y], radius });
export const box = (x, y, width = 1, height = width) => ({ box: [x, y], width, height });

/** A world with a floor whose top is at y = 0. */
export const floored = (level = {}) => createWorld({ terrain: [{ outline: box(0, -0.5, 40, 1) }], ...level });
export const weightless = () => createWorld({ gravity: [0, 0] });

export function run(world, ticks, afterEach = () => undefined) {
  for (let tick = 0; tick < ticks; tick++) {
    world.step();
    afterEach();
  }
}

/** Every coordinate of everything that moves. */
export const placesIn = (world) => [
  ...world.bodies.map((body) => [...body.outline()]),
  ...world.joints.map((joint) => [...joint.points()]),
  [...world.water().x, ...world.water().y],
];
