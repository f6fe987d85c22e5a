// How much a drop, or a solid, adds to the density at a distance.
import { DROP_SPACING, PACKED_ACROSS, PACKED_ALONG } from './water.ts';

/** The kernel's radius, in metres. Narrower is cheaper, but drops then jam like sand and hold a cork under. */
export const KERNEL = 2.4 * DROP_SPACING;

/** Neighbours are found once a tick, this far out, since drops close in as it goes. */
export const NEIGHBOUR_REACH = 1.05 * KERNEL;

/** Wendland's kernel, W = (1 − q)⁴ (1 + 4 q) with q = r / KERNEL. Under it drops neither pair up nor freeze. */
function kernel(r: number): number {
  const nearness = Math.max(0, 1 - r / KERNEL);
  return nearness * nearness * nearness * nearness * (5 - 4 * nearness);
}

/** The density from packed rows of drops, from row `first` on, when row 0 is `shift` metres from the point. */
function densityOfRows(first: number, shift: number): number {
  let sum = 0;
  for (let row = first; row <= 3; row++) {
    for (let column = -4; column <= 4; column++) {
      const [x, y] = [PACKED_ALONG * (column + row / 2), PACKED_ACROSS * row + shift];
      sum += kernel(Math.sqrt(x * x + y * y));
    }
  }
  return sum;
}

/** A drop's own share is left out. */
export const REST_DENSITY = densityOfRows(-3, 0) - 1;

// A solid at distance d adds BOUNDARY_DENSITY (1 − d / BOUNDARY_REACH)³. Beside a packed row, that has the value and the gradient of
// the rows that the solid replaces.
const MISSING = densityOfRows(1, 0);
const MISSING_GRADIENT = (MISSING - densityOfRows(1, 1e-6)) / 1e-6;
export const BOUNDARY_REACH = PACKED_ACROSS / 2 + (3 * MISSING) / MISSING_GRADIENT;
const NEARNESS = 1 - PACKED_ACROSS / 2 / BOUNDARY_REACH;
export const BOUNDARY_DENSITY = MISSING / (NEARNESS * NEARNESS * NEARNESS);
