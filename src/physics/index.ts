export { applyImpulse, kick, poke, setFilter, setPinned, setTraits } from './bodies/control.ts';
export { drive } from './bodies/driven.ts';
export { addBody, type BodySpec, poseBody, removeBody } from './bodies/lifecycle.ts';
export { hasFlowed } from './bodies/plasticity.ts';
export { takeRoot } from './bodies/roots.ts';
export { hasBody, outlineOf, ringEnd, ringsOfRow, rowOf } from './bodies/rows.ts';
export { DRIVEN, LIQUID, MESH, RIGID, ROPE, TERRAIN, WHOLE } from './bodies/tables.ts';
export { setTerrain, type TerrainPiece } from './collision/terrain.ts';
export { grab, moveGrab, releaseGrab } from './constraints/grabs.ts';
export {
  addJoint,
  hasJoint,
  jointEnds,
  jointRow,
  type JointSpec,
  reelJoint,
  removeJoint,
  setMotor,
} from './bodies/joints.ts';
export { fitRotation } from './constraints/shape.ts';
export { MATERIAL_NAMES, type MaterialName, MATERIALS, type Traits } from './materials.ts';
export { bodyAt, isInTerrain } from './queries.ts';
export { restoreSnapshot, type Snapshot, takeSnapshot } from './snapshot.ts';
export { step } from './step.ts';
export { RANGES, SKIN } from './tuning.ts';
export { changeSettings, type Settings, World } from './world.ts';
export { addRope, jointsOfRope, reelRope, ROPE_TAG, type RopeEnd } from './bodies/rope.ts';
export {
  addDrop,
  DROP_SPACING,
  fillWithWater,
  MOST_DROPS,
  placeDrop,
  removeDrops,
  WATER_DENSITY,
} from './fluid/water.ts';
export { merge, recast, roundOff } from './surgery/merge.ts';
export { type Cut, slice } from './surgery/slice.ts';
export { crossedZone, overlapsZone, raycast, type Zone } from './probes.ts';
