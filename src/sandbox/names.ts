import { comesInFlavours, flavourAt, type Level, type LevelBody } from '../level/index.ts';

/** Hands out ids that are not among those taken. */
export function namer(taken: readonly { readonly id?: string }[], stem = 'body'): () => string {
  const used = new Set(taken.map(({ id }) => id));
  let count = 0;
  return () => {
    while (used.has(`${stem}-${++count}`));
    return `${stem}-${count}`;
  };
}

/** The level, with an id on each of the given bodies, and those ids. */
export function withNames(level: Level, indices: readonly number[]): [Level, string[]] {
  const fresh = namer(level.bodies);
  const bodies = [...level.bodies];
  const names = indices.map((index) => {
    const id = bodies[index].id ?? fresh();
    if (bodies[index].id === undefined) bodies[index] = { ...bodies[index], id };
    return id;
  });
  return [{ ...level, bodies }, names];
}

/** A body that moves in the level's list keeps the colour that its old place gave it. */
export const reindexed = (body: LevelBody, from: number, to: number): LevelBody =>
  from === to || body.colour || !comesInFlavours(body.material) ? body : { ...body, colour: flavourAt(from) };
