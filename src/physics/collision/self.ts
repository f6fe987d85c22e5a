// A body against itself, so that arms never knot and the faces of a plank never pass.
import { ringEnd } from '../bodies/rows.ts';
import { LIQUID, MESH } from '../bodies/tables.ts';
import { fitRotation, startUntangling } from '../constraints/shape.ts';
import { floats, integers, Table } from '../table.ts';
import { CONTACT_MARGIN } from '../tuning.ts';
import type { World } from '../world.ts';
import { addContact, isEasing } from './contacts.ts';
import { edgesCross } from './crossings.ts';
import { collectEdges } from './search-box.ts';

/** How far from the centre every edge of a plump body stays, as a share of its thickness. */
const PLUMP_CLEARANCE = 0.2;

/** An edge that is down to this share of its length is in danger of turning over. */
const CRUSHED = 0.6;

/** The length of outline round the end of a film, in film widths. */
const ROUND_END = 1.4;

/** Runs of edges along one ring, with their boxes. They bring the search from n² tests down to about n √n. */
export class Runs extends Table {
  first = integers();
  end = integers();
  left = floats();
  bottom = floats();
  right = floats();
  top = floats();
}

export function findSelfContacts(world: World, pair: number): void {
  const { particles, bodies, pairs, contacts, nearest, box, runs, edgesA: near } = world;
  const { x, y, next, edgeLength } = particles;
  const body = pairs.a[pair];
  const first = bodies.first[body];
  const end = bodies.outlineEnd[body];
  pairs.firstContact[pair] = pairs.endContact[pair] = contacts.count;
  if (isPlump(world, body) || isNearRest(world, pair)) return;

  const reach = bodies.selfGap[body] + CONTACT_MARGIN + pairs.slack[pair];
  // Arms that are pressed together get no allowance, or their gap would shrink each time that it was found again.
  const eases = bodies.kind[body] === LIQUID || bodies.untangling[body] > 0 || isEasing(world, pair);
  boxRuns(world, body);
  let twiceArea = 0;
  let knotted = false;
  for (let a = first; a < end; a++) {
    const b = next[a];
    twiceArea += (x[a] + x[b] - 2 * x[first]) * (y[b] - y[a]);
    box.left = Math.min(x[a], x[b]) - reach;
    box.right = Math.max(x[a], x[b]) + reach;
    box.bottom = Math.min(y[a], y[b]) - reach;
    box.top = Math.max(y[a], y[b]) + reach;
    near.count = 0;
    for (let run = 0; run < runs.count; run++) {
      if (runs.left[run] > box.right || runs.right[run] < box.left) continue;
      if (runs.bottom[run] > box.top || runs.top[run] < box.bottom) continue;
      collectEdges(world, box, runs.first[run], runs.end[run], near);
    }
    for (let k = 0; k < near.count; k++) {
      const point = near.items[k];
      const after = next[point];
      if (point === a || point === b) continue;
      if (point > a && after !== a && edgesCross(world, a, point)) knotted = true;

      nearest.pointX = x[point];
      nearest.pointY = y[point];
      nearest.measure(particles, a, true);
      // A point off the end of an edge may yet slide onto it. A particle's own neighbour matters only once it has closed in.
      if (nearest.distance > reach) continue;
      const isAhead = nearest.along === 1 && next[b] === point;
      const toNeighbour = isAhead ? edgeLength[b] : nearest.along === 0 && after === a ? edgeLength[point] : Infinity;
      if (nearest.distance > CRUSHED * toNeighbour) continue;
      if (bodies.kind[body] === LIQUID && isRoundTheEnd(world, body, point, a)) continue;
      const contact = addContact(world, pair, point, a, 1, nearest);
      if (!eases) contacts.gap[contact] = bodies.selfGap[body];
    }
  }

  // In a knot, contacts would hold the outline on the wrong side of itself. They stand down while it mends.
  // A liquid has no shape to go back to, and is untwisted at the end of the tick.
  if ((knotted && bodies.kind[body] !== LIQUID) || twiceArea <= 0) {
    startUntangling(world, body);
    contacts.count = pairs.firstContact[pair];
  }
  pairs.endContact[pair] = contacts.count;
}

