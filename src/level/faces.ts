import type { Level } from './schema/level.ts';
import type { LevelBody } from './schema/things.ts';

/** Unless it says otherwise, a body has a face if the jar takes it, or if it is loose, bare jelly in a puzzle. */
export function hasFace({ face, id, material = 'jelly', rooted, picture }: LevelBody, { jar }: Level): boolean {
  if (face !== undefined || !jar) return face ?? false;
  if (id !== undefined && jar.takes?.includes(id)) return true;
  return material === 'jelly' && !rooted && !picture;
}
