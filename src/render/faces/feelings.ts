// What a jelly that is not the hero makes of what goes on round it.
import { followedOf, type Game, type GameEvent, restsInJar } from '../../game/index.ts';
import { clamp, type Point } from '../../math/index.ts';

export type Mood = 'watching' | 'blinking' | 'worried' | 'flinching' | 'cheering';

// In seconds.
const FLINCH = 0.45;
const CHEER = 1.1;
const BLINK = 0.13;

/** A blow of this many m/s hurts, and a fall or a rush of this many frightens. */
const PAINFUL_SPEED = 2.5;
const FRIGHTENING_SPEED = 3.5;

/** How far from its outline, in metres, a jelly flinches at each kind of event. */
const STARTLES: Partial<Record<GameEvent['kind'], number>> = { impact: 0.1, bounce: 0.1, slice: 1.5, pop: 5, blast: 8 };

/** A hero who rushes at it is a worry within this many metres. */
const TOO_CLOSE = 1.3;

function gapTo({ world: { bodies } }: Game, row: number, { x, y }: { x: number; y: number }): number {
  return Math.max(bodies.left[row] - x, x - bodies.right[row], bodies.bottom[row] - y, y - bodies.top[row]);
}

/** What everyone watches. */
export const starOf = (game: Game) => (game.hero?.body ? game.hero : followedOf(game));

type Star = ReturnType<typeof starOf>;

export class Feelings {
  private flinchLeft = 0;
  private cheerLeft = 0;
  private untilBlink: number;

  /** `quirk`, from 0 to 1, keeps a crowd from blinking as one. */
  constructor(private readonly quirk: number) {
    this.untilBlink = 0.5 + 4 * quirk;
  }

  notice(game: Game, row: number, event: GameEvent): void {
    if (event.kind === 'cherry') this.cheerLeft = CHEER;
    const isGentle = (event.kind === 'impact' || event.kind === 'bounce') && event.strength < PAINFUL_SPEED;
    if (!isGentle && gapTo(game, row, event) < (STARTLES[event.kind] ?? -Infinity)) this.flinchLeft = FLINCH;
  }

  /** `idleSeconds` drives the blinking, and is 0 where there is to be less motion. */
  pass(seconds: number, idleSeconds = seconds): void {
    this.flinchLeft -= seconds;
    this.cheerLeft -= seconds;
    this.untilBlink -= idleSeconds;
    if (this.untilBlink < -BLINK) this.untilBlink = 2.8 + 2.5 * this.quirk;
  }

  mood(game: Game, row: number, star: Star): Mood {
    const { world, jar, status } = game;
    if (status === 'won') return 'cheering';
    if (this.flinchLeft > 0) return 'flinching';
    if (this.cheerLeft > 0 || (jar && game.counts(row) && restsInJar(world, row, jar))) return 'cheering';
    if (status === 'lost' || world.bodies.velocityY[row] < -FRIGHTENING_SPEED) return 'worried';
    if (star && gapTo(game, row, star) < TOO_CLOSE) {
      const [toStarX, toStarY] = gazeOf(game, row, star);
      const { velocityX, velocityY } = world.bodies;
      const closing = (velocityX[row] - star.velocityX) * toStarX + (velocityY[row] - star.velocityY) * toStarY;
      if (closing > FRIGHTENING_SPEED) return 'worried';
    }
    return this.untilBlink < 0 ? 'blinking' : 'watching';
  }
}

/** The way that the body in a row looks, no longer than 1: at the star, or with none, where it is going. */
export function gazeOf({ world: { bodies } }: Game, row: number, star: Star): Point {
  const [x, y] = star
    ? [star.x - bodies.centreX[row], star.y - bodies.centreY[row]]
    : [bodies.velocityX[row] / 3, bodies.velocityY[row] / 3];
  const scale = clamp(1 / Math.hypot(x, y), 0, 1);
  return [scale * x, scale * y];
}
