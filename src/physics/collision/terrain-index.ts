// The one place that uses matter-js. It answers queries about the terrain, and never simulates.
// The whole of matter-js would be a quarter of the engine's download.
import Bounds from 'matter-js/src/geometry/Bounds.js';
import { boundingBox, type Box, type Point, type Polygon } from '../../math/index.ts';
import type { SearchBox } from './search-box.ts';

const NO_EDGES = new Int32Array(0);

/** Tiles along each axis, at the finest size. It keeps a tile's key a small integer, which V8 does not box. */
const MOST_TILES = 4096;

const boundsOf = ([left, bottom, right, top]: Box) => ({
  min: { x: left, y: bottom },
  max: { x: right, y: top },
});

const shape = (id: number, points: Polygon) => ({ id, points, bounds: boundsOf(boundingBox(points)) });

type Shape = ReturnType<typeof shape>;

/** Whether a point is in a polygon or on its outline, as one that starts on the floor is. */
function covers(polygon: Polygon, x: number, y: number): boolean {
  let inside = false;
  for (let k = 0, behind = polygon.length - 1; k < polygon.length; behind = k++) {
    const a = polygon[behind];
    const b = polygon[k];
    const toTheRight = (x - a[0]) * (b[1] - a[1]) + (y - a[1]) * (a[0] - b[0]);
    if (toTheRight === 0 && (x - a[0]) * (x - b[0]) + (y - a[1]) * (y - b[1]) <= 0) return true;
    if (a[1] > y !== b[1] > y && toTheRight < 0 === b[1] > y) inside = !inside;
  }
  return inside;
}

export class TerrainIndex {
  private readonly edges: Shape[];
  private readonly solids: Shape[];
  private readonly extent: Box;
  private readonly finestTile: number;
  /** Answers already given. A query visits every edge and allocates, so each tile is asked only once. */
  private readonly tiles = new Map<number, Int32Array>();

  constructor(edges: readonly Polygon[], outlines: readonly Polygon[]) {
    this.edges = edges.map((edge, id) => shape(id, edge));
    this.solids = outlines.map((outline, id) => shape(id, outline));
    const [left, bottom, right, top] = (this.extent = boundingBox(edges.flat()));
    this.finestTile = Math.max(2, (right - left) / (MOST_TILES - 1), (top - bottom) / (MOST_TILES - 1));
  }

  /** The last piece that holds the point, or -1. */
  pieceAt([x, y]: Point): number {
    return this.solids.findLastIndex(({ bounds, points }) => Bounds.contains(bounds, { x, y }) && covers(points, x, y));
  }

  /** The edges whose boxes come within `margin` of the points' box, in ascending order. */
  edgesAround(points: Polygon, margin: number): number[] {
    const [left, bottom, right, top] = boundingBox(points);
    const bounds = boundsOf([left - margin, bottom - margin, right + margin, top + margin]);
    return this.edges.filter((edge) => Bounds.overlaps(edge.bounds, bounds)).map(({ id }) => id);
  }

  /** At least the edges that meet the box, in ascending order. */
  edgesNear(box: SearchBox): Int32Array {
    const { extent } = this;
    const left = Math.max(box.left, extent[0]);
    const bottom = Math.max(box.bottom, extent[1]);
    const width = Math.min(box.right, extent[2]) - left;
    const height = Math.min(box.top, extent[3]) - bottom;
    if (!(width >= 0 && height >= 0)) return NO_EDGES;

    // A box no larger than a tile lies within the two by two tiles that start at its lower left corner.
    let level = 0;
    while (this.finestTile * (1 << level) < Math.max(width, height)) level++;
    const size = this.finestTile * (1 << level);
    const column = Math.floor((left - extent[0]) / size) | 0;
    const row = Math.floor((bottom - extent[1]) / size) | 0;
    const key = (level * MOST_TILES + row) * MOST_TILES + column;
    return this.tiles.get(key) ?? this.fillTile(key, level, column, row);
  }

  private fillTile(key: number, level: number, column: number, row: number): Int32Array {
    const size = this.finestTile * (1 << level);
    const middle: Point = [this.extent[0] + (column + 1) * size, this.extent[1] + (row + 1) * size];
    const edges = Int32Array.from(this.edgesAround([middle], size));
    this.tiles.set(key, edges);
    return edges;
  }
}
