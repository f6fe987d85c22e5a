export { createView } from './create-view.ts';
export type { View, ViewOptions } from './types.ts';
