// A field is one control of a panel: its label, its value, and what a new value gives.

export interface Scale {
  readonly range: readonly [number, number];
  /** With no step the scale is logarithmic, for a quantity that spans orders of magnitude. */
  readonly step?: number;
  readonly unit?: string;
}

interface Control<Value, Result> {
  readonly label: string;
  readonly value: Value;
  set(value: Value): Result;
}

export type Slider<Result> = Control<number, Result> & Scale & { readonly type: 'slider' };
export type Menu<Result> = Control<string, Result> & { readonly type: 'menu'; readonly words: readonly string[] };
export type Text<Result> = Control<string, Result> & { readonly type: 'text'; readonly longest: number };
export type Switch<Result> = Control<boolean, Result> & { readonly type: 'switch' };

export type Field<Result = void> = Slider<Result> | Menu<Result> | Text<Result> | Switch<Result>;

export const slider = <Result>(
  label: string,
  value: number,
  scale: Scale,
  set: (value: number) => Result,
): Field<Result> => ({ type: 'slider', label, value, ...scale, set });

export const menu = <Word extends string, Result>(
  label: string,
  value: Word,
  words: readonly Word[],
  set: (value: Word) => Result,
): Field<Result> => ({ type: 'menu', label, value, words, set });

export const text = <Result>(
  label: string,
  value: string,
  longest: number,
  set: (value: string) => Result,
): Field<Result> => ({ type: 'text', label, value, longest, set });

export const toggle = <Result>(label: string, value: boolean, set: (value: boolean) => Result): Field<Result> => ({
  type: 'switch',
  label,
  value,
  set,
});

/** Makes sliders for the numbers of an item. `usual` is what a number is while the item leaves it unsaid. */
export const slidersOf =
  <Item extends object>(item: Item) =>
  (label: string, key: keyof Item & string, usual: number, scale: Scale): Field<Item> =>
    slider(label, (item[key] as number | undefined) ?? usual, scale, (value) => ({ ...item, [key]: value }));
