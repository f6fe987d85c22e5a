// The goals that a solution must meet in turn: the level's waypoints, its cherries, and last of all the jar.
import type { Level, Waypoint } from '../../level/index.ts';
import { distance, length, type Point } from '../../math/index.ts';
import type { Game } from '../game.ts';
import { shapeJar } from '../jar.ts';

export interface Goal extends Waypoint {
  /** For people: "waypoints[2]", "cherries[0]" or "the jar". */
  readonly name: string;
  /** The index of the cherry to pick, which takes the place of getting near. */
  readonly cherry?: number;
  readonly isJar?: boolean;
}

/** A waypoint this near a cherry, in metres, stands for it. */
const SAME_PLACE = 0.3;

export const NEAR_ENOUGH = 0.7;

/** In m/s. */
const STILL_SPEED = 0.4;

export function planRoute({ hero, jar, cherries = [], waypoints = [] }: Level): Goal[] {
  if (!jar) return [];
  const route = waypoints.map((each, index): Goal => {
    const waypoint: Waypoint = 'length' in each ? { at: each } : each;
    const cherry = cherries.findIndex((at) => distance(at, waypoint.at) < SAME_PLACE);
    const body = waypoint.crowd ? jar.takes?.[0] : waypoint.body;
    return { ...waypoint, body, name: `waypoints[${index}]`, cherry: cherry < 0 ? undefined : cherry };
  });
  const { x, y, height } = shapeJar(jar);
  route.push({ at: [x, y + height / 2], name: 'the jar', isJar: true, body: hero ? undefined : jar.takes?.[0] });

  // A cherry that the waypoints leave out goes wherever it is the least out of the way.
  cherries.forEach((at, cherry) => {
    if (route.some((goal) => goal.cherry === cherry)) return;
    const detours = route.map((goal, k) => {
      const before = k > 0 ? route[k - 1].at : (hero?.at ?? at);
      return distance(before, at) + distance(at, goal.at) - distance(before, goal.at);
    });
    const body = route[route.length - 1].body;
    route.splice(detours.indexOf(Math.min(...detours)), 0, { at, cherry, body, name: `cherries[${cherry}]` });
  });
  return route;
}

/** The row of the body that a goal is about, or of its nearest piece if it has been cut. -1 if it is gone. */
export function subjectOf(game: Game, goal: Goal): number {
  const { level, hero } = game;
  const { bodies } = game.world;
  if (goal.body === undefined) return bodies.id.subarray(0, bodies.count).indexOf(hero?.body ?? 0);
  if (goal.crowd) return stragglerOf(game, goal);
  const tag = level.bodies.findIndex(({ id }) => id === goal.body);
  const away = (row: number) => distance([bodies.centreX[row], bodies.centreY[row]], goal.at);
  let nearest = -1;
  for (let row = 0; row < bodies.count; row++) {
    if (bodies.tag[row] === tag && (nearest < 0 || away(row) < away(nearest))) nearest = row;
  }
  return nearest;
}

/** A crowd has got no farther than the last of it. */
function stragglerOf(game: Game, { at }: Goal): number {
  const { count, centreX, centreY } = game.world.bodies;
  const away = (row: number) => distance([centreX[row], centreY[row]], at);
  let last = -1;
  for (let row = 0; row < count; row++) {
    if (game.counts(row) && !game.isHero(row) && (last < 0 || away(row) > away(last))) last = row;
  }
  return last;
}

export function placeOf(game: Game, goal: Goal): Point | undefined {
  const row = subjectOf(game, goal);
  return row < 0 ? undefined : [game.world.bodies.centreX[row], game.world.bodies.centreY[row]];
}

export function isMet(game: Game, goal: Goal): boolean {
  if (goal.isJar) return game.status === 'won';
  if (goal.cherry !== undefined) return game.cherries[goal.cherry].pickedAt >= 0;
  const row = subjectOf(game, goal);
  if (row < 0) return false;
  const { centreX, centreY, velocityX, velocityY } = game.world.bodies;
  if (distance([centreX[row], centreY[row]], goal.at) > (goal.within ?? NEAR_ENOUGH)) return false;
  // The top of a jump is slow too, but is not rest.
  const isAloft = goal.body === undefined && game.hero?.grounded === false && !game.hero.sticking;
  return !goal.still || (length(velocityX[row], velocityY[row]) < STILL_SPEED && !isAloft);
}
