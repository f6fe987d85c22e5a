export { compliance } from '../constraints/weave.ts';
export type { Fabric } from '../fabric.ts';
export { canRunCloth, LANES } from '../heap.ts';
export { findAreaNormals } from '../normals.ts';
export { squaredDistance, vectorAt } from '../particles.ts';
export type { Vector } from '../scene.ts';
export type { ClothSettings } from '../settings.ts';
export type { TextileName } from '../textiles.ts';
export { JET, type Jet } from '../wind.ts';
export { EXPERIMENTS } from './experiments.ts';
export * from './limits.ts';
export { CAKE, PLATE, type PresetId, settingsOf, TABLE } from './presets.ts';
export * from './setup.ts';
export type { Snapshot } from './snapshot.ts';
export { RECORDING_MEGABYTES, Studio } from './studio.ts';
export type { Take } from './take.ts';

/** What the pointer does to the cloth. */
export type Tool = 'grab' | 'ball' | 'pin' | 'rip' | 'wind';
export type Look = 'woven' | 'wireframe' | 'strain';
export type Viewpoint = 'perspective' | 'front' | 'side' | 'top';

/** The strain at which the strain map is at its hottest. */
export const HOTTEST_STRAIN = 0.1;
