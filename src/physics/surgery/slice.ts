import {
  clamp,
  clearance,
  direction,
  distance,
  findSelfCrossing,
  lerp,
  perimeter,
  type Point,
  type Polygon,
  signedArea,
  turn,
} from '../../math/index.ts';
import { measureBody } from '../bodies/measure.ts';
import { addChain } from '../bodies/rope.ts';
import { outlineOfRow, rowOf } from '../bodies/rows.ts';
import { DRIVEN, ROPE } from '../bodies/tables.ts';
import { checkVector } from '../guards.ts';
import type { World } from '../world.ts';
import { type Heir, removeBodyKeepingJoints, replaceBodies } from './replace.ts';

/** A cut that would leave a piece smaller than this, in m² at rest, or thinner, in metres, is not made. */
const SMALLEST_PIECE = 0.02;
const THINNEST_PIECE = 0.05;

/** A stroke that runs along an edge would leave a film finer than this, in metres. It is moved this far aside. */
const FINEST_PART = 0.01;
const SIDESTEP = 0.04;

/** A particle nearer to a cut than this share of the spacing is dropped, so that no edge is tiny. */
const CROWDED = 0.25;

export interface Cut {
  /** The id of a body that is no more, and the ids of its pieces. They have its material and its tag. */
  readonly parent: number;
  readonly pieces: readonly number[];
}

/** A point of an outline, now and at rest. */
interface Corner {
  readonly now: Point;
  readonly rest: Point;
  /** Whether the blade made it. */
  readonly isCut?: boolean;
}

/** Cuts every body and rope that a stroke goes right through, or only the given one. */
export function slice(world: World, from: Point, to: Point, onlyId?: number): Cut[] {
  const { bodies } = world;
  checkVector('slice start', from, 'coordinate');
  checkVector('slice end', to, 'coordinate');
  const isNear = (body: number) =>
    bodies.left[body] <= Math.max(from[0], to[0]) &&
    bodies.right[body] >= Math.min(from[0], to[0]) &&
    bodies.bottom[body] <= Math.max(from[1], to[1]) &&
    bodies.top[body] >= Math.min(from[1], to[1]);
  const ids = onlyId === undefined ? [...bodies.id.subarray(0, bodies.count)] : [onlyId];
  return ids.flatMap((parent) => {
    const body = rowOf(world, parent);
    if (bodies.kind[body] === DRIVEN || !isNear(body)) return [];
    const pieces = bodies.kind[body] === ROPE ? sliceRope(world, body, from, to) : sliceBody(world, body, from, to);
    return pieces ? [{ parent, pieces }] : [];
  });
}

const between = (a: Point, b: Point, share: number): Point => [lerp(a[0], b[0], share), lerp(a[1], b[1], share)];

/** Where the stroke crosses the side from a to b: the share of the side, and the share of the stroke. */
function crossing(a: Point, b: Point, from: Point, to: Point) {
  const [startSide, endSide] = [turn(from, to, a), turn(from, to, b)];
  if (startSide > 0 === endSide > 0) return undefined;
  const onStroke = turn(a, b, from) / (turn(a, b, from) - turn(a, b, to));
  if (!(onStroke >= 0 && onStroke <= 1)) return undefined;
  return { onSide: startSide / (startSide - endSide), onStroke, goesIn: startSide > 0 };
}

function sliceRope(world: World, body: number, from: Point, to: Point): number[] | undefined {
  const { particles, bodies } = world;
  const beads = outlineOfRow(world, body);
  const first = bodies.first[body];
  const link = beads.findIndex((bead, k) => k + 1 < beads.length && crossing(bead, beads[k + 1], from, to));
  if (link < 0 || beads.length < 4) return undefined;
  // Each piece keeps a link of its own, however near its end the cut is.
  const split = clamp(link + 1, 2, beads.length - 2);
  const parts = [
    [0, split],
    [split, beads.length],
  ];
  const pieces = parts.map(([start, end]) => {
    const id = addChain(world, beads.slice(start, end), particles.edgeLength[first]);
    const piece = rowOf(world, id);
    for (const column of [particles.vx, particles.vy])
      column.copyWithin(bodies.first[piece], first + start, first + end);
    measureBody(world, piece);
    return id;
  });
  removeBodyKeepingJoints(world, bodies.id[body], pieces);
  return pieces;
}

