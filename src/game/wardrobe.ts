// What cherries earn. It changes only how the hero looks.
import type { Colour } from '../level/index.ts';

/** Each has its picture in `assets/art/hats`. */
export type HatName = 'party' | 'chef' | 'bobble' | 'propeller' | 'topper' | 'pirate' | 'cream' | 'crown';

export interface Outfit {
  readonly flavour: Colour;
  readonly hat?: HatName;
}

export interface Reward {
  /** How many it takes, over all the levels. Never raise one: that would take it from those who have it. */
  readonly cherries: number;
  readonly name: string;
  readonly gives: Partial<Outfit>;
}

export const PLAIN_OUTFIT: Outfit = { flavour: 'strawberry' };

/** In the order in which they are earned. */
export const REWARDS: readonly Reward[] = [
  { cherries: 0, name: 'Strawberry', gives: { flavour: 'strawberry' } },
  { cherries: 0, name: 'No hat', gives: { hat: undefined } },
  { cherries: 2, name: 'Party hat', gives: { hat: 'party' } },
  { cherries: 5, name: 'Lime', gives: { flavour: 'lime' } },
  { cherries: 9, name: 'Chef’s hat', gives: { hat: 'chef' } },
  { cherries: 14, name: 'Blueberry', gives: { flavour: 'blueberry' } },
  { cherries: 20, name: 'Bobble hat', gives: { hat: 'bobble' } },
  { cherries: 28, name: 'Orange', gives: { flavour: 'orange' } },
  { cherries: 37, name: 'Propeller', gives: { hat: 'propeller' } },
  { cherries: 48, name: 'Grape', gives: { flavour: 'grape' } },
  { cherries: 60, name: 'Top hat', gives: { hat: 'topper' } },
  { cherries: 74, name: 'Lemon', gives: { flavour: 'lemon' } },
  { cherries: 90, name: 'Pirate’s hat', gives: { hat: 'pirate' } },
  { cherries: 107, name: 'Mint', gives: { flavour: 'mint' } },
  { cherries: 126, name: 'Cream', gives: { hat: 'cream' } },
  { cherries: 146, name: 'Cola', gives: { flavour: 'cola' } },
  { cherries: 168, name: 'Crown', gives: { hat: 'crown' } },
];

/** As much of a wished-for outfit as exists, and as this many cherries have earned. */
export function outfitOf(wish: { readonly flavour?: unknown; readonly hat?: unknown }, cherries = Infinity): Outfit {
  const earned = REWARDS.filter((reward) => reward.cherries <= cherries).map(({ gives }) => gives);
  return {
    flavour: earned.find(({ flavour }) => flavour && flavour === wish.flavour)?.flavour ?? PLAIN_OUTFIT.flavour,
    hat: earned.find(({ hat }) => hat === wish.hat)?.hat,
  };
}
