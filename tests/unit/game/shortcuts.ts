// Looks for any way at all into the jar. Unlike `solve`, it wants no cherries, and passes over what it cannot reach.
import { Game } from '../../../src/game/index.ts';
import { Leg } from '../../../src/game/solver/leg.ts';
import { planRoute } from '../../../src/game/solver/route.ts';
import { inputsOf } from '../../../src/game/solver/solve.ts';
import { seededRandom } from '../../../src/math/index.ts';

/**
 * Gives each waypoint some tries, since the way may lie over a plate or behind a crate. Then makes for the jar from
 * every one that was reached, and from the start. Returns the inputs that win, if it finds any.
 */
export function findAnyWin(level, { seed, triesForAWaypoint, triesForTheJar }) {
  const game = new Game({ ...level, cherries: [] });
  const random = seededRandom(seed);
  const reach = (goal, starts, tries) => {
    const leg = new Leg(game, goal, starts, random);
    for (let tried = 0; tried < tries && leg.arrivals.length === 0; tried++) leg.explore();
    return leg.arrivals[0];
  };

  const route = planRoute(game.level);
  const jar = route.pop();
  const reached = [{ moment: game.save(), cost: 0 }];
  for (const goal of route) {
    const cut = game.moves.includes('slice') ? goal.cut : undefined;
    const arrival = reach({ ...goal, cut, using: undefined }, reached.slice(-1), triesForAWaypoint);
    // A cheat is in no hurry, so a late start is as good as an early one.
    if (arrival) reached.push({ ...arrival, cost: 0 });
  }
  const win = reach(jar, reached, triesForTheJar);
  return win && inputsOf(win.trail);
}
