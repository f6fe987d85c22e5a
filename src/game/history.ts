// The past of a game, as keyframes and the commands between them. The game is deterministic, so any moment can be had
// again by replaying from the keyframe before it.
import type { Command } from './command.ts';
import { Game, type Moment } from './game.ts';
import { Recording } from './recording.ts';

/** The ticks between keyframes, until they have to be thinned out. */
const SPACING = 60;

/** Past either limit the keyframes are thinned out, so that memory has a bound however long the play and big the level. */
const MOST_KEYFRAMES = 320;
const KEYFRAME_BYTES = 60e6;

/** However big they are, this many are kept, or a rewind would have to replay from the start. */
const FEWEST_KEYFRAMES = 16;

/** A stretch whose moments would take more than this is kept only every few ticks, as it is replayed. */
const STRETCH_BYTES = 20e6;

/** What a typed array costs besides its contents. */
const BYTES_OF_A_COLUMN = 300;

interface Keyframe {
  readonly moment: Moment;
  readonly ticks: number;
  readonly bytes: number;
}

function keyframeOf(moment: Moment): Keyframe {
  const columns = [moment.world.particles, ...moment.world.tables].flat();
  const bytes = columns.reduce((sum, column) => sum + column.byteLength + BYTES_OF_A_COLUMN, 0);
  return { moment, ticks: moment.ticks, bytes };
}

export class History {
  private readonly recording = new Recording();
  /** In order of time. The first is the start. */
  private readonly keyframes: Keyframe[] = [];
  /** Moments that have been replayed for a rewind, by tick. */
  private readonly replayed = new Map<number, Moment>();
  /** A second game, in which the replaying is done. */
  private understudy?: Game;

  constructor(private readonly game: Game) {
    this.keyframes.push(keyframeOf(game.save()));
  }

  /** Call this before each tick of the game. Whatever lay ahead is forgotten. */
  record(command: Command): void {
    const { game, keyframes } = this;
    this.recording.record(game.ticks, command);
    this.replayed.clear();
    keyframes.length = this.stretchOf(game.ticks) + 1;
    if (game.ticks - keyframes[keyframes.length - 1].ticks < SPACING) return;
    keyframes.push(keyframeOf(game.save()));
    while (this.isOverFull()) keyframes.splice(this.leastMissed(), 1);
  }

  goBackTo(tick: number): void {
    const { game, keyframes } = this;
    const stride = game.ticks - tick;
    game.restore(this.momentAt(tick));
    for (const later of this.replayed.keys()) if (later > tick) this.replayed.delete(later);
    // While one stretch is shown backward, the stretch before it is replayed forward, to end together. So it is
    // ready when it is wanted, and no frame pays for all of it.
    const stretch = this.stretchOf(tick);
    if (stretch === 0 || stride <= 0) return;
    const shown = 1 - (tick - keyframes[stretch].ticks) / this.lengthOf(stretch);
    const ready = Math.max(0, Math.floor(shown * this.lengthOf(stretch - 1)) - 1);
    this.momentAt(keyframes[stretch - 1].ticks + ready - (ready % this.gapOf(stretch - 1)));
  }

  private isOverFull(): boolean {
    const { length } = this.keyframes;
    const bytes = this.keyframes.reduce((sum, keyframe) => sum + keyframe.bytes, 0);
    return length > MOST_KEYFRAMES || (length > FEWEST_KEYFRAMES && bytes > KEYFRAME_BYTES);
  }

  /** The keyframe that would leave the shortest stretch for its age. So the recent past stays quick to get at. */
  private leastMissed(): number {
    const { game, keyframes } = this;
    const harmOf = (k: number) => (keyframes[k + 1].ticks - keyframes[k - 1].ticks) / (game.ticks - keyframes[k].ticks);
    let least = 1;
    for (let k = 2; k < keyframes.length - 1; k++) if (harmOf(k) < harmOf(least)) least = k;
    return least;
  }

  /** A stretch runs from the keyframe of the same index to the next. */
  private stretchOf(tick: number): number {
    let stretch = this.keyframes.length - 1;
    while (this.keyframes[stretch].ticks > tick) stretch--;
    return stretch;
  }

  /** In ticks. */
  private lengthOf(stretch: number): number {
    const { keyframes } = this;
    return stretch + 1 < keyframes.length ? keyframes[stretch + 1].ticks - keyframes[stretch].ticks : SPACING;
  }

  /** The ticks between the moments that are kept of a stretch. The gap on show is filled in, so past √length it saves nothing. */
  private gapOf(stretch: number): number {
    const length = this.lengthOf(stretch);
    const bytes = Math.max(...this.keyframes.slice(stretch, stretch + 2).map((end) => end.bytes));
    return Math.ceil(Math.min((length * bytes) / STRETCH_BYTES, Math.sqrt(length)));
  }

  private momentAt(tick: number): Moment {
    const stretch = this.stretchOf(tick);
    const keyframe = this.keyframes[stretch];
    let from = tick;
    while (from > keyframe.ticks && !this.replayed.has(from)) from--;
    let moment = this.replayed.get(from) ?? keyframe.moment;
    if (from === tick) return moment;

    const gap = this.gapOf(stretch);
    const gapOnShow = tick - ((tick - keyframe.ticks) % gap);
    const understudy = (this.understudy ??= new Game(this.game.level));
    understudy.restore(moment);
    while (from < tick) {
      understudy.tick(this.recording.commandAt(from++));
      if (from > gapOnShow || (from - keyframe.ticks) % gap === 0)
        this.replayed.set(from, (moment = understudy.save()));
    }
    return moment;
  }
}
