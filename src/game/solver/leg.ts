// The search from one goal to the next. It keeps a few snapshots for each small patch of the level that it has been to,
// goes back to a promising one, and plays on from there by guesswork. A patch grows less promising each time it is
// tried, so the search spreads out when the straight way is barred. (After Go-Explore, Ecoffet et al. 2019.)
import { distance, type Point, TICK } from '../../math/index.ts';
import type { Game, Moment } from '../game.ts';
import { keysOf } from '../recording.ts';
import { chooseGesture, chooseStyle, type Gesture } from './player.ts';
import { type Goal, isMet, placeOf } from './route.ts';

/** The gestures that have been made, last first. */
export interface Trail extends Gesture {
  readonly from: number;
  readonly before?: Trail;
}

/** A moment that play has led to. */
export interface Visit {
  readonly moment: Moment;
  readonly trail?: Trail;
  /** In seconds: the time taken, and penalties for fuss and for tight timing. */
  readonly cost: number;
}

interface Explored extends Visit {
  /** Where this leg began. */
  readonly start: Visit;
  readonly owesCut: boolean;
}

interface Patch {
  /** How far it is from the goal, in metres. */
  readonly away: number;
  readonly isAloft: boolean;
  cheapest: Explored;
  /** It differs from the cheapest in what else has moved, such as a lift that has had time to come. */
  latest: Explored;
  tries: number;
}

/** In metres. */
const PATCH_SIZE = 0.6;

const GESTURES_A_TRY = 8;

// Prices, in seconds.
const PRICE_OF_A_METRE = 0.8;
const PRICE_OF_A_TRY = 0.5;
const PRICE_OF_A_KEY_CHANGE = 0.08;
const PRICE_OF_TIGHT_TIMING = 1.5;

/** A way to a goal should still work when it is played this many ticks early or late. */
const SLOPPY_TICKS = 3;

export class Leg {
  /** Ways to the goal. */
  readonly arrivals: Visit[] = [];
  /** The best try so far. */
  nearest?: { readonly away: number; readonly at: Point; readonly trail?: Trail };
  private readonly patches = new Map<string, Patch>();

  constructor(
    private readonly game: Game,
    private readonly goal: Goal,
    starts: readonly Visit[],
    private readonly random: () => number,
  ) {
    for (const start of starts) {
      game.restore(start.moment);
      if (!goal.cut && isMet(game, goal)) this.arrivals.push(start);
      else this.remember({ ...start, start, owesCut: goal.cut !== undefined });
    }
  }

  /** Plays a second or two from a promising patch. */
  explore(): void {
    const { game, goal, random } = this;
    const patch = this.choosePatch();
    if (!patch) return;
    patch.tries++;
    let visit = random() < 0.6 ? patch.cheapest : patch.latest;
    game.restore(visit.moment);
    const style = chooseStyle(random);
    for (let made = 0; made < GESTURES_A_TRY; made++) {
      const { start, trail: before } = visit;
      const last = before?.command ?? {};
      const situation = { game, goal, target: this.target(), last, isFirst: made === 0, owesCut: visit.owesCut };
      const trail = { ...chooseGesture(situation, style, random), from: game.ticks, before };
      const outcome = this.play(trail, visit.owesCut);
      if (outcome === 'failed') return;
      const fuss = keysOf(trail.command) === keysOf(last) ? 0 : PRICE_OF_A_KEY_CHANGE;
      const cost = visit.cost + trail.ticks * TICK + fuss;
      visit = { moment: game.save(), trail, cost, start, owesCut: visit.owesCut && !trail.command.cut };
      if (outcome === 'met') {
        this.arrive(visit);
        return;
      }
      this.remember(visit);
    }
  }

  private play({ command, ticks }: Gesture, owesCut: boolean): 'met' | 'failed' | 'played' {
    const { game, goal } = this;
    const held = { ...command, cut: undefined };
    let met = false;
    for (let tick = 0; tick < ticks && game.status === 'playing'; tick++) {
      game.tick(tick === 0 ? command : held);
      if (tick === 0 && command.cut && !game.events.some(({ kind }) => kind === 'slice')) return 'failed';
      met ||= (!owesCut || command.cut !== undefined) && isMet(game, goal);
    }
    const wonTooSoon = game.status === 'won' && game.picked < game.cherries.length;
    if (game.status === 'lost' || wonTooSoon) return 'failed';
    if (met) return 'met';
    return game.status === 'won' ? 'failed' : 'played';
  }

  private target(): Point {
    const { game, goal } = this;
    return goal.body === undefined ? goal.at : (goal.from ?? placeOf(game, goal) ?? goal.at);
  }

  private remember(visit: Explored): void {
    const { game, goal } = this;
    const at = placeOf(game, goal);
    if (!at) return;
    const { x = 0, y = 0, velocityX = 0, grounded, melting, puffing, sticking } = game.hero ?? {};
    const miss = distance(at, goal.at);
    // When the goal is another body's, moving that body is worth more than the hero's own travel.
    const away = goal.body === undefined || !game.hero ? miss : 2 * miss + distance([x, y], this.target());
    const place = [x, y, ...at].map((metres) => Math.round(metres / PATCH_SIZE));
    const key = [...place, Math.round(velocityX / 4), grounded, melting, puffing, sticking, visit.owesCut].join();
    const patch = this.patches.get(key);
    if (patch) {
      patch.latest = visit;
      if (visit.cost < patch.cheapest.cost) patch.cheapest = visit;
    } else {
      const isAloft = grounded === false && !puffing && !sticking;
      this.patches.set(key, { away: away + Number(visit.owesCut), isAloft, cheapest: visit, latest: visit, tries: 0 });
    }
    if (miss < (this.nearest?.away ?? Infinity)) this.nearest = { away: miss, at, trail: visit.trail };
  }

  private choosePatch(): Patch | undefined {
    let best: Patch | undefined;
    let lowest = Infinity;
    for (const patch of this.patches.values()) {
      const { away, isAloft, tries, cheapest } = patch;
      // A hero in the air has few choices left, so the tries are better spent on the ground that it left.
      const price = cheapest.cost / 2 + PRICE_OF_A_METRE * away + PRICE_OF_A_TRY * tries * (isAloft ? 6 : 1);
      const drawn = price + 2 * this.random();
      if (drawn < lowest) [best, lowest] = [patch, drawn];
    }
    return best;
  }

  private arrive({ moment, trail, cost, start }: Explored): void {
    const misses = [-SLOPPY_TICKS, SLOPPY_TICKS].filter((delay) => !this.survives(start, trail, delay)).length;
    this.arrivals.push({ moment, trail, cost: cost + misses * PRICE_OF_TIGHT_TIMING });
  }

  /** Whether the leg still reaches its goal when every change of keys in it comes `delay` ticks late. */
  private survives(start: Visit, trail: Trail | undefined, delay: number): boolean {
    const gestures: Gesture[] = [];
    for (let step = trail; step && step !== start.trail; step = step.before) gestures.unshift(step);
    gestures[0] = { ...gestures[0], ticks: gestures[0].ticks + delay };
    gestures.push({ command: { ...trail?.command, cut: undefined }, ticks: 4 * SLOPPY_TICKS });
    this.game.restore(start.moment);
    return gestures.some((gesture) => this.play(gesture, false) === 'met');
  }
}
