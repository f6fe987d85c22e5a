// Recovery for pairs that already overlap. They ease apart at RECOVERY_SPEED, and are never fired off.
import { direction, distance, isIn, length, meanPoint, nearestOnSegment, type Point } from '../../math/index.ts';
import { outlineOfRow, ringsOfRow } from '../bodies/rows.ts';
import { TERRAIN } from '../bodies/tables.ts';
import type { IndexList } from '../table.ts';
import { EASING_TICKS } from '../tuning.ts';
import type { World } from '../world.ts';
import { addContact } from './contacts.ts';
import { type Crossing, findLenses, type Lens, listCrossings, NUDGE_X, NUDGE_Y } from './crossings.ts';
import { ENTANGLED, OVERLAPPING } from './tables.ts';

/** A lens deeper than this share of the thinner body is left by moving the bodies whole. */
const DEEP = 0.5;

/** Whether one of a pair lies wholly inside the other, where no edges cross to show it. */
export function isNested(world: World, a: number, b: number): boolean {
  if (b === TERRAIN) return world.bodies.mayBeBuried[a] === 1;
  return holds(world, a, b, 1) || holds(world, b, a, -1);
}

/** `sign` is 1 when `inner` is the pair's first body, which is the one that is nudged. */
function holds({ particles: { x, y, next }, bodies }: World, inner: number, outer: number, sign: number): boolean {
  const { left, bottom, right, top } = bodies;
  if (left[inner] < left[outer] || right[inner] > right[outer]) return false;
  if (bottom[inner] < bottom[outer] || top[inner] > top[outer]) return false;
  const px = x[bodies.first[inner]] + sign * NUDGE_X;
  const py = y[bodies.first[inner]] + sign * NUDGE_Y;
  let inside = false;
  for (let a = bodies.first[outer]; a < bodies.outlineEnd[outer]; a++) {
    const b = next[a];
    if (y[a] > py !== y[b] > py && px - x[a] < ((x[b] - x[a]) * (py - y[a])) / (y[b] - y[a])) inside = !inside;
  }
  return inside;
}

/**
 * Shallow overlaps get contacts that lead each buried particle out. Anything worse has no such local answer, so the
 * pair is marked as entangled and given one direction in which the bodies part as wholes.
 */
export function findOverlap(world: World, pair: number, edgesA: IndexList, edgesB: IndexList): void {
  const { bodies, pairs, contacts } = world;
  const a = pairs.a[pair];
  const b = pairs.b[pair];
  const crossings = listCrossings(world, edgesA, edgesB);
  if (b === TERRAIN) {
    bodies.mayBeBuried[a] = Number(crossings.length > 0 || isBuried(world, a, edgesB));
    if (!bodies.mayBeBuried[a]) return;
  }

  for (const body of b === TERRAIN ? [a] : [a, b]) {
    bodies.easesUntil[body] = bodies.overlapsUntil[body] = world.ticks + EASING_TICKS;
  }
  const lenses = findLenses(world, crossings);
  let escape: Point | undefined;
  if (lenses) {
    const firstBuried = contacts.count;
    for (const lens of lenses) addLensContacts(world, pair, lens);
    const depth = -Math.min(0, ...contacts.gap.subarray(firstBuried, contacts.count));
    const thickness = Math.min(bodies.thickness[a], b === TERRAIN ? Infinity : bodies.thickness[b]);
    if (lenses.length > 1 || depth < DEEP * thickness) {
      pairs.state[pair] = OVERLAPPING;
      pairs.endContact[pair] = contacts.count;
      return;
    }
    contacts.count = firstBuried;
    escape = wayOut(lenses[0]);
  }

  escape ??= b === TERRAIN ? wayOutOfTerrain(world, a, crossings) : wayApart(world, a, b);
  pairs.state[pair] = ENTANGLED;
  [pairs.escapeX[pair], pairs.escapeY[pair]] = escape;
  contacts.gap.fill(-Infinity, pairs.firstContact[pair], pairs.endContact[pair]);
}

const pointOf = ({ particles }: World, i: number): Point => [particles.x[i], particles.y[i]];

function isBuried(world: World, body: number, terrainEdges: IndexList): boolean {
  const rings = ringsOfRow(world, body);
  if (world.terrain.index.pieceAt([rings[0][0][0] + NUDGE_X, rings[0][0][1] + NUDGE_Y]) >= 0) return true;
  return terrainEdges.items.subarray(0, terrainEdges.count).some((corner) => {
    const [x, y] = pointOf(world, corner);
    return isIn(rings, [x - NUDGE_X, y - NUDGE_Y]);
  });
}

/** The direction in which moving a shrinks the lens fastest: square to the chord between its crossings. */
function wayOut({ entry, exit }: Lens): Point {
  const [dx, dy] = [exit.x - entry.x, exit.y - entry.y];
  const chord = length(dx, dy) + 1e-18;
  return [-dy / chord, dx / chord];
}

const wayApart = (world: World, a: number, b: number): Point =>
  direction(meanPoint(outlineOfRow(world, b)), meanPoint(outlineOfRow(world, a)));

/** Toward the nearest surface if the body's centre is buried. If not, away from the nearest surface that is in the body. */
function wayOutOfTerrain(world: World, body: number, crossings: readonly Crossing[]): Point {
  const { terrain, particles } = world;
  const centre = meanPoint(outlineOfRow(world, body));
  const buried = terrain.index.pieceAt(centre) >= 0;
  const edges = buried || crossings.length === 0 ? terrain.corners.keys() : crossings.map(({ onB }) => onB.edge);
  let nearest: Point = [Infinity, Infinity];
  let outward: Point = [0, 1];
  for (const edge of edges) {
    const [from, to] = [pointOf(world, edge), pointOf(world, particles.next[edge])];
    const point = nearestOnSegment(from, to, centre);
    if (distance(point, centre) >= distance(nearest, centre)) continue;
    const [alongX, alongY] = direction(from, to);
    [nearest, outward] = [point, [alongY, -alongX]];
  }
  if (distance(nearest, centre) < 1e-4) return outward;
  return buried ? direction(centre, nearest) : direction(nearest, centre);
}

function addLensContacts(world: World, pair: number, lens: Lens): void {
  const [wayX, wayY] = wayOut(lens);
  for (const point of lens.runA.slice(1)) leadOut(world, pair, point, lens.runB, [wayX, wayY], 1);
  for (const point of lens.runB.slice(1)) leadOut(world, pair, point, lens.runA, [-wayX, -wayY], -1);
}

/** Makes a contact between a buried particle and the place where a ray from it leaves through the run. */
function leadOut(world: World, pair: number, point: number, run: readonly number[], way: Point, side: number): void {
  const { particles, contacts } = world;
  const { x, y, next } = particles;
  for (const edge of run) {
    const [edgeX, edgeY] = [x[next[edge]] - x[edge], y[next[edge]] - y[edge]];
    const [dx, dy] = [x[point] - x[edge], y[point] - y[edge]];
    const facing = way[0] * edgeY - way[1] * edgeX;
    const along = (way[0] * dy - way[1] * dx) / facing;
    const gap = (dx * edgeY - dy * edgeX) / facing;
    if (!(facing > 0 && along >= 0 && along <= 1 && gap < 1e-6)) continue;
    const contact = addContact(world, pair, point, edge, side, {
      along,
      normalX: way[0],
      normalY: way[1],
      distance: gap,
    });
    contacts.friction[contact] = 0;
    return;
  }
}
