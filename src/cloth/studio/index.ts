export { compliance } from '../constraints/weave.ts';
export type { Fabric } from '../fabric.ts';
export { findAreaNormals } from '../normals.ts';
export { squaredDistance } from '../particles.ts';
export type { Vector } from '../scene.ts';
export type { ClothSettings } from '../settings.ts';
export { EXPERIMENTS } from './experiments.ts';
export * from './limits.ts';
export { FLOOR_RADIUS, type PresetId } from './presets.ts';
export * from './setup.ts';
export type { Snapshot } from './snapshot.ts';
export { RECORDING_MEGABYTES, Studio } from './studio.ts';
export type { Take } from './take.ts';

/** What the pointer does to the cloth. */
export type Tool = 'grab' | 'ball' | 'pin' | 'rip';
export type Look = 'woven' | 'wireframe' | 'strain';
export type Viewpoint = 'perspective' | 'front' | 'side' | 'top';

/** The strain at which the strain map is at its hottest. */
export const HOTTEST_STRAIN = 0.1;
