import type { Level } from '../level/index.ts';
import type { Command } from './command.ts';
import { Game } from './game.ts';
import { History } from './history.ts';

/** Rewinding starts at the speed of play, to find a moment, and speeds up to this many times it, to cover ground. */
const FASTEST_REWIND = 4;
const TICKS_TO_EACH_SPEED = 40;

/** How long a loss is shown before it is undone, and how fast that goes. */
const MOURNING_TICKS = 20;
const RESCUE_SPEED = 4;

/** A rescue goes back to where the hero stood, at least this long before it last left the ground. */
const RUN_UP_TICKS = 30;

/** A player's go at a level: a game with a past. There are no lives: a loss rewinds by itself to safe ground. */
export class Attempt {
  readonly game: Game;
  /** Whether time ran backward in the last call, by the player's wish or in a rescue. */
  rewinding = false;

  private readonly history: History;
  private ticksRewinding = 0;
  private ticksLost = 0;
  /** The ticks on which the hero stood on something, in order. */
  private readonly footholds: number[] = [];
  /** The tick that a rescue is making for. */
  private refuge?: number;
  private lastRefuge = -Infinity;

  constructor(level: Level) {
    this.game = new Game(level);
    this.history = new History(this.game);
  }

  /** Plays one tick. */
  tick(command: Command): void {
    const { game } = this;
    this.ticksRewinding = 0;
    this.rewinding = false;
    if (game.status === 'lost' && ++this.ticksLost > MOURNING_TICKS) this.refuge = this.findRefuge();
    if (this.refuge !== undefined) {
      this.goBackTo(Math.max(this.refuge, game.ticks - RESCUE_SPEED));
      return;
    }
    if (game.status === 'playing') this.history.record(command);
    game.tick(command);
    if (game.status === 'playing' && game.hero?.grounded) this.footholds.push(game.ticks);
  }

  /** Takes the place of `tick` while the rewind key is held. */
  rewind(): void {
    const speed = Math.min(FASTEST_REWIND, 1 + Math.floor(this.ticksRewinding++ / TICKS_TO_EACH_SPEED));
    this.goBackTo(Math.max(0, this.game.ticks - speed));
  }

  /** Goes back to the start at once. */
  restart(): void {
    this.goBackTo(0);
    this.rewinding = false;
    this.lastRefuge = -Infinity;
  }

  private goBackTo(tick: number): void {
    this.history.goBackTo(tick);
    this.rewinding = true;
    this.ticksLost = 0;
    while ((this.footholds.at(-1) ?? 0) > tick) this.footholds.pop();
    if (tick <= (this.refuge ?? 0)) this.refuge = undefined;
  }

  private findRefuge(): number {
    const lastStood = this.footholds.at(-1) ?? 0;
    // If the last rescue led straight to another loss, it did not go back far enough.
    const doomed = lastStood >= this.lastRefuge && lastStood - this.lastRefuge < 2 * RUN_UP_TICKS;
    const latest = (doomed ? this.lastRefuge : lastStood) - RUN_UP_TICKS;
    return (this.lastRefuge = this.footholds.findLast((tick) => tick <= latest) ?? 0);
  }
}
