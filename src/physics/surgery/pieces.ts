// The geometry of a cut: from a body's rings and some chords across it, to the rings of its pieces.
import {
  areaOf,
  contains,
  direction,
  distance,
  findSelfCrossing,
  lerp,
  perimeter,
  type Point,
  type Polygon,
  type Region,
  signedArea,
  turn,
} from '../../math/index.ts';
import type { Heir } from './replace.ts';

/** A cut that would leave a piece smaller than this, in m², or thinner, in metres, is not made. */
const SMALLEST_PIECE = 0.02;
const THINNEST_PIECE = 0.05;

/** A particle nearer to a cut than this share of the spacing is dropped, so that no edge is tiny. */
const CROWDED = 0.25;

/** A cut that parts nothing, such as one into a hole, is opened by this much on each side, in metres. */
const KERF = 0.012;

/** A point of an outline, now and at rest. */
interface Corner {
  now: Point;
  rest: Point;
  /** Whether the blade made it. */
  readonly isCut?: boolean;
}

type Ring = readonly Corner[];

/** Where a stroke goes into the body and out again, as corners and as shares of the stroke. */
export interface Chord {
  readonly ends: readonly [Corner, Corner];
  readonly from: number;
  readonly to: number;
}

const between = (a: Point, b: Point, share: number): Point => [lerp(a[0], b[0], share), lerp(a[1], b[1], share)];

const cornerBetween = (a: Corner, b: Corner, share: number): Corner => ({
  now: between(a.now, b.now, share),
  rest: between(a.rest, b.rest, share),
});

const nowOf = (ring: Ring): Polygon => ring.map(({ now }) => now);

/** Where the stroke crosses the side from a to b: the share of the side, and the share of the stroke. */
export function crossing(a: Point, b: Point, from: Point, to: Point) {
  const [startSide, endSide] = [turn(from, to, a), turn(from, to, b)];
  if (startSide > 0 === endSide > 0) return undefined;
  const onStroke = turn(a, b, from) / (turn(a, b, from) - turn(a, b, to));
  if (!(onStroke >= 0 && onStroke <= 1)) return undefined;
  return { onSide: startSide / (startSide - endSide), onStroke, goesIn: startSide > 0 };
}

/** The rings with a corner at each crossing. Along the stroke, each that goes in pairs with the next to make a chord. */
export function findChords({ rings, rest }: Heir, from: Point, to: Point): { rings: Ring[]; chords: Chord[] } {
  const crossings: { corner: Corner; onStroke: number; goesIn: boolean }[] = [];
  const marked = rings.map((outline, index) => {
    const ring = outline.map((now, k): Corner => ({ now, rest: rest[index][k] }));
    return ring.flatMap((a, k) => {
      const b = ring[(k + 1) % ring.length];
      const found = crossing(a.now, b.now, from, to);
      if (!found) return [a];
      const corner = cornerBetween(a, b, found.onSide);
      crossings.push({ ...found, corner });
      return [a, corner];
    });
  });
  crossings.sort((a, b) => a.onStroke - b.onStroke);
  const chords = crossings.slice(0, -1).flatMap(({ corner, onStroke, goesIn }, k): Chord[] => {
    const exit = crossings[k + 1];
    return goesIn ? [{ ends: [corner, exit.corner], from: onStroke, to: exit.onStroke }] : [];
  });
  return { rings: marked, chords };
}

