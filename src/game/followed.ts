import type { Game } from './game.ts';

/** Where a body's centre is, and how fast it goes. */
export interface Followed {
  readonly x: number;
  readonly y: number;
  readonly velocityX: number;
  readonly velocityY: number;
}

/** The body that the level asks the camera to follow. Of several, or of its pieces, the largest. */
export function followedOf({ world: { bodies }, level }: Game): Followed | undefined {
  let found = -1;
  for (let row = 0; row < bodies.count; row++) {
    const isFollowed = bodies.tag[row] >= 0 && level.bodies[bodies.tag[row]].followed;
    if (isFollowed && (found < 0 || bodies.restArea[row] > bodies.restArea[found])) found = row;
  }
  if (found < 0) return undefined;
  const { centreX, centreY, velocityX, velocityY } = bodies;
  return { x: centreX[found], y: centreY[found], velocityX: velocityX[found], velocityY: velocityY[found] };
}
