// Finds the contacts of the cloth and the balls with all that is solid.
import { Records } from './arrays';
import { Cell, cellCount, cells, diagonal } from './cells';
import { Contact, draft, keep, Solid } from './contacts';
import { areWithinEnds, nearestOnLines, nearestOnTriangle } from './nearest';
import { positions, previous, velocities } from './particles';
import { along, between, dot, greater, length, minus, plus, saturated, scaled, squared, TINY } from './vector';
import { vector, xOf, yOf, zOf } from './vector';

/** An upright cylinder about the y axis, with a rounded rim and no bottom. A floor is a very wide one. */
@unmanaged
class Tier {
  radius: f32;
  top: f32;
  rounding: f32;
}

/** The broad phase: a ball round all that `RUN` particles in a row sweep in this substep. */
@unmanaged
class Run {
  middle: v128;
  radius: f32;
  lowest: f32;
  /** To the solid in hand. */
  isNear: bool;
}

const RUN = 16;

/** A ball that lands slower than this, in m/s, does not bounce. */
const LEAST_BOUNCE: f32 = 0.4;

let runs: Records<Run> = changetype<Records<Run>>(0);
let tiers: Records<Tier> = changetype<Records<Tier>>(0);
let tierCount: i32 = 0;
let solids: Records<Solid> = changetype<Records<Solid>>(0);
let solidCount: i32 = 0;
let skin: f32 = 0;
/** Contacts this near are kept too, since others may push them shut. */
let margin: f32 = 0;

export function bindSolids(ground: Records<Tier>, levels: i32, records: Records<Solid>, count: i32, gap: f32): void {
  tiers = ground;
  tierCount = levels;
  solids = records;
  solidCount = count;
  skin = gap;
  margin = gap;
}

/** The way out, left by the last call that returned a clearance. */
let outward: v128 = f32x4(0, 1, 0, 0);

/** The length of an offset, whose direction is left in `outward`. With none, every way is as good: go up. */
function measure(offset: v128): f32 {
  const distance = length(offset);
  outward = distance > 1e-15 ? scaled(offset, 1 / distance) : vector(0, 1, 0);
  return distance;
}

function tierClearance(tier: Tier, point: v128): f32 {
  const level = vector(xOf(point), 0, zOf(point));
  const radius = length(level) + TINY;
  const beyond = radius - tier.radius + tier.rounding;
  const above = yOf(point) - tier.top + tier.rounding;
  if (beyond > 0 && above > 0) return measure(along(vector(0, above, 0), level, beyond / radius)) - tier.rounding;
  outward = above > beyond ? vector(0, 1, 0) : scaled(level, 1 / radius);
  return greater(above, beyond) - tier.rounding;
}

/** To a point from the nearest of a solid's core: a ball's centre, or a rod's axis. */
function offsetFrom(solid: Solid, point: v128): v128 {
  if (solid.particle >= 0) return minus(point, previous[solid.particle]);
  const axis = minus(solid.to, solid.from);
  const offset = minus(point, solid.from);
  return along(offset, axis, -saturated(dot(offset, axis) / (squared(axis) + TINY)));
}

/** Keeps a drafted point of the cloth `gap` from a solid. A ball is the draft's fourth particle. */
function keepOff(solid: Solid, a: i32, b: i32, c: i32, weights: v128, gap: f32): void {
  if (solid.particle >= 0) {
    const contact = draft(a, b, c, solid.particle, f32x4.replace_lane(weights, 3, -1));
    measure(contact.before);
    // A ball that cannot turn is left out, or each of its contacts would wait for the one before.
    if (keep(contact, outward, solid.radius + gap, margin) && solid.rollMobility > 0) contact.roller = solid;
  } else {
    const contact = draft(a, b, c, c, weights);
    const clearance = measure(offsetFrom(solid, contact.before)) - solid.radius;
    keep(contact, outward, dot(outward, contact.before) - clearance + gap, margin);
  }
}

function keepOffTriangles(solid: Solid, cell: Cell, point: v128): void {
  for (let left = cell.triangles; left; left &= left - 1) {
    const wing = cell.wingOf(ctz(left));
    const weights = nearestOnTriangle(point, previous[cell.from], previous[wing], previous[cell.to]);
    keepOff(solid, cell.from, wing, cell.to, weights, skin / 2);
  }
}

/**
 * A solid can bulge between the corners of a cell that is wider than the root of this. A triangle with longest side L
 * fits in a circle of radius L / √3, whose middle then sags by half the skin.
 */
function squaredWidthFor(solid: Solid): f32 {
  return 3 * skin * solid.radius;
}

function touchCell(solid: Solid, cell: Cell): void {
  const across = squared(minus(previous[cell.from], previous[cell.to]));
  const otherWay = squared(minus(previous[cell.wing], previous[cell.otherWing]));
  if (greater(across, otherWay) <= squaredWidthFor(solid)) return;
  if (solid.particle >= 0) {
    keepOffTriangles(solid, cell, previous[solid.particle]);
    return;
  }
  for (let left = cell.edges; left; left &= left - 1) {
    const a = cell.edgeStart(ctz(left));
    const b = cell.edgeEnd(ctz(left));
    const weights = nearestOnLines(previous[a], previous[b], solid.from, solid.to);
    if (areWithinEnds(weights)) keepOff(solid, a, b, b, vector(xOf(weights), yOf(weights), 0), skin);
  }
  const middle = between(previous[cell.from], previous[cell.to], 0.5);
  const isNearerFrom = squared(minus(middle, solid.from)) < squared(minus(middle, solid.to));
  const tip = isNearerFrom ? solid.from : solid.to;
  if (length(minus(middle, tip)) < solid.radius + 2 * diagonal) keepOffTriangles(solid, cell, tip);
}

