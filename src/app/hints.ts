import { blobAt, type Trail } from '../game/index.ts';
import type { Level } from '../level/index.ts';
import { type Point, TICK } from '../math/index.ts';
import type { HintShown, HintStep } from '../ui/play/index.ts';
import { Demonstration, LINGER_TICKS } from './demonstration.ts';

/** A level's hint, given a step at a time: a nudge in words, then the place, then the ghost. */
export class Hints {
  /** The steps that this level has. */
  readonly steps: readonly HintStep[];
  /** The ghost plays the level's solution, or else goes along a path, of which so many ticks have gone by. */
  ghost?: Demonstration;
  path?: { readonly trail: Trail; ticks: number };
  /** Whether the camera shows the place or goes with the ghost, as it does until the player moves. */
  followed = false;
  private step?: HintStep;
  /** How many steps have been given. Asking again goes on from there. */
  private given = 0;

  constructor(
    private readonly level: Level,
    private readonly trail?: Trail,
  ) {
    const has = { nudge: level.hint, place: level.hint?.at, ghost: trail ?? level.solution?.length };
    this.steps = (['nudge', 'place', 'ghost'] as const).filter((step) => has[step]);
  }

  get place(): Point | undefined {
    return this.step === 'place' ? this.level.hint?.at : undefined;
  }

  /** What the camera keeps in view, beside the hero. */
  get sight(): Point | undefined {
    if (!this.path) return this.place;
    const [x, y] = blobAt(this.path.trail, this.path.ticks);
    return [x, y];
  }

  get hasGhost(): boolean {
    return this.step === 'ghost';
  }

  get shown(): HintShown | undefined {
    const { step, steps, given } = this;
    return step && { step, next: steps.at(given), nudge: this.level.hint?.nudge, held: this.ghost?.held ?? [] };
  }

  /** Gives the next step. After the last, it puts the hint away, and then gives the last again. */
  ask(): void {
    const isLast = this.given === this.steps.length;
    this.show(isLast && this.step ? undefined : this.steps.at(isLast ? -1 : this.given));
  }

  show(step: HintStep | undefined): void {
    this.step = step && this.steps.includes(step) ? step : undefined;
    if (this.step) this.given = this.steps.indexOf(this.step) + 1;
    this.path = this.hasGhost && this.trail ? { trail: this.trail, ticks: 0 } : undefined;
    this.ghost = this.hasGhost && !this.trail ? new Demonstration(this.level) : undefined;
    this.followed = true;
  }

  tick(): void {
    this.ghost?.tick();
    const isPathOver = this.path && this.path.ticks++ > this.path.trail.seconds / TICK + LINGER_TICKS;
    if (this.ghost?.over ?? isPathOver) this.show(undefined);
  }
}
