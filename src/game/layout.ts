// What a level's puzzle keys add to its ground, and how far it reaches.
import { bodyOutline, type Level, type LevelTerrain, terrainOutline } from '../level/index.ts';
import { boundingBox, type Box, type Point } from '../math/index.ts';
import { GLASS_FRICTION, shapeJar } from './jar.ts';

/** Room left above the highest thing, in metres. */
const HEADROOM = 4;

/** The level's terrain, followed by the jar's glass. */
export const terrainOf = ({ terrain, jar }: Level): readonly LevelTerrain[] =>
  jar ? [...terrain, { outline: shapeJar(jar).glass, friction: GLASS_FRICTION }] : terrain;

/** What the camera may show. */
export function boundsOf(level: Level): Box {
  if (level.bounds) return boundingBox(level.bounds);
  const points: Point[] = [
    ...terrainOf(level).flatMap(({ outline }) => terrainOutline(outline)),
    ...level.bodies.flatMap(({ outline }) => bodyOutline(outline)),
    ...(level.cherries ?? []),
    ...(level.hero ? [level.hero.at] : []),
  ];
  const [left, bottom, right, top] = boundingBox(points.length > 0 ? points : [[0, 0]]);
  return [left, bottom, right, top + HEADROOM];
}
