import { boundingBox, type Box, type Polygon } from '../../math/index.ts';
import { type Region, unite, within } from './regions.ts';

/** In metres. */
const FAR = 150;
const SLIVER = 0.02;
const NARROWEST = 0.25;

const rectangle = ([left, bottom, right, top]: Box): Polygon => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

/**
 * Ground to draw beyond a level's bounds, for screens of another shape than the level. Whatever reaches the foot of the
 * bounds goes on down, and whatever passes through their sides or their top goes on that way.
 */
export function outskirts(ground: Region, [left, bottom, right, top]: Box): Region {
  const crossings = (region: Region, strip: Box) =>
    within(region, [rectangle(strip)])
      .map(boundingBox)
      .filter((box) => Math.max(box[2] - box[0], box[3] - box[1]) > NARROWEST);
  const sides = [
    ...crossings(ground, [left - 2 * SLIVER, bottom, left - SLIVER, top + 2 * SLIVER]).map(([, low, , high]) =>
      rectangle([left - FAR, low, left, high]),
    ),
    ...crossings(ground, [right + SLIVER, bottom, right + 2 * SLIVER, top + 2 * SLIVER]).map(([, low, , high]) =>
      rectangle([right, low, right + FAR, high]),
    ),
  ];
  const wide = unite([...ground, ...sides]);
  return [
    ...sides,
    ...crossings(wide, [left - FAR, bottom, right + FAR, bottom + SLIVER]).map(([from, , to]) =>
      rectangle([from, bottom - FAR, to, bottom + SLIVER]),
    ),
    ...crossings(wide, [left - FAR, top + SLIVER, right + FAR, top + 2 * SLIVER]).map(([from, , to]) =>
      rectangle([from, top, to, top + FAR]),
    ),
  ];
}
