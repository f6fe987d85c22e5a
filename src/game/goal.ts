// Winning and losing: cherries, the jar, and jelly that leaves the world.
import { DRIVEN, removeBody, removeDrops, ROPE } from '../physics/index.ts';
import { touchesCherry } from './cherries.ts';
import type { Game } from './game.ts';
import { type Jar, restsInJar } from './jar.ts';

/** How long enough jelly must rest in the jar: a third of a second. */
const SETTLING_TICKS = 20;

/** A body that is this far past the level's bounds, in metres, is gone. One that is tied to something may yet swing back. */
const POINT_OF_NO_RETURN = 1;
const END_OF_TETHER = 20;

const TICKS_BETWEEN_SWEEPS = 6;

/** Areas that differ by less than this share are the same: cutting and merging round them. */
const ROUNDING = 1e-6;

export function pickCherries(game: Game): void {
  const { world, cherries, events } = game;
  for (let index = 0; index < cherries.length; index++) {
    const cherry = cherries[index];
    for (let row = 0; row < world.bodies.count && cherry.pickedAt < 0; row++) {
      if (!game.counts(row) || !touchesCherry(world, row, cherry)) continue;
      cherry.pickedAt = game.ticks;
      events.push({ kind: 'cherry', x: cherry.x, y: cherry.y, strength: game.picked, body: world.bodies.id[row] });
    }
  }
}

/** Removes what has fallen out of the level, which would otherwise fall ever faster, at an ever greater cost. */
export function dropFallen(game: Game): void {
  const { world } = game;
  if (world.ticks % TICKS_BETWEEN_SWEEPS !== 0) return;
  const { bodies } = world;
  for (let row = bodies.count - 1; row >= 0; row--) {
    if (bodies.kind[row] === DRIVEN) continue;
    const { gravity } = world.settings;
    const trailingX = gravity[0] < 0 ? bodies.right[row] : bodies.left[row];
    const trailingY = gravity[1] < 0 ? bodies.top[row] : bodies.bottom[row];
    const isTied = bodies.firstJointEnd[row] >= 0 || bodies.kind[row] === ROPE;
    if (howFarFallen(game, trailingX, trailingY) > (isTied ? END_OF_TETHER : POINT_OF_NO_RETURN))
      removeBody(world, bodies.id[row]);
  }
  if (world.water.count > 0) dropFallenWater(game);
}

/** Kept apart, because a closure over `game` would make its caller allocate in every tick, with or without water. */
function dropFallenWater(game: Game): void {
  removeDrops(game.world, (x, y) => howFarFallen(game, x, y) > POINT_OF_NO_RETURN);
}

/** How far a point is past the level's bounds in the direction of gravity, in metres. */
function howFarFallen({ world: { settings }, bounds }: Game, x: number, y: number): number {
  const across = settings.gravity[0] < 0 ? bounds[0] - x : settings.gravity[0] > 0 ? x - bounds[2] : 0;
  const down = settings.gravity[1] < 0 ? bounds[1] - y : settings.gravity[1] > 0 ? y - bounds[3] : 0;
  return Math.max(across, down);
}

export function judge(game: Game, jar: Jar): void {
  const { world, events, hero } = game;
  let left = 0;
  let resting = 0;
  for (let row = 0; row < world.bodies.count; row++) {
    if (!game.counts(row)) continue;
    const share = world.bodies.restArea[row] / game.jellyArea;
    left += share;
    if (restsInJar(world, row, jar)) resting += share;
  }
  jar.holds = resting;
  jar.ticksFull = resting + ROUNDING >= jar.needs ? jar.ticksFull + 1 : 0;
  if (game.status !== 'playing') return;

  if (jar.ticksFull >= SETTLING_TICKS) {
    game.status = 'won';
    events.push({ kind: 'win', x: jar.x, y: jar.y + jar.height, strength: game.picked, body: hero?.body ?? 0 });
  } else if ((left + ROUNDING < jar.needs && game.jellyArea > 0) || hero?.body === 0) {
    game.status = 'lost';
    events.push({ kind: 'lose', x: hero?.x ?? jar.x, y: hero?.y ?? jar.y, strength: 1, body: 0 });
  }
}
