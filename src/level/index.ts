export { buildBody, buildJoint, buildWater, buildWorld, type BuiltLevel, terrainPiece, traitsOf } from './build.ts';
export { type Colour, COLOURS, comesInFlavours, flavourAt } from './colours.ts';
export { boundKeysOf, type Held, IDLING, type Key, KEYS } from './controls.ts';
export { USUAL } from './defaults.ts';
export { LevelError } from './error.ts';
export { hasFace } from './faces.ts';
export { fromLetters, toLetters } from './letters.ts';
export { LIMITS } from './limits.ts';
export { packLevel, unpackLevel } from './link.ts';
export { BOMB_RADIUS } from './machines/bomb.ts';
export type { MachineKey } from './machines/keys.ts';
export {
  buildMachine,
  keysOf,
  type LevelMachine,
  type Machine,
  type MachineKind,
  machineOutline,
  MACHINES,
} from './machines/list.ts';
export { bursts, type Workshop } from './machines/machine.ts';
export { plateOutline } from './machines/plate.ts';
export { SPIKE_HEIGHT } from './machines/spikes.ts';
export { colourOfSweet, isSweet } from './machines/sweets.ts';
export { bodyOutline, bodyRings, isPointList, terrainOutline } from './outline.ts';
export { pictureBytes, withWornPictures } from './pictures.ts';
export { placeInPrint, type Print, printOf, printOn, sharePrints, watchPrints } from './prints.ts';
export { decodeLevel, readJson, readLevel } from './read.ts';
export type { Level } from './schema/level.ts';
export type { LevelPicture } from './schema/pictures.ts';
export {
  type LevelHero,
  type LevelJar,
  type Move,
  MOVES,
  type Prompt,
  type RecordedInput,
  type Waypoint,
} from './schema/puzzle.ts';
export type { Shape } from './schema/shape.ts';
export {
  type LevelBody,
  type LevelJoint,
  type LevelTerrain,
  type LevelWater,
  THING_SCHEMAS,
  type WornPicture,
} from './schema/things.ts';
export { flag, keysOfRecord, number, pair, point, record, whole, word } from './schema/values.ts';
export { FORMAT } from './schema/world.ts';
export { suggest } from './suggest.ts';
export { type Surface, SURFACE_NAMES } from './surfaces.ts';
export { type Theme, THEMES } from './themes.ts';
export { validateLevel } from './validate.ts';
export { validateWorld } from './validate-world.ts';
export { writeLevel } from './write.ts';
