// An empty room to try things in, and the levels that ship.
import { readdirSync, readFileSync } from 'node:fs';
import { Game, MOVES, solve } from '../../../src/game/index.ts';
import { FORMAT, readLevel, validateLevel } from '../../../src/level/index.ts';
import { rowOf } from '../../../src/physics/index.ts';

export const levelsIn = (folder) =>
  readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .map((file) => ({ file, world: Number(file[0]) - 1, level: readLevel(readFileSync(new URL(file, folder))) }));

export const CAMPAIGN = levelsIn(new URL('../../../levels/', import.meta.url));

/** A level of the campaign by its number, such as '7-3'. */
export const levelAt = (place) => CAMPAIGN.find(({ file }) => file.startsWith(place)).level;

export const MOVE_OF_WORLD = [undefined, 'melt', 'puff', 'stick', 'slice'];

export const slab = (left, bottom, right, top, more = {}) => ({
  outline: [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ],
  ...more,
});

export const FLOOR = slab(-50, -2, 50, 0);

/** A square that stands on the given height. */
export const crate = (x, y, size, more = {}) => ({
  outline: { box: [x, y + size / 2 + 0.02], width: size, height: size },
  material: 'biscuit',
  ...more,
});

export const roomLevel = (keys = {}) =>
  validateLevel({ format: FORMAT, hero: { at: [0, 0.5] }, moves: MOVES, terrain: [FLOOR], ...keys });

export const room = (keys = {}, settling = 0.5) => play(new Game(roomLevel(keys)), settling);

/** `command` may be a function of the tick. `watch` is called after each. */
export function play(game, seconds, command = {}, watch = undefined) {
  for (let tick = 0; tick < Math.round(60 * seconds); tick++) {
    game.tick(typeof command === 'function' ? command(tick) : command);
    watch?.(tick);
  }
  return game;
}

export function highest(game, seconds, command) {
  let top = -Infinity;
  play(game, seconds, command, () => (top = Math.max(top, game.hero.y)));
  return top;
}

export function eventsOf(game, seconds, command) {
  const kinds = [];
  play(game, seconds, command, () => kinds.push(...game.events.map(({ kind }) => kind)));
  return kinds;
}

/** A column's value for a body. */
export const read = ({ world }, id, column) => world.bodies[column][rowOf(world, id)];

export const heightOf = (game) => read(game, game.hero.body, 'top') - read(game, game.hero.body, 'bottom');

export const positionsOf = ({ world: { particles } }) => [
  ...particles.x.subarray(0, particles.count),
  ...particles.y.subarray(0, particles.count),
];

export function playUntil(game, isDone, command = {}) {
  for (let tick = 0; !isDone(); tick++) {
    if (tick > 1200) throw new Error(`Not done in 20 s: ${isDone}`);
    game.tick(command);
  }
}

/** The solver's inputs for a level. It throws if that takes more tries than any level should. */
export function solveWithin(level, idleTicks = 0) {
  const search = solve(level, 1, idleTicks);
  let step = search.next();
  for (let tries = 0; !step.done && tries < 20_000; tries++) step = search.next();
  if (!step.done) throw new Error(`The solver is stuck before ${step.value.next}.`);
  return step.value;
}
