import type { ReadonlySignal } from '@preact/signals';
import type { Move, Point, Prompt } from '../../game/index.ts';
import type { ActionName } from '../action-labels.ts';

export interface Tally {
  readonly seconds: number;
  readonly picked: number;
  readonly cutsLeft: number;
  /** The share of the jelly that rests in the jar, in per cent. */
  readonly filled: number;
  readonly rewinding: boolean;
}

/** Where things of the scene are on the screen, in pixels. */
export interface Places {
  readonly origin: Point;
  readonly zoom: number;
  readonly jar?: Point;
  readonly knifeStart?: Point;
  readonly knifeTip?: Point;
}

/** What the play screen's panels show, and what they can ask for. */
export interface PlayModel {
  readonly number?: string;
  readonly name: string;
  readonly notes?: string;
  readonly par?: number;
  readonly cherries: number;
  /** The share of the jelly that the jar needs, in per cent, where that is part of the puzzle. */
  readonly needs?: number;
  readonly moves: readonly Move[];
  readonly prompts: readonly Prompt[];
  readonly hasHint: boolean;

  readonly tally: ReadonlySignal<Tally>;
  readonly places: ReadonlySignal<Places>;
  /** The moves that the player is holding. */
  readonly held: ReadonlySignal<readonly string[]>;
  readonly overview: ReadonlySignal<boolean>;
  /** While the hint plays: the moves that its ghost is holding, with spaces between. */
  readonly hint: ReadonlySignal<string | undefined>;
  readonly device: ReadonlySignal<'keyboard' | 'touch' | 'gamepad'>;
  /** The key or button for an action on the device in use, or nothing for touch. */
  controlName(action: ActionName): string | undefined;
  /** How to slice with the gamepad, or nothing if it is done by dragging. */
  padKnifeName(): string | undefined;
  perform(action: ActionName): void;
}
