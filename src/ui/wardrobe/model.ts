import type { Outfit, Reward } from '../../game/index.ts';

export interface WardrobeModel {
  /** Over all the levels. */
  readonly cherries: number;
  readonly outfit: Outfit;
  /** The first reward that is still to be earned. */
  readonly next?: Reward;
  wear(reward: Reward): void;
}

export const isWorn = ({ gives }: Reward, { flavour, hat }: Outfit): boolean =>
  gives.flavour ? gives.flavour === flavour : gives.hat === hat;
