// Winning and losing: cherries and the jar.
import { touchesCherry } from './cherries.ts';
import type { Game } from './game.ts';
import { type Jar, restsInJar } from './jar.ts';

/** How long enough jelly must rest in the jar: a third of a second. */
const SETTLING_TICKS = 20;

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