/** The pieces, or nothing if no chord could be cut. */
export function cutChords(uncut: readonly Ring[], chords: readonly Chord[]): Heir[] | undefined {
  const spacing = uncut.reduce((sum, ring) => sum + perimeter(nowOf(ring)), 0) / uncut.flat().length;
  let rings = uncut;
  const cuts: Ring[][] = [];
  for (const { ends } of chords) {
    const faces = [faceOf(ends[0], ends[1], spacing), faceOf(ends[1], ends[0], spacing)];
    const touched = rings.filter((ring) => ends.some((end) => ring.includes(end)));
    const made = rejoin(touched, ends, faces);
    if (!made.every((ring) => signedArea(nowOf(ring)) < 0 || isSubstantial(nowOf(ring)))) continue;
    rings = [...rings.filter((ring) => !touched.includes(ring)), ...made];
    cuts.push(faces);
  }
  if (cuts.length === 0) return undefined;
  for (const faces of cuts) {
    if (rings.some((ring) => faces.every((face) => ring.includes(face[0])))) faces.forEach(recess);
  }
  return groupRings(rings).map((piece) => tidy(piece, spacing));
}

const isSubstantial = (outline: Polygon) =>
  signedArea(outline) >= SMALLEST_PIECE && (2 * signedArea(outline)) / perimeter(outline) >= THINNEST_PIECE;

/** One face of a cut: new corners from a to b. */
function faceOf(a: Corner, b: Corner, spacing: number): Ring {
  const links = Math.max(1, Math.round(distance(a.now, b.now) / spacing));
  return Array.from({ length: links + 1 }, (_, k) => ({ ...cornerBetween(a, b, k / links), isCut: k % links === 0 }));
}

/** A chord parts one ring into two, and joins two into one. */
function rejoin(rings: readonly Ring[], [a, b]: Chord['ends'], [there, back]: readonly Ring[]): Ring[] {
  const after = (corner: Corner) => {
    const ring = rings.find((each) => each.includes(corner)) ?? [];
    return [...ring.slice(ring.indexOf(corner) + 1), ...ring.slice(0, ring.indexOf(corner))];
  };
  if (rings.length > 1) return [[...after(a), ...there, ...after(b), ...back]];
  const split = after(a).indexOf(b);
  return [
    [...after(a).slice(0, split), ...back],
    [...after(a).slice(split + 1), ...there],
  ];
}

/** Moves a face back into the solid, which is on its left. */
function recess(face: Ring): void {
  for (const when of ['now', 'rest'] as const) {
    const [alongX, alongY] = direction(face[0][when], face[face.length - 1][when]);
    for (const corner of face) corner[when] = [corner[when][0] - KERF * alongY, corner[when][1] + KERF * alongX];
  }
}

/** Gives each hole to the smallest outline that goes round it. */
function groupRings(rings: readonly Ring[]): Ring[][] {
  const area = (ring: Ring) => signedArea(nowOf(ring));
  const pieces = rings.filter((ring) => area(ring) > 0).map((outline) => [outline]);
  const smallestFirst = pieces.toSorted(([a], [b]) => area(a) - area(b));
  for (const hole of rings.filter((ring) => area(ring) < 0)) {
    smallestFirst.find(([outline]) => area(outline) > -area(hole) && contains(nowOf(outline), hole[0].now))?.push(hole);
  }
  return pieces;
}

function tidy(piece: readonly Ring[], spacing: number): Heir {
  const isCrowded = (corner: Corner, k: number, ring: Ring) =>
    !corner.isCut &&
    [ring.at(k - 1), ring[(k + 1) % ring.length]].some(
      (other) => other?.isCut && distance(other.now, corner.now) < CROWDED * spacing,
    );
  const thinned = piece.map((ring) => ring.filter((corner, k) => !isCrowded(corner, k, ring)));
  const kept = isSound(thinned.map(nowOf)) ? thinned : piece;
  const [rings, rest] = [kept.map(nowOf), kept.map((ring) => ring.map((corner) => corner.rest))];
  // A straight cut through a bent body can be a crossed one at rest. Such a piece keeps the shape that it has.
  return { rings, rest: isSound(rest) ? rest : rings };
}

/** Whether rings are an outline and its holes, with no crossing. */
export const isSound = (rings: Region): boolean =>
  rings.every((ring, k) => ring.length >= 3 && signedArea(ring) < 0 === k > 0) &&
  areaOf(rings) > 1e-3 &&
  !findSelfCrossing(...rings);
