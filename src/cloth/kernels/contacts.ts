import { Records, Vectors } from './arrays';
import { inverseMasses, positions, previous, velocities } from './particles';
import { along, cross, dot, greater, length, lesser, minus, scaled, TINY, xOf, yOf, zOf } from './vector';

/** A ball, or with no particle a rod of the scenery. `Solids` in ../collision writes these. */
@unmanaged
export class Solid {
  from: v128;
  to: v128;
  /** ω r h: how far a ball's equator turns in this substep, about this axis. */
  roll: v128;
  radius: f32;
  /** r² / I, or 0 if it may not turn. */
  rollMobility: f32;
  particle: i32;
}

/**
 * C = n·Σ bᵢ pᵢ − gap ≥ 0, which serves for every pair of things that can touch. The weights b and the normal n are
 * taken from where the substep began, when each was still on its own side.
 */
@unmanaged
export class Contact {
  normal: v128;
  weights: v128;
  /** bᵢ wᵢ. */
  shares: v128;
  /** Σ bᵢ xᵢ, where the substep began. */
  before: v128;
  // One that is not needed repeats another, with a weight of 0. If `b` repeats `a`, so does `c`.
  a: i32;
  b: i32;
  c: i32;
  d: i32;
  gap: f32;
  /** What `gap` grows to, for two layers that began too near. */
  fullGap: f32;
  friction: f32;
  /** The speed at which the two should part. */
  rebound: f32;
  /** Σ b² w. */
  mobility: f32;
  /** The ball that `d` is, if friction should turn it. */
  roller: Solid | null;
  hasPushed: bool;

  @inline
  blend(vectors: Vectors): v128 {
    const weights = this.weights;
    const sum = along(scaled(vectors[this.a], xOf(weights)), vectors[this.d], f32x4.extract_lane(weights, 3));
    return this.b === this.a ? sum : along(along(sum, vectors[this.b], yOf(weights)), vectors[this.c], zOf(weights));
  }

  /** Δpᵢ = bᵢ wᵢ impulse. */
  @inline
  apply(vectors: Vectors, impulse: v128): void {
    const shares = this.shares;
    vectors[this.a] = along(vectors[this.a], impulse, xOf(shares));
    const last = f32x4.extract_lane(shares, 3);
    if (last !== 0) vectors[this.d] = along(vectors[this.d], impulse, last);
    if (this.b === this.a) return;
    vectors[this.b] = along(vectors[this.b], impulse, yOf(shares));
    vectors[this.c] = along(vectors[this.c], impulse, zOf(shares));
  }
}

/** Right beside a pin, free corners would swing wildly to move the point a little. Σ b² counts as at least this. */
const LEAST_LEVERAGE: f32 = 0.1;

export let contacts: Records<Contact> = changetype<Records<Contact>>(0);
export let count: i32 = 0;
let room: i32 = 0;
let friction: f32 = 0;

export function clearContacts(records: Records<Contact>, coefficient: f32): void {
  contacts = records;
  friction = coefficient;
  count = 0;
}

/** Contacts past this many are dropped. The array must hold one more, for the draft. */
export function allowContacts(most: i32): void {
  room = most;
}

/** Starts a contact, which is forgotten unless it is kept. */
export function draft(a: i32, b: i32, c: i32, d: i32, weights: v128): Contact {
  const contact = contacts[count];
  contact.a = a;
  contact.b = b;
  contact.c = c;
  contact.d = d;
  contact.weights = weights;
  contact.before = contact.blend(previous);
  return contact;
}

/** Keeps the draft if it is violated, or within `margin` of that. Returns whether it did. */
export function keep(contact: Contact, normal: v128, gap: f32, margin: f32): bool {
  if (dot(normal, contact.blend(positions)) >= gap + margin || count >= room) return false;
  const weights = contact.weights;
  const each = f32x4(
    inverseMasses[contact.a],
    inverseMasses[contact.b],
    inverseMasses[contact.c],
    inverseMasses[contact.d],
  );
  const shares = f32x4.mul(weights, each);
  const mobility = dot(weights, shares) + f32x4.extract_lane(f32x4.mul(weights, shares), 3);
  if (mobility === 0) return false;
  contact.mobility = greater(mobility, LEAST_LEVERAGE * greater(greater(xOf(each), yOf(each)), zOf(each)));
  contact.shares = shares;
  contact.normal = normal;
  contact.gap = gap;
  contact.friction = friction;
  contact.rebound = 0;
  contact.roller = null;
  contact.hasPushed = false;
  count++;
  return true;
}

/** Pushes each contact apart. Friction takes back its slip, by at most μ times that push. Returns the greatest depth. */
export function projectContacts(): f32 {
  let deepest: f32 = 0;
  for (let i = 0; i < count; i++) {
    const contact = contacts[i];
    const normal = contact.normal;
    const now = contact.blend(positions);
    const depth = contact.gap - dot(normal, now);
    if (depth <= 0) continue;
    deepest = greater(deepest, depth);
    contact.hasPushed = true;
    const push = depth / contact.mobility;
    const roller = contact.roller;
    let slip = minus(now, contact.before);
    if (roller) slip = minus(slip, cross(roller.roll, normal));
    slip = along(slip, normal, -dot(slip, normal));
    const stick: f32 = 1 / (contact.mobility + (roller ? roller.rollMobility : 0));
    const grip = scaled(slip, -lesser(stick, (contact.friction * push) / (length(slip) + 1e-12)));
    contact.apply(positions, along(grip, normal, push));
    if (roller) roller.roll = along(roller.roll, cross(grip, normal), roller.rollMobility);
  }
  return deepest;
}

/** The velocity pass: whatever was pushed parts at its rebound, however deep it was found. */
export function restitute(): void {
  for (let i = 0; i < count; i++) {
    const contact = contacts[i];
    if (!contact.hasPushed) continue;
    const parting = dot(contact.normal, contact.blend(velocities));
    contact.apply(velocities, scaled(contact.normal, (contact.rebound - parting) / (contact.mobility + TINY)));
  }
}
