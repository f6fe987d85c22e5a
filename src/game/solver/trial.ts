// Playing gestures toward a goal, and what they cost.
import { TICK } from '../../math/index.ts';
import type { Command } from '../command.ts';
import type { Game, Moment } from '../game.ts';
import { keysOf } from '../recording.ts';
import type { Gesture } from './player.ts';
import { type Goal, isMet } from './route.ts';

/** The gestures that have been made, last first. */
export interface Trail extends Gesture {
  readonly from: number;
  readonly before?: Trail;
}

/** A moment that play has led to. */
export interface Visit {
  readonly moment: Moment;
  readonly trail?: Trail;
  /** In seconds: the time taken, and the prices of fuss and of tight timing. */
  readonly cost: number;
  /** Where the way to the present goal began, unless it begins here. */
  readonly start?: Visit;
}

// Prices, in seconds. The solution is also the hint, so it should look like something that a person would do.
const PRICE_OF_A_CHANGE = 0.15;
const PRICE_OF_A_JUMP = 0.6;
const PRICE_OF_ARRIVING_ALOFT = 0.5;
const PRICE_OF_TIGHT_TIMING = 1;

/** A way to a goal should still work when it is played this many ticks early or late. */
const SLOPPY_TICKS = 3;

/** The gestures of a trail, in order, from a given step of it on. */
export function stepsOf(trail: Trail | undefined, after?: Trail): Trail[] {
  const steps: Trail[] = [];
  for (let step = trail; step && step !== after; step = step.before) steps.unshift(step);
  return steps;
}

export const withoutCut = (command: Command): Command => ({ ...command, cut: undefined });

/** A game that is being played on from a visit. */
export class Trial {
  outcome: 'playing' | 'met' | 'failed' = 'playing';
  trail?: Trail;
  owesCut: boolean;
  private cost: number;
  private readonly start: Visit;

  constructor(
    private readonly game: Game,
    private readonly goal: Goal,
    visit: Visit,
  ) {
    game.restore(visit.moment);
    this.trail = visit.trail;
    this.cost = visit.cost;
    this.start = visit.start ?? visit;
    this.owesCut = goal.cut !== undefined && !stepsOf(visit.trail, this.start.trail).some(({ command }) => command.cut);
  }

  play({ command, ticks }: Gesture): void {
    const { game } = this;
    const last = this.trail?.command ?? {};
    this.trail = { command, ticks, from: game.ticks, before: this.trail };
    this.cost += ticks * TICK;
    if (keysOf(command) !== keysOf(last)) this.cost += PRICE_OF_A_CHANGE;
    if (command.jump && !last.jump) this.cost += PRICE_OF_A_JUMP;

    const held = withoutCut(command);
    for (let tick = 0; tick < ticks && game.status === 'playing'; tick++) {
      const cuts = tick === 0 && command.cut !== undefined;
      game.tick(cuts ? command : held);
      if (cuts) this.owesCut = !game.events.some(({ kind }) => kind === 'slice');
      if (cuts && this.owesCut) this.outcome = 'failed';
      if (!this.owesCut && isMet(game, this.goal)) this.outcome = 'met';
    }
    const isFairWin = game.status === 'won' && game.picked === game.cherries.length && this.outcome === 'met';
    if (game.status !== 'playing' && !isFairWin) this.outcome = 'failed';
  }

  /** Stops early if that meets the goal or fails. Returns whether it is met. */
  playAll(gestures: readonly Gesture[]): boolean {
    for (const gesture of gestures) if (this.outcome === 'playing') this.play(gesture);
    return this.outcome === 'met';
  }

  visit(): Visit {
    const { game, goal, trail, start } = this;
    const isAloft = this.outcome === 'met' && goal.cherry === undefined && game.hero?.grounded === false;
    return { moment: game.save(), trail, start, cost: this.cost + (isAloft ? PRICE_OF_ARRIVING_ALOFT : 0) };
  }
}

/** Adds to an arrival's cost if it fails when every change of keys on the way comes a little early, or a little late. */
export function chargeForTiming(game: Game, goal: Goal, arrival: Visit): Visit {
  const { start } = arrival;
  if (!start) return arrival;
  const steps = stepsOf(arrival.trail, start.trail);
  const misses = [-SLOPPY_TICKS, SLOPPY_TICKS].filter((delay) => {
    const first = { ...steps[0], ticks: steps[0].ticks + delay };
    const linger = { command: withoutCut(steps[steps.length - 1].command), ticks: 4 * SLOPPY_TICKS };
    return !new Trial(game, goal, start).playAll([first, ...steps.slice(1), linger]);
  });
  return { ...arrival, cost: arrival.cost + misses.length * PRICE_OF_TIGHT_TIMING };
}
