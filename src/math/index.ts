export * from './hash.ts';
export * from './mesh.ts';
export * from './polygon.ts';
export * from './random.ts';
export * from './regions.ts';
export * from './rings.ts';
export * from './scalar.ts';
export * from './trigonometry.ts';
