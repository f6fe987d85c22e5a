import { Graphics } from 'pixi.js';
import { type LevelTerrain, terrainOutline } from '../../level/index.ts';
import { anticlockwise, type Box, type Point, signedArea } from '../../math/index.ts';
import { artPoints, CM, ROUND, toArt } from '../art.ts';
import { outskirts } from './outskirts.ts';
import { grow, isIn, type Region, unite, within, without } from './regions.ts';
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

const solids = (region: Region) => region.filter((ring) => signedArea(ring) > 0).map(artPoints);

/** All the terrain, as one drawing. If `bounds` are given, the ground is carried on past them. */
export function drawGround(pieces: readonly LevelTerrain[], theme: ThemeLook, bounds?: Box): Graphics {
  const art = new Graphics();
  const outlines = pieces.map(({ outline }) => anticlockwise(terrainOutline(outline)));
  const plain = bounds ? [...outlines, ...outskirts(unite(outlines), bounds)] : outlines;
  const ground = unite(plain);
  const patches = pieces.flatMap(({ surface = 'plain' }, index) => {
    const look = SURFACE_LOOKS[surface];
    const covers = outlines.filter((_, other) => look && other > index && pieces[other].surface !== surface);
    return look ? { look, region: without([outlines[index]], covers) } : [];
  });

  for (const ring of ground) art.poly(artPoints(ring)).stroke({ color: theme.edge, width: EDGE_WIDTH, ...ROUND });
  for (const outline of plain) art.poly(artPoints(outline)).fill(tileFill(theme.ground));
  for (const ring of grow(ground, -CRUST / 2)) {
    art.poly(artPoints(ring)).stroke({ color: theme.edge, alpha: 0.16, width: CM * CRUST, join: 'bevel' });
  }
  const isPlain = (point: Point) => !patches.some(({ region }) => isIn(region, point));
  drawTopping(art, findLedges(ground, isPlain), ground, theme);

  for (const look of new Set(patches.map((patch) => patch.look))) {
    const regions = patches.filter((patch) => patch.look === look).flatMap(({ region }) => region);
    const region = unite(regions);
    for (const ring of solids(regions)) art.poly(ring).fill(tileFill(look.ground));
    drawTopping(
      art,
      findLedges(region, () => true),
      region,
      look,
    );
    for (const ring of region) art.poly(artPoints(ring)).stroke({ color: look.edge, width: EDGE_WIDTH, ...ROUND });
  }
  return art;
}

function drawTopping(art: Graphics, ledges: readonly Ledge[], ground: Region, look: SurfaceLook & Partial<ThemeLook>) {
  const { topping: colour, hem, edge, sprinkles } = look;
  if (!colour || !hem) return;
  const topping = shapeTopping(ledges, ground, hem);
  const shadow = topping.map((ring) => ring.map(([x, y]): Point => [x, y - TOPPING_SHADOW]));
  for (const ring of solids(within(shadow, ground))) art.poly(ring).fill({ color: edge, alpha: 0.3 });
  for (const ring of solids(topping)) art.poly(ring).fill(colour).stroke({ color: edge, alpha: 0.35, width: 1.5 });
  if (!sprinkles) return;
  for (const { at, luck } of marksAlong(ledges, 0.42, 0.7)) {
    const { x, y } = toArt([at[0], at[1] - 0.08 - 0.1 * luck]);
    const [dx, dy] = [4 * Math.cos(40 * luck), 4 * Math.sin(40 * luck)];
    art.moveTo(x - dx, y - dy).lineTo(x + dx, y + dy);
    art.stroke({ color: sprinkles[Math.floor(97 * luck) % sprinkles.length], width: 4.5, cap: 'round' });
  }
}
