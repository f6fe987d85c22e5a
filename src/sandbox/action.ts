import { type Game, HERO_TAG, type Key, KEYS } from '../game/index.ts';
import { isSweet } from '../level/index.ts';
import { length } from '../math/index.ts';
import { hasBody, rowOf } from '../physics/index.ts';

/** A still body draws the eye as much as one that moves at this many m/s. Past the second speed, more adds nothing. */
const STILL_INTEREST = 0.4;
const TOP_SPEED = 6;

/** What a key works draws it as much as this many still bodies of 1 m², since the player has to see what a press does. */
const WORKED_INTEREST = 8 * STILL_INTEREST;

/** Another place must be this much more interesting to be worth moving to. */
const WORTH_MOVING = 1.5;

/** The view takes a while to get anywhere, so it aims at where a body will be in this many seconds. */
const LEAD = 0.7;

const PLACES = 40;

/** For each of some keys, the x of every thing that it works. */
function workedPlaces({ level, world, bodyIds }: Game, keys: readonly Key[]): number[][] {
  const placeOf = (index: number) =>
    hasBody(world, bodyIds[index]) ? [world.bodies.centreX[rowOf(world, bodyIds[index])]] : [];
  const motors = level.joints.filter((joint) => joint.kind === 'motor');
  return keys.map((key) => [
    ...level.bodies.flatMap((body, index) => (body.key === key ? placeOf(index) : [])),
    ...motors
      .filter(({ forward, backward }) => forward === key || backward === key)
      .flatMap(({ body }) => placeOf(level.bodies.findIndex(({ id }) => id === body))),
    ...(level.machines ?? []).flatMap((each) =>
      'key' in each && each.key === key && 'at' in each ? [each.at[0]] : [],
    ),
  ]);
}

/** The x on which a view of `width` metres shows the most, and the most movement. It stays at `now` if that will do. */
export function focusOfAction(game: Game, width: number, now?: number): number {
  const { bodies } = game.world;
  const [left, , right] = game.bounds;
  // At first it shows what every key will work. Later, a key that is let go leaves the view to what it has set off.
  const worked = workedPlaces(game, now === undefined ? KEYS : KEYS.filter((key) => game.held[key]));
  /** From 1 in the middle of the view to 0 at its edges and beyond. */
  const centrality = (off: number) => Math.max(0, 1 - (4 * off * off) / (width * width));
  const interestAt = (x: number) => {
    let sum = 0;
    for (const places of worked) {
      for (const place of places) sum += (WORKED_INTEREST / places.length) * centrality(place - x);
    }
    for (let row = 0; row < bodies.count; row++) {
      const seen = centrality(bodies.centreX[row] + LEAD * bodies.velocityX[row] - x);
      if (seen === 0 || (bodies.tag[row] < HERO_TAG && !isSweet(bodies.tag[row]))) continue;
      const speed = Math.min(TOP_SPEED, length(bodies.velocityX[row], bodies.velocityY[row]));
      sum += Math.sqrt(bodies.restArea[row]) * (STILL_INTEREST + speed) * seen;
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
