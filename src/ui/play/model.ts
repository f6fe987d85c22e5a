import type { ReadonlySignal } from '@preact/signals';
import type { Box, Key, Move, Point, Prompt, Reward } from '../../game/index.ts';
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
  /** The lower edge of the panels at the head of the screen. */
  readonly head: number;
  /** The hero's least x and y, and its most. */
  readonly hero?: Box;
  /** The marker for a jar that is off the screen, and the way that it points, in radians. */
  readonly signpost?: { readonly at: Point; readonly way: number };
  /** The top of the ghost that is being raced, and its time. */
  readonly rival?: { readonly at: Point; readonly who: 'best' | 'friend'; readonly seconds: number };
  /** The middle of the full jar's label, and the jar's size. */
  readonly label?: { readonly at: Point; readonly size: number };
  /** The place that the hint points out. */
  readonly hinted?: Point;
  readonly knifeStart?: Point;
  readonly knifeTip?: Point;
}

/** What a win has brought. */
export interface Verdict {
  /** Whether it was within par, with every cherry. */
  readonly medal: boolean;
  /** The best time before this go. */
  readonly best?: number;
  /** The result of the friend who was raced. */
  readonly friend?: { readonly seconds: number; readonly cherries: number };
  /** What it has unlocked. Left out where cherries earn nothing, as in a level from the editor. */
  readonly rewards?: readonly Reward[];
  /** The address at which a friend can race this run. */
  readonly link?: string;
}

export type HintStep = 'nudge' | 'place' | 'ghost';

export interface HintShown {
  readonly step: HintStep;
  readonly next?: HintStep;
  readonly nudge?: string;
  /** The moves that the ghost is holding. */
  readonly held: readonly ('melt' | 'puff' | 'stick')[];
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
  /** The keys that work things of the level, each with the kind of thing. */
  readonly boundKeys: ReadonlyMap<Key, string>;
  readonly prompts: readonly Prompt[];
  readonly hasHint: boolean;

  /** A prompt for the fix that the player is in. */
  readonly advice: ReadonlySignal<Prompt | undefined>;
  readonly tally: ReadonlySignal<Tally>;
  readonly verdict: ReadonlySignal<Verdict | undefined>;
  readonly places: ReadonlySignal<Places>;
  /** The moves that the player is holding. */
  readonly held: ReadonlySignal<readonly string[]>;
  readonly overview: ReadonlySignal<boolean>;
  readonly hint: ReadonlySignal<HintShown | undefined>;
  readonly device: ReadonlySignal<'keyboard' | 'touch' | 'gamepad'>;
  /** The key or button for an action on the device in use, or nothing for touch. */
  controlName(action: ActionName): string | undefined;
  /** How to slice with the gamepad, or nothing if it is done by dragging. */
  padKnifeName(): string | undefined;
  perform(action: ActionName): void;
  closeHint(): void;
}
