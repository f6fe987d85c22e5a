// A player who knows roughly which way to go, and otherwise guesses.
import { boundKeysOf } from '../../level/index.ts';
import type { Point } from '../../math/index.ts';
import type { Command, Stroke } from '../command.ts';
import type { Game } from '../game.ts';
import { type Goal, subjectOf } from './route.ts';

/** No key changes again within 0.15 s. */
export const SHORTEST_PRESS = 9;

/** Keys that are held for a while, and a cut at the start of it. */
export interface Gesture {
  readonly command: Command;
  readonly ticks: number;
}

const FORMS = ['melt', 'puff', 'stick'] as const;

/** How one try is played. */
export interface Style {
  /** The chance that a gesture steers at random and not toward the target. */
  readonly whim: number;
  /** The chance of a jump, when one is possible. */
  readonly bounce: number;
  /** The chance that a gesture thinks again about melting, puffing and sticking. */
  readonly restlessness: number;
  /** Whether it does not steer at all, as when waiting for a lift. */
  readonly waits: boolean;
}

export const CALM: Style = { whim: 0, bounce: 0, restlessness: 0, waits: false };

export function chooseStyle(random: () => number): Style {
  const oneOf = (...choices: number[]) => choices[Math.floor(random() * choices.length)];
  return {
    whim: oneOf(0, 0, 0.2, 0.5, 1),
    bounce: oneOf(0, 0.15, 0.4, 0.9),
    restlessness: oneOf(0, 0.15, 0.5),
    waits: random() < 0.1,
  };
}

export interface Situation {
  readonly game: Game;
  readonly goal: Goal;
  /** Where the hero should make for. */
  readonly target: Point;
  readonly last: Command;
  readonly isFirst: boolean;
  readonly owesCut: boolean;
}

export function chooseGesture(situation: Situation, style: Style, random: () => number): Gesture {
  const { game, goal, last, isFirst, owesCut } = situation;
  const steer = chooseSteering(situation, style, random);
  const canJump =
    game.moves.includes('jump') && game.hero !== undefined && (game.hero.swimming || game.hero.ticksAloft < 6);
  const jump = last.jump ? game.hero?.rising && random() < 0.8 : canJump && !style.waits && random() < style.bounce;
  const rethinks = random() < (isFirst ? 0.6 : style.restlessness);
  const forms = FORMS.filter((form) => {
    if (!game.moves.includes(form) || goal.using?.includes(form) === false) return false;
    if (style === CALM && goal.using?.length === 1) return true;
    return rethinks ? random() < (goal.using ? 0.7 : 0.3) : last[form];
  });
  // What a key does to the level's things is not known, so each is tried as a form is.
  const others = [...boundKeysOf(game.level).keys()].filter((key) => {
    if (key === 'left' || key === 'right' || game.moves.some((move) => move === key)) return false;
    return rethinks ? random() < 0.4 : last[key];
  });
  const held = Object.fromEntries([...forms, ...others].map((key) => [key, true]));
  const cut = owesCut && random() < 0.4 ? strokeOf(game, goal) : undefined;
  return {
    command: { left: steer < 0, right: steer > 0, jump, cut, ...held },
    ticks: SHORTEST_PRESS + 1 + Math.floor(5 * random()),
  };
}

/** How far ahead the player looks when aiming, in seconds. */
const FORESIGHT = 0.2;

/** How far to the right the target will lie: of the hero if it rolls, or else of what a vehicle is to bring there. */
function wayToGo({ game, goal, target }: Situation): number | undefined {
  if (game.hero && game.moves.includes('roll')) return target[0] - game.hero.x - FORESIGHT * game.hero.velocityX;
  const [bound, row] = [boundKeysOf(game.level), subjectOf(game, goal)];
  if (row < 0 || !(bound.has('left') || bound.has('right'))) return undefined;
  return goal.at[0] - game.world.bodies.centreX[row] - FORESIGHT * game.world.bodies.velocityX[row];
}

function chooseSteering(situation: Situation, style: Style, random: () => number): number {
  const { last } = situation;
  const ahead = wayToGo(situation);
  if (ahead === undefined || style.waits) return 0;
  if (random() < style.whim) {
    return random() < 0.6 ? Number(last.right ?? 0) - Number(last.left ?? 0) : Math.floor(3 * random()) - 1;
  }
  return Math.abs(ahead) < 0.2 ? 0 : Math.sign(ahead);
}

function strokeOf({ hero }: Game, { cut, relative }: Goal): Stroke | undefined {
  if (!cut || !relative || !hero) return cut;
  const toCentimetres = (metres: number) => Math.round(100 * metres) / 100;
  const place = ([x, y]: Point): Point => [toCentimetres(hero.x + x), toCentimetres(hero.y + y)];
  return [place(cut[0]), place(cut[1])];
}
