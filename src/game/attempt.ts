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
  /** The last rescue: the tick on which the hero left the ground for good, and the one that it went back to. */
  private lastRescue?: { readonly fell: number; readonly refuge: number };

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
    this.lastRescue = undefined;
  }

  private goBackTo(tick: number): void {
    this.history.goBackTo(tick);
    this.rewinding = true;
    this.ticksLost = 0;
    while ((this.footholds.at(-1) ?? 0) > tick) this.footholds.pop();
    if (tick <= (this.refuge ?? 0)) this.refuge = undefined;
  }

  private findRefuge(): number {
    const { footholds, lastRescue } = this;
    const fell = footholds.at(-1) ?? 0;
    // If the last rescue led to the very same fall, it did not go back far enough.
    const from =
      lastRescue && Math.abs(fell - lastRescue.fell) < RUN_UP_TICKS / 2 ? Math.min(fell, lastRescue.refuge) : fell;
    const refuge = footholds.findLast((tick) => tick <= from - RUN_UP_TICKS) ?? 0;
    this.lastRescue = { fell, refuge };
    return refuge;
  }
}
