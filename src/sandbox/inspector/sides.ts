import { isPointList, type Shape } from '../../level/index.ts';
import { type Field, slider } from './field.ts';

export const METRES = { range: [0.2, 30], unit: 'm' } as const;

/** A box's sides can be set one by one. Every shape can be resized as a whole by its handle. */
export function sideFields<Each extends { readonly outline: Shape }>(item: Each): Field<Each>[] {
  const { outline } = item;
  if (isPointList(outline) || !('box' in outline)) return [];
  return [
    slider('Width', outline.width, METRES, (width) => ({ ...item, outline: { ...outline, width } })),
    slider('Height', outline.height, METRES, (height) => ({ ...item, outline: { ...outline, height } })),
  ];
}
