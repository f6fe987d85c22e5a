// A balloon that bends is a skin round air, so it bursts where anything else would come apart.
import { bursts } from '../level/index.ts';
import { type Cut, removeBody, rowOf } from '../physics/index.ts';
import type { Game } from './game.ts';

/** Takes away a balloon, whole or in pieces, with a bang. */
export function pop({ world, events }: Game, pieces: readonly number[]): void {
  const { centreX, centreY, areaGoal, tag } = world.bodies;
  for (const body of pieces) {
    const row = rowOf(world, body);
    events.push({ kind: 'pop', x: centreX[row], y: centreY[row], strength: areaGoal[row], body, tag: tag[row] });
    removeBody(world, body);
  }
}

/** Pops what has been cut or torn, if it was a balloon, and says whether it was. */
export function popsOpen(game: Game, { pieces }: Cut): boolean {
  const isBalloon = bursts(game.world, rowOf(game.world, pieces[0]));
  if (isBalloon) pop(game, pieces);
  return isBalloon;
}
