// From an older format to the present one.
import { RANGES } from '../physics/index.ts';
import { FORMAT, type Level } from './schema/level.ts';
import type { LevelBody } from './schema/things.ts';

/** The materials of format 1 that kept their shape as a whole, with the numbers that they had. */
const WHOLE_IN_FORMAT_1: Partial<Record<string, Partial<LevelBody>>> = {
  slime: { stiffness: 9, damping: 14 },
  rubber: { stiffness: 80, damping: 3 },
  balloon: { stiffness: 30, damping: 3 },
  dough: { stiffness: 30, damping: 40 },
};

/** Foam's stiffness was the speed of its shear wave, which is now a quarter of it. */
const FOAM_SCALE = 4;

/**
 * In format 1 only foam bent. A puzzle was built on that, so its bodies stay as firm as they were. A scene with no jar
 * has nothing to lose, and gets the jelly of today.
 */
export function migrate(level: Level): Level {
  if (level.format === FORMAT) return level;
  const migrateBody = (body: LevelBody): LevelBody => {
    const { material = 'jelly', stiffness } = body;
    if (material === 'foam' && stiffness !== undefined) {
      return { ...body, stiffness: Math.min(FOAM_SCALE * stiffness, RANGES.stiffness[1]) };
    }
    if (!level.jar) return body;
    if (material === 'jelly') return { ...body, material: 'gummy' };
    const { stiffness: usual, damping } = WHOLE_IN_FORMAT_1[material] ?? {};
    if (usual === undefined) return body;
    return { ...body, bends: false, stiffness: stiffness ?? usual, damping: body.damping ?? damping };
  };
  return { ...level, format: FORMAT, bodies: level.bodies.map(migrateBody) };
}
