// Where each body's picture lies in its rest shape. The engine knows nothing of pictures, and gives each piece of a cut
// a rest shape of its own, so a piece's print is found here by laying the piece over its parent as that was last seen.
import { atan2, boundingBox, cos, distance, length, meanPoint, nearestIndex, sin } from '../math/index.ts';
import type { Point, Polygon } from '../math/index.ts';
import { hasBody, ringsOfRow, rowOf, type World } from '../physics/index.ts';

/** A picture's rectangle in a body's rest shape, in metres. */
export interface Print {
  readonly at: Point;
  readonly width: number;
  readonly height: number;
  /** In radians, anticlockwise. */
  readonly angle: number;
}

/** A printed body before a tick or a cut. */
interface Sighting {
  readonly print: Print;
  tag: number;
  /** For each particle of the outline: x and y, then x and y at rest. */
  readonly places: Float64Array;
}

class Prints {
  /** By id, for good, since a rewind brings bodies back. It also frees ids, so the rest area tells whose print it is. */
  byId = new Map<number, { readonly print: Print; readonly restArea: number }>();
  readonly sightings = new Map<number, Sighting>();
  /** The first id that had not been given out at those sightings. */
  nextId = 0;
}

const worlds = new WeakMap<World, Prints>();

function printsOf(world: World): Prints {
  const prints = worlds.get(world) ?? new Prints();
  worlds.set(world, prints);
  return prints;
}

/** Prints a picture on a body that has just been added. `print` is in the world's coordinates. */
export function printOn(world: World, id: number, print: Print): void {
  const row = rowOf(world, id);
  const [now, rest] = (['now', 'rest'] as const).map((when) => boundingBox(ringsOfRow(world, row, when)[0]));
  const at: Point = [print.at[0] + rest[0] - now[0], print.at[1] + rest[1] - now[1]];
  printsOf(world).byId.set(id, { print: { ...print, at }, restArea: world.bodies.restArea[row] });
}

/** For a second world that is to be given the first one's snapshots. */
export function sharePrints(from: World, to: World): void {
  if (worlds.has(from)) printsOf(to).byId = new Map(printsOf(from).byId);
}

/** The print of the body in a row, if it has one. */
export function printOf(world: World, row: number): Print | undefined {
  const prints = worlds.get(world);
  if (!prints) return undefined;
  const { id, restArea, tag } = world.bodies;
  const known = prints.byId.get(id[row]);
  if (known?.restArea === restArea[row]) return known.print;
  if (id[row] < prints.nextId) return undefined;
  const parents = [...prints.sightings].filter(([parent, seen]) => seen.tag === tag[row] && !hasBody(world, parent));
  const [best] = parents.map(([, seen]) => inherit(world, row, seen)).sort((a, b) => a.gap - b.gap);
  if (parents.length > 0) prints.byId.set(id[row], { print: best.print, restArea: restArea[row] });
  return parents.length > 0 ? best.print : undefined;
}

/** Call this before anything that may cut a body: each tick, and each slice. */
export function watchPrints(world: World): void {
  const prints = worlds.get(world);
  if (!prints) return;
  const { bodies, particles } = world;
  const { sightings } = prints;
  let printed = 0;
  for (let row = 0; row < bodies.count; row++) {
    const print = printOf(world, row);
    if (!print) continue;
    printed++;
    const first = bodies.first[row];
    const end = bodies.outlineEnd[row];
    let seen = sightings.get(bodies.id[row]);
    if (seen?.print !== print) {
      sightings.set(bodies.id[row], (seen = { print, tag: 0, places: new Float64Array(4 * (end - first)) }));
    }
    seen.tag = bodies.tag[row];
    for (let i = first, at = 0; i < end; i++) {
      seen.places[at++] = particles.x[i];
      seen.places[at++] = particles.y[i];
      seen.places[at++] = particles.restX[i];
      seen.places[at++] = particles.restY[i];
    }
  }
  prints.nextId = world.nextId;
  if (sightings.size === printed) return;
  for (const id of sightings.keys()) if (!hasBody(world, id)) sightings.delete(id);
}

/** How many particles of the parent's outline say where a point was at rest. Fewer follow its bends more closely. */
const NEIGHBOURS = 8;

/** A piece's print if this was its parent, and how far the piece lies from that parent's outline. */
function inherit(world: World, row: number, { print, places }: Sighting): { print: Print; gap: number } {
  const { bodies, particles } = world;
  const column = (offset: number) =>
    Array.from({ length: places.length / 4 }, (_, k): Point => [places[4 * k + offset], places[4 * k + offset + 1]]);
  const [parentNow, parentRest] = [column(0), column(2)];
  const pieceRest = ringsOfRow(world, row, 'rest').flat();
  // Where the tick began is where the piece was made.
  const made = pieceRest.map((_, k): Point => {
    const i = bodies.first[row] + k;
    return [particles.lastX[i], particles.lastY[i]];
  });
  const inParent = made.map((point) => {
    const near = [...parentNow.keys()]
      .sort((a, b) => distance(parentNow[a], point) - distance(parentNow[b], point))
      .slice(0, NEIGHBOURS);
    const [from, to] = [parentNow, parentRest].map((points) => near.map((k) => points[k]));
    return fitSimilarity(from, to).carry(point);
  });
  const { carry, scale, angle } = fitSimilarity(inParent, pieceRest);
  const gaps = made.map((point) => distance(point, parentNow[nearestIndex(parentNow, point)]));
  return {
    print: {
      at: carry(print.at),
      width: scale * print.width,
      height: scale * print.height,
      angle: print.angle + angle,
    },
    gap: gaps.reduce((sum, gap) => sum + gap, 0),
  };
}

/** The turn, scale and shift that take one list of points nearest to another, by least squares. */
function fitSimilarity(from: Polygon, to: Polygon) {
  const [[fromX, fromY], [toX, toY]] = [meanPoint(from), meanPoint(to)];
  let [dot, cross, spread] = [0, 0, 1e-18];
  from.forEach(([x, y], k) => {
    const [px, py, qx, qy] = [x - fromX, y - fromY, to[k][0] - toX, to[k][1] - toY];
    dot += px * qx + py * qy;
    cross += px * qy - py * qx;
    spread += px * px + py * py;
  });
  const [a, b] = [dot / spread, cross / spread];
  const carry = ([x, y]: Point): Point => [
    toX + a * (x - fromX) - b * (y - fromY),
    toY + b * (x - fromX) + a * (y - fromY),
  ];
  return { carry, scale: length(a, b), angle: atan2(b, a) };
}

/** Where a point of the rest shape is in the picture, from [0, 0] at its top left to [1, 1]. */
export function placeInPrint({ at, width, height, angle }: Print, [x, y]: Point): Point {
  const [dx, dy] = [x - at[0], y - at[1]];
  return [0.5 + (cos(angle) * dx + sin(angle) * dy) / width, 0.5 - (cos(angle) * dy - sin(angle) * dx) / height];
}