function boxRuns(world: World, body: number): void {
  const { runs } = world;
  const { x, y, next } = world.particles;
  const { first, outlineEnd } = world.bodies;
  const longest = Math.ceil(Math.sqrt(outlineEnd[body] - first[body]));
  runs.count = 0;
  for (let start = first[body], end: number; start < outlineEnd[body]; start = end) {
    end = ringEnd(world, body, start);
    for (let from = start; from < end; from += longest) {
      if (runs.count === runs.capacity) runs.reserve(1);
      const run = runs.count++;
      runs.first[run] = from;
      runs.end[run] = Math.min(end, from + longest);
      runs.left[run] = runs.right[run] = x[from];
      runs.bottom[run] = runs.top[run] = y[from];
      for (let edge = from; edge < runs.end[run]; edge++) {
        runs.left[run] = Math.min(runs.left[run], x[next[edge]]);
        runs.right[run] = Math.max(runs.right[run], x[next[edge]]);
        runs.bottom[run] = Math.min(runs.bottom[run], y[next[edge]]);
        runs.top[run] = Math.max(runs.top[run], y[next[edge]]);
      }
    }
  }
}

/** Whether a point is so near an edge along a liquid's outline that they are no more than round the end of its film. */
function isRoundTheEnd(
  { particles: { x, y, next, previous }, bodies }: World,
  body: number,
  point: number,
  edge: number,
): boolean {
  for (let way = 0; way < 2; way++) {
    const onward = way === 0 ? previous : next;
    let left = ROUND_END * bodies.selfGap[body];
    for (let i = way === 0 ? edge : next[edge], steps = 0; left > 0 && steps < 16; i = onward[i], steps++) {
      if (i === point) return true;
      left -= Math.sqrt((x[onward[i]] - x[i]) * (x[onward[i]] - x[i]) + (y[onward[i]] - y[i]) * (y[onward[i]] - y[i]));
    }
  }
  return false;
}

/** Whether every particle is so near its place in the rest shape that no two parts can be within reach of each other. */
function isNearRest(world: World, pair: number): boolean {
  const {
    particles: { x, y, restX, restY },
    bodies,
    pairs,
  } = world;
  const body = pairs.a[pair];
  const leeway = (bodies.clearance[body] - bodies.selfGap[body] - CONTACT_MARGIN - pairs.slack[pair]) / 2;
  if (leeway <= 0) return false;
  if (bodies.kind[body] === MESH) fitRotation(world, body);
  const centreX = bodies.centreX[body];
  const centreY = bodies.centreY[body];
  const cos = bodies.cos[body];
  const sin = bodies.sin[body];
  for (let i = bodies.first[body], end = bodies.outlineEnd[body]; i < end; i++) {
    const offX = x[i] - centreX - cos * restX[i] + sin * restY[i];
    const offY = y[i] - centreY - sin * restX[i] - cos * restY[i];
    if (offX * offX + offY * offY >= leeway * leeway) return false;
  }
  return true;
}

/** Whether the outline goes once round its centre, well clear of it and never turning back. Then it cannot touch itself. */
function isPlump({ particles: { x, y, previous, edgeLength }, bodies }: World, body: number): boolean {
  const first = bodies.first[body];
  const end = bodies.outlineEnd[body];
  if (previous[first] !== end - 1) return false;
  let centreX = 0;
  let centreY = 0;
  for (let i = first; i < end; i++) {
    centreX += x[i];
    centreY += y[i];
  }
  centreX /= end - first;
  centreY /= end - first;

  const clearance = PLUMP_CLEARANCE * bodies.thickness[body];
  let turns = 0;
  let ax = x[end - 1] - centreX;
  let ay = y[end - 1] - centreY;
  for (let i = first; i < end; i++) {
    const bx = x[i] - centreX;
    const by = y[i] - centreY;
    const length = Math.abs(bx - ax) + Math.abs(by - ay);
    if (ax * by - ay * bx <= clearance * length || length < CRUSHED * edgeLength[previous[i]]) return false;
    if (ay < 0 && by >= 0) turns++;
    ax = bx;
    ay = by;
  }
  return turns === 1;
}
