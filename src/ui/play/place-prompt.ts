import type { Box, Point } from '../../game/index.ts';

/** Which way a prompt steps aside for the hero. */
export type Side = 'above' | 'below';

// In pixels: the gap kept from the hero and from the screen's sides, and the distance over which it steps aside.
const GAP = 8;
const RAMP = 50;

const within = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));

export interface Surroundings {
  readonly screenWidth: number;
  /** A prompt is whole until its home is this far beyond the screen's side. */
  readonly grace: number;
  /** The lower edge of the panels at the head of the screen. */
  readonly head: number;
  /** The hero's least x and y, and its most. */
  readonly hero?: Box;
}

/**
 * Where the middle of a prompt goes on the screen: near its home, whole, and never over the hero. It keeps to the `side`
 * that it was on until the hero has gone right past.
 */
export function placePrompt(
  home: Point,
  [width, height]: Point,
  { screenWidth, grace, head, hero }: Surroundings,
  side: Side,
): { at: Point; side: Side } {
  // Once its home is out of reach, it hurries after it.
  const beyond = home[0] - within(home[0], -grace, screenWidth + grace);
  const x = within(home[0], width / 2 + GAP, screenWidth - width / 2 - GAP) + 2 * beyond;
  const y = Math.max(home[1], head + height / 2) + 2 * Math.min(0, home[1]);
  if (!hero) return { at: [x, y], side };
  const [left, top, right, bottom] = hero;
  const now = y < top ? 'above' : y > bottom ? 'below' : side;
  const apart = Math.max(left - (x + width / 2), x - width / 2 - right) - GAP;
  const reach = height / 2 + GAP;
  const step = now === 'above' ? Math.min(0, top - reach - y) : Math.max(0, bottom + reach - y);
  return { at: [x, y + step * within(1 - apart / RAMP, 0, 1)], side: now };
}
