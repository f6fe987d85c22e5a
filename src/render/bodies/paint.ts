import { type Game, HERO_TAG } from '../../game/index.ts';
import type { Colour } from '../../level/index.ts';
import { MATERIAL_NAMES } from '../../physics/index.ts';
import type { Paint } from './batch.ts';
import { lookOf, tintOf } from './looks.ts';

/** How the body in a row looks: by its material, and by the colour that its level gives it. */
export function paintOf({ level, world: { bodies } }: Game, body: number): Paint {
  const tag = bodies.tag[body];
  const look = lookOf(MATERIAL_NAMES[bodies.material[body]]);
  let colour: Colour | undefined;
  if (tag === HERO_TAG) colour = level.hero?.colour ?? 'strawberry';
  else if (tag >= 0) colour = level.bodies.at(tag)?.colour;
  return { look, tint: tintOf(look, colour, tag) };
}
