export { createWorld } from './create-world.ts';
export type {
  BodyChanges,
  BodySpec,
  Colour,
  JointSpec,
  MaterialName,
  Outline,
  Point,
  SensorSpec,
  TerrainSpec,
  WaterSpec,
  WorldSpec,
} from './specs.ts';
export { createTicker } from './ticker.ts';
export type {
  Body,
  Break,
  Contact,
  Cut,
  Grab,
  Joint,
  Mesh,
  RayHit,
  Sensor,
  Snapshot,
  Terrain,
  World,
} from './types.ts';

// For `squidge/pixi`. They are left out of the published types, which would otherwise bring in all of the engine's.
/** @internal */
export { checked } from './checks.ts';
/** @internal */
export { stateOf, type WorldState } from './state.ts';
