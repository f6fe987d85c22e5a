// Guesswork fidgets. This takes the fidgets out of a way to a goal, by trying it without them.
import type { Game } from '../game.ts';
import type { Gesture } from './player.ts';
import type { Goal } from './route.ts';
import { stepsOf, Trial, type Visit, withoutCut } from './trial.ts';

/** Tries one simplification, and returns the result if it still arrives, and for less. */
export function tidy(game: Game, goal: Goal, arrival: Visit, random: () => number): Visit {
  const { start } = arrival;
  if (!start) return arrival;
  const steps = stepsOf(arrival.trail, start.trail);
  // What leads up to a cut decides where it falls, so only what follows it may change.
  const fixed = steps.findLastIndex(({ command }) => command.cut) + 1;
  if (fixed === steps.length) return arrival;
  const from = fixed + Math.floor(random() * (steps.length - fixed));
  const to = from + 1 + Math.floor(random() * random() * 2 * (steps.length - from));
  const neighbour = withoutCut(steps[from].before?.command ?? {});
  const simplifications: ((span: Gesture[]) => Gesture[])[] = [
    () => [],
    (span) => span.map(({ ticks }) => ({ ticks, command: neighbour })),
    (span) => span.map(({ ticks }) => ({ ticks, command: { ...span[span.length - 1].command, jump: false } })),
    (span) => span.map(({ ticks, command }) => ({ ticks, command: { ...command, jump: false } })),
  ];
  const simplify = simplifications[Math.floor(random() * simplifications.length)];
  const gestures = [...steps.slice(0, from), ...simplify(steps.slice(from, to)), ...steps.slice(to)];
  const last = gestures.at(-1);
  if (!last) return arrival;

  const linger = { ...last, command: withoutCut(last.command) };
  const trial = new Trial(game, goal, start);
  if (!trial.playAll([...gestures, linger, linger, linger])) return arrival;
  const tidier = trial.visit();
  return tidier.cost < arrival.cost ? tidier : arrival;
}
