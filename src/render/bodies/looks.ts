import { type Colour, flavourAt } from '../../level/index.ts';

/** A body's colours from the outside in, as 0xRRGGBB. */
export interface Tint {
  readonly rim: number;
  readonly flesh: number;
  readonly core: number;
}

export const TINTS: Record<Colour, Tint> = {
  strawberry: { rim: 0xbc1c5e, flesh: 0xff4f8f, core: 0xffbdd6 },
  orange: { rim: 0xc9600e, flesh: 0xff962b, core: 0xffdca0 },
  lemon: { rim: 0xc4920a, flesh: 0xffd22e, core: 0xfff8bd },
  lime: { rim: 0x3b9427, flesh: 0x7fd43e, core: 0xe2ffa0 },
  mint: { rim: 0x13917c, flesh: 0x3fd6b0, core: 0xc8fff0 },
  blueberry: { rim: 0x2478c2, flesh: 0x4db6f2, core: 0xcdf1ff },
  grape: { rim: 0x6c39b8, flesh: 0xa571ec, core: 0xe8d2ff },
  cola: { rim: 0x4d2415, flesh: 0x8a4524, core: 0xdc9a5c },
};

/** The markings that shader.ts can paint, by their number there. */
export const PATTERNS = [
  'bubbles',
  'fruit',
  'sugar',
  'docked',
  'swirls',
  'polka',
  'gores',
  'flour',
  'pores',
  'stripes',
] as const;

export interface MaterialLook {
  readonly pattern: (typeof PATTERNS)[number];
  /** From 0 for matt to 1 for wet. */
  readonly gloss: number;
  /** The most that the drawn outline cuts off a corner, in metres. */
  readonly rounding: number;
  /** The colours of a body whose level names none. With none here, bodies take turns through the flavours. */
  readonly tint?: Tint;
}

const JELLY: MaterialLook = { pattern: 'fruit', gloss: 1, rounding: 0.04 };

const LOOKS: Partial<Record<string, MaterialLook>> = {
  gummy: { pattern: 'sugar', gloss: 0.5, rounding: 0.04 },
  syrup: { pattern: 'bubbles', gloss: 1, rounding: 0.2 },
  biscuit: { pattern: 'docked', gloss: 0, rounding: 0.018, tint: { rim: 0x8f5220, flesh: 0xd8964a, core: 0xf3c986 } },
  slime: { pattern: 'swirls', gloss: 1, rounding: 0.1, tint: { rim: 0x4c8a10, flesh: 0x93d61c, core: 0xd6f76a } },
  rubber: { pattern: 'polka', gloss: 0.45, rounding: 0.03, tint: { rim: 0x8e1f24, flesh: 0xdd3b3b, core: 0xf7705e } },
  balloon: { pattern: 'gores', gloss: 1, rounding: 0.1 },
  dough: { pattern: 'flour', gloss: 0, rounding: 0.05, tint: { rim: 0xb98d5e, flesh: 0xf0d6ac, core: 0xfbeed3 } },
  foam: { pattern: 'pores', gloss: 0.3, rounding: 0.035, tint: { rim: 0xc9760e, flesh: 0xffb52e, core: 0xffe699 } },
};

/** A material with no row above looks like jelly. */
export const lookOf = (material: string): MaterialLook => LOOKS[material] ?? JELLY;

export const tintOf = (look: MaterialLook, colour: Colour | undefined, turn: number): Tint =>
  colour ? TINTS[colour] : (look.tint ?? TINTS[flavourAt(turn)]);
