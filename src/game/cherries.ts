import type { World } from '../physics/index.ts';

export const CHERRY_RADIUS = 0.2;

/** A near miss counts, by this many metres. */
const REACH = CHERRY_RADIUS + 0.1;

export interface Cherry {
  readonly x: number;
  readonly y: number;
  /** The tick on which it was picked, or -1. */
  pickedAt: number;
}

export function touchesCherry({ bodies, particles }: World, row: number, { x, y }: Cherry): boolean {
  if (x < bodies.left[row] - REACH || x > bodies.right[row] + REACH) return false;
  if (y < bodies.bottom[row] - REACH || y > bodies.top[row] + REACH) return false;
  for (let i = bodies.first[row]; i < bodies.outlineEnd[row]; i++) {
    const dx = particles.x[i] - x;
    const dy = particles.y[i] - y;
    if (dx * dx + dy * dy < REACH * REACH) return true;
  }
  return false;
}
