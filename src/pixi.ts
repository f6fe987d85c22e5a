export { createView, type View, type ViewOptions } from './render/library/index.ts';