/** Whether a particle, which lay at `offset` from a solid that has made this `move`, is now within `reach` that way. */
function isWithin(particle: i32, offset: v128, move: v128, reach: f32): bool {
  const ahead = dot(offset, plus(offset, minus(minus(positions[particle], previous[particle]), move)));
  return ahead * abs(ahead) <= reach * reach * squared(offset);
}

function touchSolid(solid: Solid, count: i32, span: f32): void {
  const move = solid.particle >= 0 ? minus(positions[solid.particle], previous[solid.particle]) : f32x4.splat(0);
  const reach = solid.radius + skin + margin;
  const hasWideCells = span * span > squaredWidthFor(solid);
  const runReach = reach + length(move) + (hasWideCells ? span : 0);
  let isAnyNear = false;
  for (let first = 0; first < count; first += RUN) {
    const run = runs[first / RUN];
    const within = runReach + run.radius;
    run.isNear = squared(offsetFrom(solid, run.middle)) < within * within;
    if (!run.isNear) continue;
    isAnyNear = true;
    for (let particle = first, end = min(first + RUN, count); particle < end; particle++) {
      if (!isWithin(particle, offsetFrom(solid, previous[particle]), move, reach)) continue;
      keepOff(solid, particle, particle, particle, vector(1, 0, 0), skin);
    }
  }
  for (let i = 0; i < cellCount && hasWideCells && isAnyNear; i++) {
    const corner = cells[i].from;
    if (!runs[corner / RUN].isNear) continue;
    if (isWithin(corner, offsetFrom(solid, previous[corner]), move, reach + span)) touchCell(solid, cells[i]);
  }
}

function touchTier(tier: Tier, count: i32): void {
  const ceiling = tier.top + skin + margin;
  for (let first = 0; first < count; first += RUN) {
    if (runs[first / RUN].lowest >= ceiling) continue;
    for (let particle = first, end = min(first + RUN, count); particle < end; particle++) {
      if (yOf(positions[particle]) >= ceiling) continue;
      const contact = draft(particle, particle, particle, particle, vector(1, 0, 0));
      const clearance = tierClearance(tier, contact.before);
      keep(contact, outward, dot(outward, contact.before) - clearance + skin, margin);
    }
  }
}

/** `span` is the farthest apart that two corners of a cell can be. `scratch` has room for a `Run` of each 16. */
export function findClothContacts(count: i32, span: f32, scratch: Records<Run>): void {
  runs = scratch;
  for (let first = 0; first < count; first += RUN) {
    let low = previous[first];
    let high = low;
    for (let particle = first, end = min(first + RUN, count); particle < end; particle++) {
      low = f32x4.pmin(low, f32x4.pmin(previous[particle], positions[particle]));
      high = f32x4.pmax(high, f32x4.pmax(previous[particle], positions[particle]));
    }
    const run = runs[first / RUN];
    run.middle = between(low, high, 0.5);
    run.radius = length(minus(high, low)) / 2;
    run.lowest = yOf(low);
  }
  for (let index = 0; index < solidCount; index++) touchSolid(solids[index], count, span);
  for (let level = 0; level < tierCount; level++) touchTier(tiers[level], count);
}

function bounce(contact: Contact, restitution: f32): void {
  const approach = -dot(contact.normal, contact.blend(velocities));
  if (approach > LEAST_BOUNCE) contact.rebound = restitution * approach;
}

/** Keeps a ball off scenery that lies `clearance` from its centre, with room between them for a layer of cloth. */
function keepBallOff(ball: Solid, clearance: f32, friction: f32, restitution: f32): void {
  const particle = ball.particle;
  const contact = draft(particle, particle, particle, particle, f32x4(0, 0, 0, -1));
  const inward = scaled(outward, -1);
  if (!keep(contact, inward, dot(inward, contact.before) - clearance + ball.radius + 2 * skin, margin)) return;
  contact.roller = ball;
  contact.friction = friction;
  bounce(contact, restitution);
}

export function findBallContacts(friction: f32, restitution: f32): void {
  for (let index = 0; index < solidCount; index++) {
    const ball = solids[index];
    if (ball.particle < 0) continue;
    const centre = previous[ball.particle];
    // The rods come first in the list, so this meets each of them, and each other ball once.
    for (let earlier = 0; earlier < index; earlier++) {
      const other = solids[earlier];
      const clearance = measure(offsetFrom(other, centre)) - other.radius;
      if (other.particle < 0) {
        keepBallOff(ball, clearance, friction, restitution);
        continue;
      }
      const contact = draft(ball.particle, ball.particle, ball.particle, other.particle, f32x4(1, 0, 0, -1));
      if (!keep(contact, outward, ball.radius + other.radius, margin)) continue;
      contact.friction = 0;
      bounce(contact, restitution);
    }
    for (let level = 0; level < tierCount; level++) {
      keepBallOff(ball, tierClearance(tiers[level], centre), friction, restitution);
    }
  }
}

/** Moves a pinned particle, which no contact can, out of the scenery and the balls. */
export function keepOutside(particle: i32): void {
  for (let index = 0; index < solidCount; index++) {
    const depth = solids[index].radius + 2 * skin - measure(offsetFrom(solids[index], positions[particle]));
    if (depth > 0) positions[particle] = along(positions[particle], outward, depth);
  }
  for (let level = 0; level < tierCount; level++) {
    const depth = skin - tierClearance(tiers[level], positions[particle]);
    if (depth > 0) positions[particle] = along(positions[particle], outward, depth);
  }
}
