import { type Outfit, outfitOf, type Reward, REWARDS } from '../game/index.ts';
import type { Progress } from './progress.ts';
import type { Settings } from './settings.ts';

/** What the player wears: chosen in the settings, from what the progress has earned. */
export class Wardrobe {
  constructor(
    private readonly settings: Settings,
    private readonly progress: Progress,
  ) {}

  get cherries(): number {
    return this.progress.cherries;
  }

  get outfit(): Outfit {
    return outfitOf(this.settings.values, this.cherries);
  }

  /** The first that is still to be earned. */
  get next(): Reward | undefined {
    return REWARDS.find(({ cherries }) => cherries > this.cherries);
  }

  wear({ gives }: Reward): void {
    this.settings.change(gives);
  }
}
