/** What a named fabric is made of. Its stiffnesses are settings, which can be changed afterwards. */
export interface Textile {
  /** In kg/m². */
  readonly density: number;
  /** Multiplies the scene's friction. */
  readonly grip: number;
  /** How many times its own weight it bears before the long links and the strain limit take over from its springs. */
  readonly load: number;
  /** The strain, beyond that give, at which a thread snaps. */
  readonly toughness: number;
  readonly settings: Readonly<Record<'stretch' | 'shear' | 'bend', number>>;
}

export const TEXTILES = {
  silk: { density: 0.06, grip: 0.7, load: 3, toughness: 0.3, settings: { stretch: 1, shear: 0.1, bend: 0.2 } },
  cotton: { density: 0.2, grip: 1, load: 3, toughness: 0.4, settings: { stretch: 1, shear: 0.3, bend: 0.6 } },
  denim: { density: 0.45, grip: 1.1, load: 3, toughness: 0.55, settings: { stretch: 1, shear: 0.55, bend: 0.8 } },
  leather: { density: 1, grip: 1.2, load: 3, toughness: 0.7, settings: { stretch: 1, shear: 1, bend: 1 } },
  rubber: { density: 0.8, grip: 1.6, load: 12, toughness: 0.3, settings: { stretch: 0.62, shear: 0.75, bend: 0.6 } },
} satisfies Record<string, Textile>;

export type TextileName = keyof typeof TEXTILES;
