import {
  boundingBox,
  type Box,
  type Point,
  type Polygon,
  type Region,
  sides,
  unite,
  within,
} from '../../math/index.ts';

// In metres. An upright screen shows far more above and below a level than any screen does beside it.
const FAR_ASIDE = 35;
const FAR = 150;
const SLIVER = 0.02;
const NARROWEST = 0.25;

const rectangle = ([left, bottom, right, top]: Box): Polygon => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

/** The shadow that would be cast, the given way, by the ground that enters `beyond` through its side number `side`. */
function sweep(ground: Region, beyond: Box, side: number, [wayX, wayY]: Point): Region {
  const parts = within(ground, [rectangle(beyond)]).filter((part) => {
    const box = boundingBox(part);
    return Math.abs(box[side] - beyond[side]) < SLIVER / 2 && Math.max(box[2] - box[0], box[3] - box[1]) > NARROWEST;
  });
  const away = ([x, y]: Point): Point => [wayX ? beyond[(side + 2) % 4] : x, wayY ? beyond[(side + 2) % 4] : y];
  const facing = parts.flatMap(sides).filter(([a, b]) => (b[1] - a[1]) * wayX - (b[0] - a[0]) * wayY > 0);
  return unite([...parts, ...facing.map(([a, b]) => [b, a, away(a), away(b)])]);
}

/**
 * Ground to draw beyond a level's bounds, for screens of another shape than the level. Whatever reaches the foot of the
 * bounds goes on down, and whatever passes through their sides or their top goes on that way.
 */
export function outskirts(ground: Region, [left, bottom, right, top]: Box): Region {
  const [farLeft, farBottom, farRight, farTop] = [left - FAR_ASIDE, bottom - FAR, right + FAR_ASIDE, top + FAR];
  const flanks = [
    ...sweep(ground, [farLeft, farBottom, left - SLIVER, farTop], 2, [-1, 0]),
    ...sweep(ground, [right + SLIVER, farBottom, farRight, farTop], 0, [1, 0]),
  ];
  const wide = unite([...ground, ...flanks]);
  return [
    ...flanks,
    ...sweep(wide, [farLeft, farBottom, farRight, bottom + SLIVER], 3, [0, -1]),
    ...sweep(wide, [farLeft, top + SLIVER, farRight, farTop], 1, [0, 1]),
  ];
}
