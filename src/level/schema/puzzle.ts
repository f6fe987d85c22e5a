// The keys that make a level a puzzle.
import * as v from 'valibot';
import { type Key, KEYS } from '../controls.ts';
import { LIMITS } from '../limits.ts';
import { machine } from './machines.ts';
import { hero } from './things.ts';
import { described, flag, list, number, optional, point, record, text, wanted, whole, word } from './values.ts';

export const MOVES = ['roll', 'jump', 'melt', 'puff', 'stick', 'slice'] as const;

/** An hour. */
const LAST_TICK = 216_000;

const twoPoints = v.pipe(v.strictTuple([point, point], wanted('two points, [[x, y], [x, y]]')), v.readonly());

const jar = record({
  at: described(point, 'The middle of its base.'),
  width: optional(number([0.6, 20]), '2 unless given.'),
  height: optional(number([0.6, 20]), '1.5 unless given.'),
  needs: optional(number([0.01, 1]), 'The share of all the jelly that counts which must rest in it. 0.9 unless given.'),
  takes: optional(list(text()), 'The ids of bodies that count, as the hero does.'),
});

const prompt = record({
  at: point,
  move: described(word([...MOVES, 'rewind', 'restart', 'hint']), 'Whose key is shown.'),
  text: optional(text(), 'Shown beside the key. The name of the move unless given.'),
});

const hint = record({
  nudge: described(text(LIMITS.text), 'The first step of the hint: a question or a remark that does not give it away.'),
  at: optional(point, 'The second step: the place to look.'),
});

const view = record({
  within: described(twoPoints, 'Two opposite corners of where the hero has to be.'),
  show: described(twoPoints, 'Two opposite corners of what the camera then keeps in view.'),
});

const detailedWaypoint = record({
  at: point,
  within: optional(number([0.05, 100]), 'How near is near enough, in metres. 0.7 unless given.'),
  body: optional(text(), 'The id of the body that must get here. The hero unless given.'),
  crowd: optional(flag, 'Whether every body that the jar takes must get here, in place of the hero.'),
  from: optional(point, 'Where the hero should be meanwhile, when the waypoint is for another body.'),
  using: optional(list(word(['melt', 'puff', 'stick'])), 'The moves worth trying on the way here.'),
  wait: optional(number([0.2, 60]), 'Seconds to stand first, holding the moves in `using`, while things pour or roll.'),
  still: optional(flag, 'Whether it must come to rest here.'),
  cut: optional(twoPoints, 'A stroke of the knife to make on the way here.'),
  relative: optional(flag, 'Whether the cut is measured from the hero’s centre.'),
});
const anyWaypoint = v.union([point, detailedWaypoint]);
const waypoint = v.lazy((input) => {
  if (input === undefined) return anyWaypoint;
  return Array.isArray(input) ? point : detailedWaypoint;
});

const ghost = v.pipe(text(LIMITS.ghostText), v.regex(/^\d+\.[\w-]+$/, wanted('a path as the sandbox packs it')));

const label = v.optional(text(LIMITS.label));
const labels = record(Object.fromEntries(KEYS.map((key) => [key, label])) as Record<Key, typeof label>);

const tick = whole([0, LAST_TICK]);
const heldKeys = v.pipe(
  text(),
  v.regex(new RegExp(`^((${KEYS.join('|')})( |$))*$`), wanted(`any of ${KEYS.join(', ')}, with spaces between`)),
);
const wantedInput = wanted('[tick, "keys"], or [tick, "keys", [[x, y], [x, y]]] with a cut');
const keysOnly = v.pipe(v.strictTuple([tick, heldKeys], wantedInput), v.readonly());
const keysAndCut = v.pipe(v.strictTuple([tick, heldKeys, twoPoints], wantedInput), v.readonly());
const anyInput = v.union([keysOnly, keysAndCut]);
const recordedInput = v.lazy((input) => {
  if (input === undefined) return anyInput;
  return Array.isArray(input) && input.length === 3 ? keysAndCut : keysOnly;
});

export const puzzleKeys = {
  machines: optional(list(machine, 1000), 'Platforms, doors, fans and the like.'),
  labels: optional(labels, 'What the button of each bound key says. The kind of thing that it works unless given.'),
  idea: optional(text(LIMITS.text), 'The one thing that the puzzle asks the player to notice, in a sentence.'),
  hint: optional(hint, 'What a stuck player is told before the solution is shown.'),
  ghost: optional(ghost, 'The packed path of a winning run. The hint shows it in place of the solution.'),
  views: optional(list(view, 100), 'Where the camera pulls back, and what for.'),
  hero: optional(hero, 'The jelly that the player steers.'),
  jar: optional(jar, 'The goal. A level with none is a sandbox scene.'),
  cherries: optional(list(point, 100), 'Where the cherries hang.'),
  moves: optional(list(word(MOVES)), 'What the player may do. Roll and jump unless given.'),
  cuts: optional(whole([0, 1000]), 'How many times the player may slice. No limit unless given.'),
  par: optional(number([0, 3600]), 'A good time, in seconds, for a run that picks every cherry.'),
  prompts: optional(list(prompt, 100), 'Keys shown in the scene.'),
  bounds: optional(twoPoints, 'Two opposite corners of what the camera may show. Around everything unless given.'),
  waypoints: optional(list(waypoint, 1000), 'The route that `squidge solve` follows, through the cherries.'),
  solution: optional(list(recordedInput), 'The keys held from each tick on, as `squidge solve` recorded them.'),
};

export type Move = (typeof MOVES)[number];
export type LevelHero = v.InferOutput<typeof hero>;
export type LevelJar = v.InferOutput<typeof jar>;
export type Prompt = v.InferOutput<typeof prompt>;
export type Waypoint = v.InferOutput<typeof detailedWaypoint>;
export type RecordedInput = v.InferOutput<typeof recordedInput>;
