import type { Level } from '../level/index.ts';
import { lookOf, tintOf, TINTS } from './bodies/looks.ts';
import { SURFACE_LOOKS } from './scenery/ground.ts';
import { THEME_LOOKS } from './scenery/themes.ts';

const css = (colour: number) => `#${colour.toString(16).padStart(6, '0')}`;

/** The flat colours that stand for a level's things in a small picture of it. */
export function thumbnailColours({ theme = 'pantry', terrain, bodies, hero }: Level) {
  const look = THEME_LOOKS[theme];
  return {
    sky: `linear-gradient(${look.sky.join(', ')})`,
    topping: look.topping,
    ground: (piece: number) => (SURFACE_LOOKS[terrain[piece].surface ?? 'plain'] ?? look).ground.colour,
    body: (index: number) => css(tintOf(lookOf(bodies[index].material ?? 'jelly'), bodies[index].colour, index).flesh),
    hero: css(TINTS[hero?.colour ?? 'strawberry'].flesh),
  };
}

/** The flavours' colours as CSS properties, such as `--lime-rim`, for the panels' own pictures of jelly. */
export const flavourProperties = (): [name: string, colour: string][] =>
  Object.entries(TINTS).flatMap(([flavour, tint]) =>
    (['rim', 'flesh', 'core'] as const).map((part): [string, string] => [`--${flavour}-${part}`, css(tint[part])]),
  );
