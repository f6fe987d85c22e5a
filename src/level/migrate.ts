// From an older format to the present one.
import { centroid, distance, meanPoint } from '../math/index.ts';
import { RANGES } from '../physics/index.ts';
import { bodyOutline } from './outline.ts';
import type { Level } from './schema/level.ts';
import type { LevelBody } from './schema/things.ts';
import { FORMAT } from './schema/world.ts';

/** The materials of format 1 that kept their shape as a whole, with the numbers that they had. */
const WHOLE_IN_FORMAT_1: Partial<Record<string, Partial<LevelBody>>> = {
  slime: { stiffness: 9, damping: 14 },
  rubber: { stiffness: 80, damping: 3 },
  balloon: { stiffness: 30, damping: 3 },
  dough: { stiffness: 30, damping: 40 },
};

/** Foam's stiffness was the speed of its shear wave, which is now a quarter of it. */
const FOAM_SCALE = 4;

/** A centre of mass that would move by less than this, in metres, is let move. */
const SAME_CENTRE = 0.01;

/**
 * In format 1 only foam bent, and every point weighed the same. A puzzle was built on that, so its bodies stay as firm
 * as they were, and balance where they did. A scene with no jar has nothing to lose, and gets the jelly of today.
 */
export function migrate(level: Level): Level {
  if (level.format === FORMAT) return level;
  const bodies = level.bodies.map((body) => {
    if (body.material === 'foam') return rescaled(body);
    return level.jar ? keptInBalance(keptFirm(body)) : body;
  });
  return { ...level, format: FORMAT, bodies };
}

const rescaled = (foam: LevelBody): LevelBody =>
  foam.stiffness === undefined
    ? foam
    : { ...foam, stiffness: Math.min(FOAM_SCALE * foam.stiffness, RANGES.stiffness[1]) };

function keptFirm(body: LevelBody): LevelBody {
  const { material = 'jelly' } = body;
  if (material === 'jelly') return { ...body, material: 'gummy' };
  const usual = WHOLE_IN_FORMAT_1[material];
  if (!usual) return body;
  return {
    ...body,
    bends: false,
    stiffness: body.stiffness ?? usual.stiffness,
    damping: body.damping ?? usual.damping,
  };
}

function keptInBalance(body: LevelBody): LevelBody {
  const outline = bodyOutline(body.outline);
  return distance(meanPoint(outline), centroid([outline])) > SAME_CENTRE ? { ...body, equalMasses: true } : body;
}
