// Kept apart from validate.ts, so that a program that wants only a world does not ship the game's rules.
import * as v from 'valibot';
import { checkJoints, checkShapes, parsed } from './checks.ts';
import { migrate } from './migrate.ts';
import { checkJointEnds } from './references.ts';
import type { Level } from './schema/level.ts';
import { hero } from './schema/things.ts';
import { record } from './schema/values.ts';
import { worldKeys } from './schema/world.ts';

const unread = v.optional(v.unknown());

/** Named, so that a misspelt key can be told from one of these. */
const gameKeys: Record<Exclude<keyof Level, keyof typeof worldKeys | 'hero'>, typeof unread> = {
  machines: unread,
  labels: unread,
  idea: unread,
  hint: unread,
  ghost: unread,
  views: unread,
  jar: unread,
  cherries: unread,
  moves: unread,
  cuts: unread,
  par: unread,
  prompts: unread,
  bounds: unread,
  waypoints: unread,
  solution: unread,
  pictures: unread,
};

const schema = record({ ...worldKeys, hero: v.optional(hero), ...gameKeys });

/** As `validateLevel`, but the keys that only the game reads are passed over. */
export function validateWorld(value: unknown): Omit<Level, keyof typeof gameKeys> {
  const level = parsed(schema, value) as Level;
  checkShapes(level);
  checkJointEnds(level);
  checkJoints(level);
  return migrate(level);
}
