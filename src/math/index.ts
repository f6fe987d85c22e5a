export * from './ears.ts';
export * from './polygon.ts';
export * from './random.ts';
export * from './regions.ts';
export * from './scalar.ts';
export * from './trigonometry.ts';
