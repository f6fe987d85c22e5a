// Soft ground: a mesh that is rooted in the terrain. It may be tens of metres long and is nearly always touched
// somewhere, so it cannot wait to fall asleep as a whole. Each of its particles dozes by itself.
import { distanceToSegment, type Point } from '../../math/index.ts';
import { SKIN, SLEEP_TICKS } from '../tuning.ts';
import type { World } from '../world.ts';
import { weigh } from './mass.ts';
import { pointsOfRow, rowOf } from './rows.ts';
import { MESH } from './tables.ts';

/** A particle within this many metres of the terrain takes root. */
const ROOT_REACH = 2.5 * SKIN;

/** A particle dozes once it has been slower than this, in m/s, for SLEEP_TICKS. Such a ripple is under a centimetre high. */
const DOZING_SPEED = 0.1;

/** How many triangles deep the waking spreads in a tick. It has to outrun a wave. */
const SPREAD = 2;

/** The ground is awake this far round whatever may touch it, in metres. */
const ALERT_MARGIN = 0.6;

/** Pins each of a body's particles that is in the terrain or on it. A body with none stays loose. */
export function takeRoot(world: World, id: number): void {
  const { particles, bodies, terrain } = world;
  const body = rowOf(world, id);
  const isOnTerrain = (point: Point) =>
    terrain.index.pieceAt(point) >= 0 ||
    terrain.index
      .edgesAround([point], ROOT_REACH)
      .some(
        (edge) => distanceToSegment(terrain.corners[edge], terrain.corners[particles.next[edge]], point) < ROOT_REACH,
      );
  pointsOfRow(world, body).forEach((point, k) => {
    if (!isOnTerrain(point)) return;
    markRooted(world, body);
    bodies.pinCount[body] += 1 - particles.pinned[bodies.first[body] + k];
    particles.pinned[bodies.first[body] + k] = 1;
  });
  // It is drawn as it stands under its own weight, so that weight is left out until it is cut.
  if (bodies.rooted[body]) bodies.weight[body] = 0;
  weigh(world, body);
}

/** Soft ground keeps its area triangle by triangle. Kept as a whole, a step at one end would be felt at once at the other. */
export function markRooted({ bodies }: World, body: number): void {
  bodies.rooted[body] = 1;
  if (bodies.kind[body] === MESH) bodies.compressible[body] = 1;
}

export function alertAll({ particles, bodies }: World, body: number): void {
  particles.alertTicks.fill(SLEEP_TICKS, bodies.first[body], bodies.end[body]);
}

/** Holds still each part of the island's soft ground that has been calm for a while, with nothing near it. */
export function dozeWhereCalm(world: World, island: number): void {
  const { particles, bodies, order, solving, grabs } = world;
  const { vx, vy, alertTicks, inverseMass } = particles;
  for (let k = solving.first; k < solving.end; k++) {
    const body = order.items[k];
    if (!bodies.rooted[body]) continue;
    const first = bodies.first[body];
    const end = bodies.end[body];
    for (let i = first; i < end; i++) {
      if (Math.abs(vx[i]) + Math.abs(vy[i]) > DOZING_SPEED) alertTicks[i] = SLEEP_TICKS;
      else if (alertTicks[i] > 0) alertTicks[i]--;
    }
    if (bodies.firstJointEnd[body] >= 0 || bodies.untangling[body]) alertAll(world, body);
    for (let row = 0; row < grabs.count; row++) if (grabs.body[row] === body) alertAll(world, body);
    alertUnderNeighbours(world, island, body);
    for (let depth = 0; depth < SPREAD; depth++) spreadAlert(world, body, SLEEP_TICKS - depth);

    weigh(world, body);
    for (let i = first; i < end; i++) if (alertTicks[i] === 0) inverseMass[i] = vx[i] = vy[i] = 0;
    const { a, b, c, dormant } = world.triangles;
    for (let t = bodies.firstTriangle[body]; t < bodies.endTriangle[body]; t++) {
      dormant[t] = +(inverseMass[first + a[t]] + inverseMass[first + b[t]] + inverseMass[first + c[t]] === 0);
    }
  }
}

function alertUnderNeighbours(world: World, island: number, body: number): void {
  const { particles, bodies, islands, neighbours, sweptBounds } = world;
  const { x, y, alertTicks } = particles;
  for (let row = islands.firstNeighbours[island]; row < islands.endNeighbours[island]; row++) {
    if (neighbours.a[row] !== body && neighbours.b[row] !== body) continue;
    const other = neighbours.a[row] + neighbours.b[row] - body;
    if (bodies.rooted[other]) continue;
    const left = sweptBounds.left[other] - ALERT_MARGIN;
    const bottom = sweptBounds.bottom[other] - ALERT_MARGIN;
    const right = sweptBounds.right[other] + ALERT_MARGIN;
    const top = sweptBounds.top[other] + ALERT_MARGIN;
    for (let i = bodies.first[body], end = bodies.end[body]; i < end; i++) {
      if (x[i] > left && x[i] < right && y[i] > bottom && y[i] < top) alertTicks[i] = SLEEP_TICKS;
    }
  }
}

/** Makes the neighbours of each particle that is at least this alert nearly as alert. */
function spreadAlert({ particles: { alertTicks }, triangles, bodies }: World, body: number, least: number): void {
  const first = bodies.first[body];
  for (let t = bodies.firstTriangle[body]; t < bodies.endTriangle[body]; t++) {
    const a = first + triangles.a[t];
    const b = first + triangles.b[t];
    const c = first + triangles.c[t];
    if (alertTicks[a] < least && alertTicks[b] < least && alertTicks[c] < least) continue;
    alertTicks[a] = Math.max(alertTicks[a], least - 1);
    alertTicks[b] = Math.max(alertTicks[b], least - 1);
    alertTicks[c] = Math.max(alertTicks[c], least - 1);
  }
}