function sliceBody(world: World, body: number, from: Point, to: Point): number[] | undefined {
  const [alongX, alongY] = direction(from, to);
  const finest = Math.min(FINEST_PART, world.bodies.selfGap[body]);
  for (const aside of [0, SIDESTEP, -SIDESTEP]) {
    const [start, end] = [from, to].map(([x, y]): Point => [x - aside * alongY, y + aside * alongX]);
    const heirs = piecesOf(world, body, start, end);
    if (!heirs && aside === 0) break;
    if (heirs?.every(({ rest }) => clearance(rest) >= finest))
      return replaceBodies(world, [world.bodies.id[body]], heirs);
  }
  return undefined;
}

function piecesOf(world: World, body: number, from: Point, to: Point): Heir[] | undefined {
  const { particles, bodies } = world;
  const outline = outlineOfRow(world, body);
  if (signedArea(outline) <= 0 || findSelfCrossing(outline)) return undefined;
  const first = bodies.first[body];
  const ring = outline.map((now, k): Corner => ({
    now,
    rest: [particles.restX[first + k], particles.restY[first + k]],
  }));

  // The crossings become corners. Along the stroke, each one that goes in pairs with the next to make a chord.
  const crossings: { corner: Corner; onStroke: number; goesIn: boolean }[] = [];
  let rings = [
    ring.flatMap((a, k) => {
      const b = ring[(k + 1) % ring.length];
      const found = crossing(a.now, b.now, from, to);
      if (!found) return [a];
      const corner = {
        now: between(a.now, b.now, found.onSide),
        rest: between(a.rest, b.rest, found.onSide),
        isCut: true,
      };
      crossings.push({ ...found, corner });
      return [a, corner];
    }),
  ];
  crossings.sort((a, b) => a.onStroke - b.onStroke);

  const spacing = perimeter(outline) / outline.length;
  const smallest = (SMALLEST_PIECE * signedArea(outline)) / bodies.restArea[body];
  crossings.slice(0, -1).forEach(({ corner, goesIn }, k) => {
    if (!goesIn) return;
    rings = rings.flatMap((piece) => {
      const halves = divide(piece, corner, crossings[k + 1].corner, spacing);
      return halves?.every((half) =>
        isSubstantial(
          half.map(({ now }) => now),
          smallest,
        ),
      )
        ? halves
        : [piece];
    });
  });
  return rings.length < 2 ? undefined : rings.map((piece) => tidy(piece, spacing));
}

const isSubstantial = (outline: Polygon, smallest: number) =>
  signedArea(outline) >= smallest && (2 * signedArea(outline)) / perimeter(outline) >= THINNEST_PIECE;

/** The two rings on either side of a chord, if both of its ends are on this ring. */
function divide(ring: readonly Corner[], a: Corner, b: Corner, spacing: number): Corner[][] | undefined {
  const [start, end] = [ring.indexOf(a), ring.indexOf(b)].sort((p, q) => p - q);
  if (start < 0) return undefined;
  const links = Math.max(1, Math.round(distance(a.now, b.now) / spacing));
  const chord = Array.from({ length: links - 1 }, (_, k): Corner => ({
    now: between(ring[start].now, ring[end].now, (k + 1) / links),
    rest: between(ring[start].rest, ring[end].rest, (k + 1) / links),
  }));
  return [
    [...ring.slice(start, end + 1), ...chord.toReversed()],
    [...ring.slice(end), ...ring.slice(0, start + 1), ...chord],
  ];
}

function tidy(ring: readonly Corner[], spacing: number): Heir {
  const isCrowded = (corner: Corner, k: number) =>
    !corner.isCut &&
    [ring.at(k - 1), ring[(k + 1) % ring.length]].some(
      (other) => other?.isCut && distance(other.now, corner.now) < CROWDED * spacing,
    );
  const thinned = ring.filter((corner, k) => !isCrowded(corner, k));
  const kept = isSound(thinned.map(({ now }) => now)) ? thinned : ring;
  const [outline, rest] = [kept.map(({ now }) => now), kept.map((corner) => corner.rest)];
  // A straight cut through a bent body can be a crossed one at rest. Such a piece keeps the shape that it has.
  return { outline, rest: isSound(rest) ? rest : outline };
}

const isSound = (outline: Polygon) => outline.length >= 3 && signedArea(outline) > 1e-3 && !findSelfCrossing(outline);
