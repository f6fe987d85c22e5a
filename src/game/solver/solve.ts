// Finds inputs that win a level with every cherry, one goal at a time, going back when a goal proves out of reach.
import { KEYS, type Level, type RecordedInput } from '../../level/index.ts';
import { seededRandom } from '../../math/index.ts';
import { Game } from '../game.ts';
import { Recording } from '../recording.ts';
import { Replay } from '../replay.ts';
import { Leg, type Nearest } from './leg.ts';
import { SHORTEST_PRESS } from './player.ts';
import { type Goal, planRoute } from './route.ts';
import { tidy } from './tidy.ts';
import { chargeForTiming, stepsOf, type Trail, type Visit } from './trial.ts';

/** The farthest that the search has got. */
export interface Progress {
  readonly goalsMet: number;
  readonly goals: number;
  /** The name of the next goal, and the nearest that any try has come to it. */
  readonly next: string;
  readonly nearest?: Nearest;
}

/** The tries that a goal gets at first. It gets more as the root of the times that it has been given up. */
const PATIENCE = 120;

/** A try that comes this near to the jar's middle, in metres, and does not win, costs this many tries more. */
const IN_THE_JAR = 0.3;
const HASTE = 7;

/** Once a goal is reached, the search looks a little longer, for a neater way and for a choice of ways on. */
const TRIES_TO_IMPROVE = 20;
const ARRIVALS_KEPT = 4;
const TRIES_TO_TIDY = 40;

/** A tick costs more the more there is to move. With more particles and drops than this, those tries are fewer in proportion. */
const FEW_PARTICLES = 100;

const byCost = (a: Visit, b: Visit) => a.cost - b.cost;

/** Arrivals that are spread evenly from the cheapest to the dearest. */
function assorted(sorted: readonly Visit[]): Visit[] {
  const count = Math.min(sorted.length, ARRIVALS_KEPT);
  return Array.from(
    { length: count },
    (_, k) => sorted[Math.round((k * (sorted.length - 1)) / Math.max(1, count - 1))],
  );
}

/** A slip may take a move to put right that the plain way has no use for. A wait holds its moves, and so keeps them. */
const withAnyMove = (goal: Goal): Goal => (goal.wait === undefined ? { ...goal, using: undefined } : goal);

/** How many goals to go back after a failure: 1, 2, 4 and so on, and once that has reached the start, 1 again. */
const setback = (stage: number, failures: number) => 1 << (failures % (1 + stage.toString(2).length));

/**
 * Yields after every try, and may go on for ever: the caller decides when to give up. A seed always finds the same.
 * The first key goes down no sooner than `idleTicks`.
 */
export function* solve(level: Level, seed = 1, idleTicks = 0): Generator<Progress, RecordedInput[]> {
  const game = new Game(level);
  for (let tick = 0; tick < idleTicks; tick++) game.tick();
  const random = seededRandom(seed);
  const route = planRoute(level);
  const starts: Visit[][] = [[{ moment: game.save(), cost: 0 }]];
  const failures = route.map(() => 0);
  /** The goal that was last given up. */
  let stuckAt = -1;
  let best: Progress = { goalsMet: -1, goals: route.length, next: '' };

  while (starts.length <= route.length) {
    const stage = starts.length - 1;
    const leg = new Leg(game, failures[stage] % 2 ? withAnyMove(route[stage]) : route[stage], starts[stage], random);
    const polish = Math.min(1, FEW_PARTICLES / (game.world.particles.count + game.world.water.count));
    // The cheapest way to a goal is much the same each time, so a leg that led to a dead end needs other ways.
    const wantsVariety = stage < stuckAt && random() < (stage === stuckAt - 1 ? 1 : 0.5);
    const triesToImprove = TRIES_TO_IMPROVE * (wantsVariety ? 1 : polish);
    for (let triesLeft = PATIENCE * Math.sqrt(1 + failures[stage]); triesLeft > 0; triesLeft--) {
      if (leg.arrivals.length > 0) triesLeft = Math.min(triesLeft, triesToImprove);
      leg.explore();
      // To be in the jar and not win is the fault of an earlier goal, and such tries are long.
      const isInVain = stage === route.length - 1 && leg.arrivals.length === 0 && (leg.nearest?.miss ?? 1) < IN_THE_JAR;
      if (isInVain) triesLeft -= HASTE;
      const isNearer = (leg.nearest?.miss ?? Infinity) < (best.nearest?.miss ?? Infinity);
      if (stage > best.goalsMet || (stage === best.goalsMet && isNearer)) {
        best = { goalsMet: stage, goals: route.length, next: route[stage].name, nearest: leg.nearest };
      }
      yield best;
    }
    if (leg.arrivals.length > 0) {
      leg.arrivals.sort(byCost);
      const kept = wantsVariety ? assorted(leg.arrivals) : leg.arrivals.slice(0, ARRIVALS_KEPT);
      for (let tries = 0; tries < polish * TRIES_TO_TIDY; tries++) {
        // Most of the effort goes on the best.
        const which = Math.floor(random() * random() * kept.length);
        kept[which] = tidy(game, route[stage], kept[which], random);
        yield best;
      }
      starts.push(kept.map((arrival) => chargeForTiming(game, route[stage], arrival)).sort(byCost));
    } else {
      // The fault may lie in how an earlier goal was reached.
      starts.length = Math.max(1, starts.length - setback(stage, failures[stage]++));
      stuckAt = stage;
    }
  }
  return inputsOf(starts[route.length][0].trail);
}

export function inputsOf(trail: Trail | undefined): RecordedInput[] {
  const recording = new Recording();
  for (const { from, command } of stepsOf(trail)) recording.record(from, command);
  return recording.inputs;
}

/** Whether a person could play these inputs: no key changes, and no cut follows a cut, within 0.15 s. */
export function isPlayable(inputs: readonly RecordedInput[]): boolean {
  const sorted = new Recording(inputs).inputs;
  const changes = KEYS.map((key) =>
    sorted.filter(([, keys], k) => keys.includes(key) !== (k > 0 && sorted[k - 1][1].includes(key))),
  );
  const cuts = sorted.filter((input) => input.length === 3);
  return [...changes, cuts].every((list) =>
    list.every(([tick], k) => k === 0 || tick - list[k - 1][0] >= SHORTEST_PRESS),
  );
}

/** Whether the level's own solution is as good as one that `solve` would find. */
export function isSolved(level: Level): boolean {
  if (!level.solution || !isPlayable(level.solution)) return false;
  const game = new Replay(level).finish();
  return game.status === 'won' && game.picked === game.cherries.length;
}
