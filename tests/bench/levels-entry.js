// The parts of the game that levels.js needs, which the package does not export.
export { Replay } from '../../src/game/index.ts';
export { readLevel } from '../../src/level/index.ts';
