// Clipper's index holds on to all of Clipper, which would double its share of the download.
import { ClipType, FillRule, type Paths64 } from 'clipper2-ts/dist/Core.js';
import { Clipper64 } from 'clipper2-ts/dist/Engine.js';
import { anticlockwise, distance, distanceToSegment, type Point, type Polygon, sides, turn } from '../../math/index.ts';
import { linkRing, shiftParticleRows } from '../bodies/lifecycle.ts';
import { unsettle } from '../bodies/sleep.ts';
import { check, checkOutline } from '../guards.ts';
import type { World } from '../world.ts';
import { TerrainIndex } from './terrain-index.ts';

export interface TerrainPiece {
  /** A simple polygon, wound either way. Pieces may touch and overlap; where they coincide, the later one counts. */
  readonly outline: Polygon;
  readonly friction?: number;
  readonly restitution?: number;
  readonly stickiness?: number;
  /** The speed of its surface in m/s, clockwise: the top of a positive conveyor carries things to the right. */
  readonly conveyor?: number;
}

const DEFAULT_FRICTION = 0.5;

/** The union is worked out on a grid of this many steps to the metre. */
const STEPS_PER_METRE = 1e5;

/** Pieces that are nearer than this, in metres, share a side as far as its surface goes. */
const SAME_SIDE = 5 / STEPS_PER_METRE;

/**
 * The static ground, as the outline of all its pieces together. Shared and buried edges do not exist in it, so there
 * are no seams to catch on. It never changes; an edit makes a new one.
 */
export class Terrain {
  /** The closed outlines, with the solid on the left of each edge. */
  readonly rings: readonly Polygon[];
  /** All rings, end to end. Corner i is particle i, and edge i starts from it. */
  readonly corners: readonly Point[];
  readonly index: TerrainIndex;
  // By edge.
  readonly piece: Int32Array;
  readonly friction: Float64Array;
  readonly restitution: Float64Array;
  readonly stickiness: Float64Array;
  readonly conveyor: Float64Array;

  constructor(readonly pieces: readonly TerrainPiece[]) {
    pieces.forEach(({ outline }, index) => checkOutline(`terrain[${index}].outline`, outline));
    const outlines = pieces.map(({ outline }) => anticlockwise(outline));
    const pieceSides = outlines.flatMap(sides);
    const pieceOfSide = outlines.flatMap((outline, piece) => outline.map(() => piece));
    const sideIndex = new TerrainIndex(pieceSides, []);
    const sidesNear = (a: Point, b: Point) => sideIndex.edgesAround([a, b], SAME_SIDE);

    // An edge of the union can run along several pieces, so it is cut wherever one of them has a corner.
    this.rings = unite(outlines).map((ring) =>
      sides(ring).flatMap(([a, b]) =>
        cutSide(
          a,
          b,
          sidesNear(a, b).map((side) => pieceSides[side][0]),
        ),
      ),
    );
    this.corners = this.rings.flat();
    const edges = this.rings.flatMap(sides);
    this.index = new TerrainIndex(edges, outlines);

    this.piece = Int32Array.from(edges, ([a, b]) => {
      const middle: Point = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
      const side = sidesNear(middle, middle).findLast(
        (near) => distanceToSegment(...pieceSides[near], middle) < SAME_SIDE,
      );
      return pieceOfSide[side ?? 0];
    });
    const byEdge = (name: Exclude<keyof TerrainPiece, 'outline'>, usual = 0) => {
      const values = pieces.map((piece, index) => check(`terrain[${index}].${name}`, piece[name] ?? usual, name));
      return Float64Array.from(this.piece, (piece) => values[piece]);
    };
    this.friction = byEdge('friction', DEFAULT_FRICTION);
    this.restitution = byEdge('restitution');
    this.stickiness = byEdge('stickiness');
    this.conveyor = byEdge('conveyor');
  }
}

function unite(outlines: readonly Polygon[]): Polygon[] {
  const onGrid = (metres: number) => Math.round(metres * STEPS_PER_METRE);
  const clipper = new Clipper64();
  clipper.addSubject(outlines.map((outline) => outline.map(([x, y]) => ({ x: onGrid(x), y: onGrid(y) }))));
  const united: Paths64 = [];
  clipper.execute(ClipType.Union, FillRule.NonZero, united);
  return united.map((path) => path.map(({ x, y }): Point => [x / STEPS_PER_METRE, y / STEPS_PER_METRE]));
}

/** The side's start, and then in order those of `corners` that lie within it. */
function cutSide(a: Point, b: Point, corners: readonly Point[]): Point[] {
  const within = corners.filter((corner) => distanceToSegment(a, b, corner) < SAME_SIDE / 2);
  const cuts = [a];
  for (const corner of within.sort((p, q) => distance(a, p) - distance(a, q))) {
    if (Math.min(distance(corner, cuts[cuts.length - 1]), distance(corner, b)) > 10 * SAME_SIDE) cuts.push(corner);
  }
  return cuts;
}

function isPointed(ring: Polygon, k: number): boolean {
  const [behind, ahead] = [ring[(k + ring.length - 1) % ring.length], ring[(k + 1) % ring.length]];
  return turn(behind, ring[k], ahead) > SAME_SIDE * distance(behind, ahead);
}

/** Replaces the terrain. Bodies that the new terrain buries ease out of it. */
export function setTerrain(world: World, pieces: readonly TerrainPiece[]): void {
  layTerrain(world, new Terrain(pieces));
  for (let body = 0; body < world.bodies.count; body++) unsettle(world, body);
}

/** Writes the terrain's corners into the first rows of the particles, where contacts treat them as infinitely heavy. */
export function layTerrain(world: World, terrain: Terrain): void {
  const { particles } = world;
  const oldCount = world.terrain.corners.length;
  particles.splice(0, oldCount, terrain.corners.length);
  shiftParticleRows(world, terrain.corners.length, 0, terrain.corners.length - oldCount);
  world.terrain = terrain;
  let first = 0;
  for (const ring of terrain.rings) {
    ring.forEach(([x, y], k) => {
      const i = first + k;
      particles.x[i] = particles.startX[i] = particles.lastX[i] = x;
      particles.y[i] = particles.startY[i] = particles.lastY[i] = y;
      particles.pointed[i] = Number(isPointed(ring, k));
    });
    linkRing(world, first, ring.length);
    first += ring.length;
  }
}
