import { type Game, Replay, type Stroke } from '../game/index.ts';
import type { Level } from '../level/index.ts';
import { clamp, lerp } from '../math/index.ts';

/** How long the ghost stays in the jar. */
export const LINGER_TICKS = 75;

/** A stroke of the ghost's knife is drawn out over this long before it cuts, and stays this long after. */
const STROKE_TICKS = 40;
const AFTER_STROKE_TICKS = 20;

/** A ghost that plays a level's solution. */
export class Demonstration {
  private readonly replay: Replay;
  private ticksDone = 0;

  constructor(private readonly level: Level) {
    this.replay = new Replay(level);
  }

  get game(): Game {
    return this.replay.game;
  }

  get over(): boolean {
    return this.ticksDone > LINGER_TICKS;
  }

  /** The moves that it is holding. */
  get held(): ('melt' | 'puff' | 'stick')[] {
    const { hero } = this.game;
    const holds = { melt: hero?.melting, puff: hero?.puffing, stick: hero?.sticking };
    return (['melt', 'puff', 'stick'] as const).filter((move) => holds[move]);
  }

  /** As much as has been drawn of the cut that it is making. */
  get stroke(): Stroke | undefined {
    for (const [tick, , cut] of this.level.solution ?? []) {
      const until = tick - this.game.ticks;
      if (!cut || until > STROKE_TICKS || until < -AFTER_STROKE_TICKS || this.replay.finished) continue;
      const [[from, to], share] = [cut, clamp(1 - until / STROKE_TICKS, 0, 1)];
      return [from, [lerp(from[0], to[0], share), lerp(from[1], to[1], share)]];
    }
    return undefined;
  }

  tick(): void {
    this.replay.tick();
    if (this.replay.finished) this.ticksDone++;
  }
}
