export type { Area } from './camera.ts';
export { ClothView } from './cloth-view.ts';
export type { Picker, Point } from './picker.ts';
