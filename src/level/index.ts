export { buildBody, buildJoint, buildWater, buildWorld, type BuiltLevel, terrainPiece, traitsOf } from './build.ts';
export { comesInFlavours, flavourAt } from './colours.ts';
export { USUAL } from './defaults.ts';
export { LevelError } from './error.ts';
export { LIMITS } from './limits.ts';
export { packLevel, unpackLevel } from './link.ts';
export { bodyOutline, bodyRings, isPointList, terrainOutline } from './outline.ts';
export { pictureBytes, withWornPictures } from './pictures.ts';
export { placeInPrint, type Print, printOf, printOn, sharePrints, watchPrints } from './prints.ts';
export { decodeLevel, readLevel } from './read.ts';
export { FORMAT, type Level, type Theme, THEMES } from './schema/level.ts';
export type { LevelMachine } from './schema/machines.ts';
export type { LevelPicture, WornPicture } from './schema/pictures.ts';
export {
  type Key,
  KEYS,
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
  type Colour,
  COLOURS,
  type LevelBody,
  type LevelJoint,
  type LevelTerrain,
  type LevelWater,
} from './schema/things.ts';
export { type Surface, SURFACE_NAMES } from './surfaces.ts';
export { validateLevel } from './validate.ts';
export { writeLevel } from './write.ts';
