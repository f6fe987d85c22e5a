// The past of a game, as keyframes and the commands between them. The game is deterministic, so any moment can be had
// again by replaying from the keyframe before it.
import type { Command } from './command.ts';
import { Game, type Moment } from './game.ts';
import { Recording } from './recording.ts';

/** The ticks between keyframes, until they have to be thinned out. */
const FIRST_SPACING = 60;

/** Past this many, every other keyframe is dropped, so that memory has a bound however long the play. */
const MOST_KEYFRAMES = 320;

export class History {
  private readonly recording = new Recording();
  /** Keyframe k is the moment at tick k × spacing. */
  private keyframes: Moment[] = [];
  private spacing = FIRST_SPACING;
  /** Moments that have been replayed for a rewind, by tick. */
  private readonly replayed = new Map<number, Moment>();
  /** A second game, in which the replaying is done. */
  private understudy?: Game;

  constructor(private readonly game: Game) {
    this.keyframes.push(game.save());
  }

  /** Call this before each tick of the game. Whatever lay ahead is forgotten. */
  record(command: Command): void {
    const { ticks } = this.game;
    this.recording.record(ticks, command);
    this.replayed.clear();
    this.keyframes.length = Math.min(this.keyframes.length, Math.floor(ticks / this.spacing) + 1);
    if (ticks === this.keyframes.length * this.spacing) this.keyframes.push(this.game.save());
    if (this.keyframes.length > MOST_KEYFRAMES) {
      this.keyframes = this.keyframes.filter((_, k) => k % 2 === 0);
      this.spacing *= 2;
    }
  }

  goBackTo(tick: number): void {
    const stride = this.game.ticks - tick;
    this.game.restore(this.momentAt(tick));
    for (const later of this.replayed.keys()) if (later > tick) this.replayed.delete(later);
    // While one stretch is shown backward, the stretch before it is replayed forward at the same pace. So it is
    // ready when it is wanted, and no frame pays for all of it.
    const into = tick % this.spacing;
    if (tick >= this.spacing && stride > 0) this.momentAt(tick - into - 1 - into);
  }

  private momentAt(tick: number): Moment {
    const keyframe = this.keyframes[Math.min(Math.floor(tick / this.spacing), this.keyframes.length - 1)];
    let from = tick;
    while (from > keyframe.ticks && !this.replayed.has(from)) from--;
    let moment = this.replayed.get(from) ?? keyframe;
    if (from === tick) return moment;

    const understudy = (this.understudy ??= new Game(this.game.level));
    understudy.restore(moment);
    for (; from < tick; from++) {
      understudy.tick(this.recording.commandAt(from));
      this.replayed.set(from + 1, (moment = understudy.save()));
    }
    return moment;
  }
}
