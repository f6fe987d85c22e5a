import type { Level, RecordedInput } from '../level/index.ts';
import { Game } from './game.ts';
import { Recording } from './recording.ts';

/** How long a replay waits for a win after its last input: ten seconds. */
const PATIENCE_TICKS = 600;

/** A game that plays recorded inputs: the hint's ghost, and the proof that a level can be won. */
export class Replay {
  readonly game: Game;
  private readonly recording: Recording;

  constructor(level: Level, inputs: readonly RecordedInput[] = level.solution ?? []) {
    this.game = new Game(level);
    this.recording = new Recording(inputs);
  }

  get finished(): boolean {
    return this.game.status !== 'playing' || this.game.ticks >= this.recording.end + PATIENCE_TICKS;
  }

  tick(): void {
    this.game.tick(this.recording.commandAt(this.game.ticks));
  }

  /** Plays on to the end. */
  finish(): Game {
    while (!this.finished) this.tick();
    return this.game;
  }
}
