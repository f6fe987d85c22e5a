import { type FillInput, Graphics, type StrokeStyle } from 'pixi.js';
import { type LevelTerrain, terrainOutline } from '../../level/index.ts';
import {
  anticlockwise,
  type Box,
  contains,
  grow,
  isIn,
  type Point,
  type Region,
  signedArea,
  unite,
  within,
  without,
} from '../../math/index.ts';
import { artPoints, ROUND, toArt } from '../art.ts';
import { outskirts } from './outskirts.ts';
import type { ThemeLook } from './themes.ts';
import { type Tile, tileFill, TILES } from './tiles.ts';
import { findLedges, type Ledge, marksAlong, shapeTopping } from './topping.ts';

type SurfaceLook = Pick<ThemeLook, 'edge'> & { readonly ground: Tile } & Partial<Pick<ThemeLook, 'topping' | 'hem'>>;

/** A surface with no row here looks like its theme's plain ground. */
export const SURFACE_LOOKS: Partial<Record<string, SurfaceLook>> = {
  icy: { ground: TILES.ice, edge: '#5fb7e6' },
  bouncy: { ground: TILES.springs, edge: '#d62f76' },
  sticky: { ground: TILES.honeycomb, edge: '#a85c05', topping: '#f29c11', hem: 'drips' },
  conveyor: { ground: TILES.rollers, edge: '#3d3450' },
};

/** In centimetres. */
const EDGE_WIDTH = 5;

// In metres.
const CRUST = 0.2;
const TOPPING_SHADOW = 0.08;

/** A sprinkle's corners, in halves of its width. Round caps would cost ten times the triangles. */
const SPRINKLE = [
  [-2.8, 0],
  [-2, -1],
  [2, -1],
  [2.8, 0],
  [2, 1],
  [-2, 1],
];

/** Pixi fills one outline at a time, and has to be told which holes are in it. */
export function fillRegion(art: Graphics, region: Region, style: FillInput): void {
  const solids = region.filter((ring) => signedArea(ring) > 0).sort((a, b) => signedArea(a) - signedArea(b));
  const holes = region.filter((ring) => signedArea(ring) < 0);
  const owners = holes.map((hole) => solids.find((solid) => contains(solid, hole[0])));
  for (const solid of solids) {
    const own = holes.filter((_, k) => owners[k] === solid);
    art.beginPath().poly(artPoints(solid)).fill(style);
    if (own.length === 0) continue;
    for (const hole of own) art.poly(artPoints(hole));
    art.cut();
  }
}

export function strokeRegion(art: Graphics, region: Region, style: StrokeStyle): void {
  for (const ring of region) art.poly(artPoints(ring)).stroke(style);
}

/** All the terrain, as one drawing. If `bounds` are given, the ground is carried on past them. */
export function drawGround(pieces: readonly LevelTerrain[], theme: ThemeLook, bounds?: Box): Graphics {
  const art = new Graphics();
  const outlines = pieces.map(({ outline }) => anticlockwise(terrainOutline(outline)));
  const ground = unite(bounds ? [...outlines, ...outskirts(unite(outlines), bounds)] : outlines);
  const patches = pieces.flatMap(({ surface = 'plain' }, index) => {
    const look = SURFACE_LOOKS[surface];
    const covers = outlines.filter((_, other) => look && other > index && pieces[other].surface !== surface);
    return look ? { look, region: without([outlines[index]], covers) } : [];
  });

  strokeRegion(art, ground, { color: theme.edge, width: EDGE_WIDTH, ...ROUND });
  fillRegion(art, ground, tileFill(theme.ground));
  fillRegion(art, without(ground, grow(ground, -CRUST)), { color: theme.edge, alpha: 0.16 });
  const isPlain = (point: Point) => !patches.some(({ region }) => isIn(region, point));
  drawTopping(art, findLedges(ground, isPlain), ground, theme);

  for (const look of new Set(patches.map((patch) => patch.look))) {
    const region = unite(patches.flatMap((patch) => (patch.look === look ? patch.region : [])));
    fillRegion(art, region, tileFill(look.ground));
    drawTopping(
      art,
      findLedges(region, () => true),
      region,
      look,
    );
    strokeRegion(art, region, { color: look.edge, width: EDGE_WIDTH, ...ROUND });
  }
  return art;
}

function drawTopping(art: Graphics, ledges: readonly Ledge[], ground: Region, look: SurfaceLook & Partial<ThemeLook>) {
  const { topping: colour, hem, edge, sprinkles } = look;
  if (!colour || !hem) return;
  const topping = shapeTopping(ledges, ground, hem);
  const shadow = topping.map((ring) => ring.map(([x, y]): Point => [x, y - TOPPING_SHADOW]));
  fillRegion(art, within(shadow, ground), { color: edge, alpha: 0.3 });
  fillRegion(art, topping, colour);
  strokeRegion(art, topping, { color: edge, alpha: 0.35, width: 1.5 });
  if (!sprinkles) return;
  for (const { at, luck } of marksAlong(ledges, 0.42, 0.7)) {
    const { x, y } = toArt([at[0], at[1] - 0.08 - 0.1 * luck]);
    const [dx, dy] = [2.2 * Math.cos(40 * luck), 2.2 * Math.sin(40 * luck)];
    const corners = SPRINKLE.map(([along, across]) => ({
      x: x + along * dx - across * dy,
      y: y + along * dy + across * dx,
    }));
    art.poly(corners).fill(sprinkles[Math.floor(97 * luck) % sprinkles.length]);
  }
}
