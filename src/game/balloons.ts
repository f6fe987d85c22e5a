// A balloon that bends is a skin round air, so it bursts where anything else would come apart.
import { bursts } from '../level/index.ts';
import { type Cut, removeBody, rowOf } from '../physics/index.ts';
import type { Game } from './game.ts';

/** Takes away a balloon, whole or in pieces, with one bang. */
export function pop({ world, events }: Game, pieces: readonly number[]): void {
  const { centreX, centreY, areaGoal, tag } = world.bodies;
  const rows = pieces.map((body) => rowOf(world, body));
  const area = rows.reduce((sum, row) => sum + areaGoal[row], 0);
  const [x, y] = [centreX, centreY].map((at) => rows.reduce((sum, row) => sum + at[row] * areaGoal[row], 0) / area);
  events.push({ kind: 'pop', x, y, strength: area, body: pieces[0], tag: tag[rows[0]] });
  for (const body of pieces) removeBody(world, body);
}

/** Pops what has been cut or torn, if it was a balloon, and says whether it was. */
export function popsOpen(game: Game, { pieces }: Cut): boolean {
  const isBalloon = bursts(game.world, rowOf(game.world, pieces[0]));
  if (isBalloon) pop(game, pieces);
  return isBalloon;
}
