// The one place that uses matter-js. It answers queries about the terrain, and never simulates.
import earcut from 'earcut';
// The package's own entry is a bundle of its whole engine, which no bundler can trim.
// @ts-expect-error -- Only that entry has types.
import queries from 'matter-js/src/collision/Query.js';
import { anticlockwise, boundingBox, type Box, type Point, type Polygon } from '../../math/index.ts';
import type { SearchBox } from './search-box.ts';

const NO_EDGES = new Int32Array(0);

/** Tiles along each axis, at the finest size. It keeps a tile's key a small integer, which V8 does not box. */
const MOST_TILES = 4096;

type Vector = Record<'x' | 'y', number>;
type Bounds = Record<'min' | 'max', Vector>;

const boundsOf = ([left, bottom, right, top]: Box): Bounds => ({
  min: { x: left, y: bottom },
  max: { x: right, y: top },
});

/** As much of a matter-js body as its queries read. Body.create would recentre the points. */
interface Shape {
  readonly id: number;
  readonly parts: Shape[];
  readonly bounds: Bounds;
  readonly vertices: readonly Vector[];
}

const Query = queries as {
  point(shapes: readonly Shape[], point: Vector): Shape[];
  region(shapes: readonly Shape[], bounds: Bounds): Shape[];
};

function shape(id: number, points: Polygon): Shape {
  const made: Shape = {
    id,
    parts: [],
    bounds: boundsOf(boundingBox(points)),
    vertices: points.map(([x, y]) => ({ x, y })),
  };
  made.parts.push(made);
  return made;
}

/** matter-js knows only convex shapes. */
function triangles(outline: Polygon): Polygon[] {
  const corners = earcut(outline.flat()).map((index) => outline[index]);
  return Array.from({ length: corners.length / 3 }, (_, k) => anticlockwise(corners.slice(3 * k, 3 * k + 3)));
}

export class TerrainIndex {
  private readonly edges: Shape[];
  private readonly solids: Shape[];
  private readonly extent: Box;
  private readonly finestTile: number;
  /** Answers already given. A query of matter-js visits every edge and allocates, so each tile is asked only once. */
  private readonly tiles = new Map<number, Int32Array>();

  constructor(edges: readonly Polygon[], outlines: readonly Polygon[]) {
    this.edges = edges.map((edge, id) => shape(id, edge));
    this.solids = outlines.flatMap((outline, id) => triangles(outline).map((triangle) => shape(id, triangle)));
    const [left, bottom, right, top] = (this.extent = boundingBox(edges.flat()));
    this.finestTile = Math.max(2, (right - left) / (MOST_TILES - 1), (top - bottom) / (MOST_TILES - 1));
  }

  /** The last piece that holds the point, or -1. */
  pieceAt([x, y]: Point): number {
    return Query.point(this.solids, { x, y }).at(-1)?.id ?? -1;
  }

  /** The edges whose boxes come within `margin` of the points' box, in ascending order. */
  edgesAround(points: Polygon, margin: number): number[] {
    const [left, bottom, right, top] = boundingBox(points);
    const bounds = boundsOf([left - margin, bottom - margin, right + margin, top + margin]);
    return Query.region(this.edges, bounds).map(({ id }) => id);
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
