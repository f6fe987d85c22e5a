import { type Level, LevelError, validateLevel } from '../level/index.ts';

/** Well past what runs at full speed, and well inside what a level file may hold. */
const MOST_BODIES = 2500;

export function isAllowed(before: Level, after: Level): boolean {
  try {
    checkEdit(before, after);
    return true;
  } catch (error) {
    if (error instanceof LevelError) return false;
    throw error;
  }
}

/** Throws a LevelError if an edit gives a level that could not be read again. Only new outlines cost time. */
export function checkEdit(before: Level, after: Level): void {
  if (after.bodies.length > Math.max(MOST_BODIES, before.bodies.length)) {
    throw new LevelError(`the sandbox holds up to ${MOST_BODIES} bodies`);
  }
  const known = new Set(before.bodies);
  validateLevel({
    ...after,
    terrain: after.terrain === before.terrain ? [] : after.terrain,
    water: after.water === before.water ? [] : after.water,
    bodies: after.bodies.filter((body) => body.id !== undefined || !known.has(body)),
  });
}
