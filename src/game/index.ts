export {
  boundKeysOf,
  type Key,
  KEYS,
  type Machine,
  type Move,
  MOVES,
  type Prompt,
  type Theme,
} from '../level/index.ts';
export { type Box, type Point, TICK } from '../math/index.ts';
export { Attempt } from './attempt.ts';
export { pop, popsOpen } from './balloons.ts';
export { type Cherry, CHERRY_RADIUS } from './cherries.ts';
export { type Command, IDLE, type Stroke } from './command.ts';
export type { EventKind, GameEvent } from './events.ts';
export { type Followed, followedOf } from './followed.ts';
export { DEFAULT_MOVES, Game, type Moment, type Status } from './game.ts';
export { type Blob, blobOf } from './ghost/blob.ts';
export { packTrail, TrailError, unpackTrail } from './ghost/pack.ts';
export { blobAt, Tracker, type Trail } from './ghost/trail.ts';
export { type Hero, HERO_RADIUS, HERO_TAG } from './hero.ts';
export { GLASS_THICKNESS, isInJar, type Jar, JAR_HEIGHT, JAR_WIDTH, restsInJar, shapeJar } from './jar.ts';
export { boundsOf, terrainOf } from './layout.ts';
export { Replay } from './replay.ts';
export { NEAR_ENOUGH } from './solver/route.ts';
export { isPlayable, isSolved, type Progress, solve } from './solver/solve.ts';
export { Stranding } from './stranding.ts';
export { isFiring, isThruster, nozzleOf } from './thrusters.ts';
export { type HatName, type Outfit, outfitOf, PLAIN_OUTFIT, type Reward, REWARDS } from './wardrobe.ts';
