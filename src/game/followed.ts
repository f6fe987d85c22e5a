import type { Game } from './game.ts';

/** Where a body's centre is, and how fast it goes. */
export interface Followed {
  readonly x: number;
  readonly y: number;
  readonly velocityX: number;
  readonly velocityY: number;
}

/** The row of the body that the level asks the camera to follow, or -1. Of several, or of its pieces, the largest. */
export function followedRow({ world: { bodies }, level }: Game): number {
  let found = -1;
  for (let row = 0; row < bodies.count; row++) {
    const isFollowed = bodies.tag[row] >= 0 && level.bodies[bodies.tag[row]].followed;
    if (isFollowed && (found < 0 || bodies.restArea[row] > bodies.restArea[found])) found = row;
  }
  return found;
}

export function followedOf(game: Game): Followed | undefined {
  const found = followedRow(game);
  if (found < 0) return undefined;
  const { centreX, centreY, velocityX, velocityY } = game.world.bodies;
  return { x: centreX[found], y: centreY[found], velocityX: velocityX[found], velocityY: velocityY[found] };
}
