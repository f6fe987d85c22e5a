import { type Game, HERO_TAG, isThruster } from '../../game/index.ts';
import { type Colour, colourOfSweet } from '../../level/index.ts';
import { DRIVEN, MATERIAL_NAMES } from '../../physics/index.ts';
import { machineTint, STEEL } from '../machines/tint.ts';
import type { Paint } from './batch.ts';
import { lookOf, type MaterialLook, type Tint, tintOf, TINTS } from './looks.ts';

/** Whatever nothing can push wears stripes. */
const MACHINERY: MaterialLook = { pattern: 'stripes', gloss: 0, rounding: 0.018 };

/** A thruster is a bottle of pop. */
const POP: MaterialLook = { pattern: 'bubbles', gloss: 1, rounding: 0.03, tint: TINTS.cola };

/** The hero has no corners to keep, and no fruit to hide its face. */
const [SET, STICKY] = ['syrup', 'slime'].map((material) => ({ ...lookOf(material), rounding: 0.2 }));

/** How the body in a row looks: by its material, and by the colour that its level gives it. `flavour` is the player's. */
export function paintOf(game: Game, body: number, flavour?: Colour): Paint {
  const { bodies } = game.world;
  const tag = bodies.tag[body];
  if (tag === HERO_TAG) return heroPaint(game, flavour);
  if (bodies.kind[body] === DRIVEN) {
    const machine = game.machines.find((part) => 'body' in part && part.body === bodies.id[body]);
    return { look: MACHINERY, tint: machine ? machineTint(game, machine) : STEEL };
  }
  const look = isThruster(game, body) ? POP : lookOf(MATERIAL_NAMES[bodies.material[body]]);
  return { look, tint: tintOf(look, colourOf(game, tag), tag) };
}

const colourOf = ({ level }: Game, tag: number) => (tag >= 0 ? level.bodies.at(tag)?.colour : colourOfSweet(tag));

/** The colours of a body that is no more. */
export const goneTint = (game: Game, flavour: Colour, tag = HERO_TAG): Tint =>
  tag === HERO_TAG ? heroPaint(game, flavour).tint : tintOf(SET, colourOf(game, tag), tag);

/** The hero shows which move is held. */
export function heroPaint({ level, hero }: Game, flavour: Colour = 'strawberry'): Paint {
  const tint = TINTS[level.hero?.colour ?? flavour];
  if (hero?.sticking) return { look: STICKY, tint: { ...tint, rim: TINTS.orange.rim, core: TINTS.lemon.flesh } };
  if (hero?.puffing) return { look: SET, tint: { ...tint, core: 0xffffff } };
  return { look: SET, tint };
}

/** A ghost is white, within its own colour. */
export const paled = ({ look, tint }: Paint): Paint => ({ look, tint: { ...tint, flesh: 0xffffff } });
