// The search from one goal to the next. It keeps two snapshots for each small patch of the level that it has been to,
// goes back to a promising one, and plays on from there by guesswork. A patch grows less promising each time that it is
// tried, so the search spreads out when the straight way is barred.
import { distance, type Point, TICK } from '../../math/index.ts';
import type { Game } from '../game.ts';
import { CALM, chooseGesture, chooseStyle } from './player.ts';
import { type Goal, isMet, placeOf } from './route.ts';
import { type Trail, Trial, type Visit } from './trial.ts';

/** The try that came nearest to a goal. */
export interface Nearest {
  /** In metres. */
  readonly miss: number;
  readonly at: Point;
  readonly trail?: Trail;
}

interface Patch {
  /** How far it is from the goal, in metres. */
  readonly away: number;
  readonly isAloft: boolean;
  cheapest: Visit;
  /** It differs from the cheapest in what else has moved, such as a lift that has had time to come. */
  latest: Visit;
  tries: number;
}

/** In metres. */
const PATCH_SIZE = 0.6;

/** A try ends after this many gestures that get it no nearer. */
const FRUITLESS_GESTURES = 6;

// Prices, in seconds.
const PRICE_OF_A_METRE = 0.8;
const PRICE_OF_A_TRY = 0.5;

/** A hero in the air has few choices left, so tries are better spent on the ground that it left. */
const PRICE_OF_A_TRY_ALOFT = 3;

/** Guesswork soon tires of standing still, so a waypoint says when that is needed. */
function afterWaiting(game: Game, goal: Goal, visit: Visit): Visit {
  if (goal.wait === undefined) return visit;
  const trial = new Trial(game, goal, { ...visit, start: undefined });
  const command = Object.fromEntries((goal.using ?? []).map((move) => [move, true]));
  trial.play({ command, ticks: Math.round(goal.wait / TICK) });
  return trial.visit();
}

export class Leg {
  /** Ways to the goal. */
  readonly arrivals: Visit[] = [];
  nearest?: Nearest;
  private readonly patches = new Map<string, Patch>();
  /** Each start is first tried in the plainest way. */
  private readonly untried: Visit[] = [];

  constructor(
    private readonly game: Game,
    private readonly goal: Goal,
    starts: readonly Visit[],
    private readonly random: () => number,
  ) {
    for (const arrival of starts) {
      const start = { ...afterWaiting(game, goal, arrival), start: undefined };
      const trial = new Trial(game, goal, start);
      if (!trial.owesCut && isMet(game, goal)) this.arrivals.push(start);
      else if (this.remember(trial) < Infinity) this.untried.push(start);
    }
  }

  /** Plays on from a promising patch, for as long as that leads somewhere. */
  explore(): void {
    const { game, goal, random } = this;
    const untried = this.untried.shift();
    const from = untried ?? this.chooseVisit();
    if (!from) return;
    const style = untried ? CALM : chooseStyle(random);
    const trial = new Trial(game, goal, from);
    let least = Infinity;
    for (let fruitless = 0; fruitless < FRUITLESS_GESTURES; fruitless++) {
      const { trail, owesCut } = trial;
      const situation = {
        game,
        goal,
        owesCut,
        target: this.target(),
        last: trail?.command ?? {},
        isFirst: trail === from.trail,
      };
      trial.play(chooseGesture(situation, style, random));
      if (trial.outcome === 'met') this.arrivals.push(trial.visit());
      if (trial.outcome !== 'playing') return;
      const away = this.remember(trial);
      if (away < least - PATCH_SIZE / 4) [least, fruitless] = [away, 0];
    }
  }

  private target(): Point {
    const { game, goal } = this;
    return goal.body === undefined ? goal.at : (goal.from ?? placeOf(game, goal) ?? goal.at);
  }

  /** Files the present moment under its patch, and returns how far it is from the goal. */
  private remember(trial: Trial): number {
    const { game, goal } = this;
    const at = placeOf(game, goal);
    if (!at) return Infinity;
    const { x = 0, y = 0, velocityX = 0, grounded, melting, puffing, sticking } = game.hero ?? {};
    const miss = distance(at, goal.at);
    if (miss < (this.nearest?.miss ?? Infinity)) this.nearest = { miss, at, trail: trial.trail };
    // When the goal is another body's, moving that body is worth more than the hero's own travel.
    const travel = goal.body === undefined || !game.hero ? miss : 2 * miss + distance([x, y], this.target());
    const away = travel + Number(trial.owesCut);

    const place = [x, y, ...at].map((metres) => Math.round(metres / PATCH_SIZE));
    const key = [...place, Math.round(velocityX / 4), grounded, melting, puffing, sticking, trial.owesCut].join();
    const visit = trial.visit();
    const isAloft = grounded === false && !game.hero?.swimming && !puffing && !melting;
    const patch = this.patches.get(key) ?? { away, isAloft, cheapest: visit, latest: visit, tries: 0 };
    patch.latest = visit;
    if (visit.cost < patch.cheapest.cost) patch.cheapest = visit;
    this.patches.set(key, patch);
    return away;
  }

  private chooseVisit(): Visit | undefined {
    let best: Patch | undefined;
    let lowest = Infinity;
    for (const patch of this.patches.values()) {
      const { away, isAloft, tries, cheapest } = patch;
      const worn = isAloft ? PRICE_OF_A_TRY_ALOFT * (tries + 0.5) : PRICE_OF_A_TRY * tries;
      const price = cheapest.cost / 2 + PRICE_OF_A_METRE * away + worn + 2 * this.random();
      if (price < lowest) [best, lowest] = [patch, price];
    }
    if (!best) return undefined;
    best.tries++;
    return this.random() < 0.6 ? best.cheapest : best.latest;
  }
}
