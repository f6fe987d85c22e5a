import { type Game, HERO_TAG } from '../game/index.ts';
import { length } from '../math/index.ts';

/** A still body draws the eye as much as one that moves at this many m/s. Past the second speed, more adds nothing. */
const STILL_INTEREST = 0.4;
const TOP_SPEED = 6;

/** Another place must be this much more interesting to be worth moving to. */
const WORTH_MOVING = 1.5;

/** The view takes a while to get anywhere, so it aims at where a body will be in this many seconds. */
const LEAD = 0.7;

const PLACES = 40;

/** The x on which a view of `width` metres shows the most, and the most movement. It stays at `now` if that will do. */
export function focusOfAction(
  { world: { bodies }, bounds: [left, , right] }: Game,
  width: number,
  now?: number,
): number {
  const interestAt = (x: number) => {
    let sum = 0;
    for (let row = 0; row < bodies.count; row++) {
      const off = (2 * (bodies.centreX[row] + LEAD * bodies.velocityX[row] - x)) / width;
      if (bodies.tag[row] < HERO_TAG || Math.abs(off) >= 1) continue;
      const speed = Math.min(TOP_SPEED, length(bodies.velocityX[row], bodies.velocityY[row]));
      sum += Math.sqrt(bodies.restArea[row]) * (STILL_INTEREST + speed) * (1 - off * off);
    }
    return sum;
  };
  let best = now ?? (left + right) / 2;
  let most = interestAt(best) * (now === undefined ? 1 : WORTH_MOVING);
  for (let place = 0; place <= PLACES; place++) {
    const x = left + ((right - left) * place) / PLACES;
    const interest = interestAt(x);
    if (interest > most) [best, most] = [x, interest];
  }
  return best;
}
