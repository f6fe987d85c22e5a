// Views of the arrays that `Heap` hands out. Each is only an address, and nothing checks an index.

@unmanaged
export class Packed<Item> {
  [key: number]: Item;

  @inline
  @operator('[]')
  get(index: i32): Item {
    return load<Item>(changetype<usize>(this) + index * sizeof<Item>());
  }

  @inline
  @operator('[]=')
  set(index: i32, item: Item): void {
    store<Item>(changetype<usize>(this) + index * sizeof<Item>(), item);
  }
}

export type Vectors = Packed<v128>;
export type Floats = Packed<f32>;
export type Indices = Packed<i32>;

/** Records side by side, each padded to a whole number of vectors. */
@unmanaged
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- It is what indexing returns.
export class Records<Item> {
  [key: number]: Item;

  @inline
  @operator('[]')
  get(index: i32): Item {
    return changetype<Item>(changetype<usize>(this) + index * ((offsetof<Item>() + 15) & ~15));
  }
}
