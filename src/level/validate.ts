import { checkJoints, checkOutlines, checkShapes, parsed } from './checks.ts';
import { LIMITS } from './limits.ts';
import { migrate } from './migrate.ts';
import { bodyOutline } from './outline.ts';
import { checkPictures } from './pictures.ts';
import { checkReferences } from './references.ts';
import { type Level, levelSchema } from './schema/level.ts';

/** Checks a parsed value against the format, and returns it as a level of the present format. Throws a LevelError at the first fault. */
export function validateLevel(value: unknown): Level {
  const level = parsed(levelSchema, value);
  checkShapes(level);
  checkOutlines(
    'machines',
    level.machines ?? [],
    (machine) => ('outline' in machine ? [bodyOutline(machine.outline)] : []),
    LIMITS.bodyPoints,
  );
  checkPictures(level);
  checkReferences(level);
  checkJoints(level);
  return migrate(level);
}
