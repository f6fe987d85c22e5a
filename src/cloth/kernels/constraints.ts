// The sweeps over packed constraints. The classes in ../constraints say what each is for, and write the records.
import { Vectors } from './arrays';
import { along, between, minus, plus, scaled, TINY } from './vector';

@unmanaged
class Particle {
  at: v128;
}

/** Four links that share no free particle, solved together with a lane each. */
@unmanaged
class Links {
  a0: Particle;
  b0: Particle;
  a1: Particle;
  b1: Particle;
  a2: Particle;
  b2: Particle;
  a3: Particle;
  b3: Particle;
  /** Their rest lengths, or their reaches. */
  lengths: v128;
  weightsA: v128;
  weightsB: v128;
}

@unmanaged
class Hinge {
  a: Particle;
  b: Particle;
  c: Particle;
  d: Particle;
  // K of the last three. The four sum to 0, so positions can be taken from the first, which keeps their digits.
  kB: f32;
  kC: f32;
  kD: f32;
  /** −k / (Σ w K² + α/h²). */
  gain: f32;
  // w K.
  moveA: f32;
  moveB: f32;
  moveC: f32;
  moveD: f32;
}

/** A particle that lies `blend` of the way between two of a coarser lattice. */
@unmanaged
class Family {
  child: Particle;
  a: Particle;
  b: Particle;
  blend: f32;
}

function shifted<Item>(item: Item, bytes: usize): Item {
  return changetype<Item>(changetype<usize>(item) + bytes);
}

function next<Item>(item: Item): Item {
  return shifted<Item>(item, offsetof<Item>());
}

function times(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

/** The squared lengths of four vectors, with a lane for each. */
function squares(span0: v128, span1: v128, span2: v128, span3: v128): v128 {
  const a = times(span0, span0);
  const b = times(span1, span1);
  const c = times(span2, span2);
  const d = times(span3, span3);
  const ab = plus(v128.shuffle<f32>(a, b, 0, 4, 1, 5), v128.shuffle<f32>(a, b, 2, 6, 3, 7));
  const cd = plus(v128.shuffle<f32>(c, d, 0, 4, 1, 5), v128.shuffle<f32>(c, d, 2, 6, 3, 7));
  return plus(v128.shuffle<f32>(ab, cd, 0, 1, 4, 5), v128.shuffle<f32>(ab, cd, 2, 3, 6, 7));
}

/** Moves the first ends back along their spans, each by its lane's share. */
function pullA(links: Links, shares: v128, span0: v128, span1: v128, span2: v128, span3: v128): void {
  links.a0.at = minus(links.a0.at, times(span0, v128.shuffle<f32>(shares, shares, 0, 0, 0, 0)));
  links.a1.at = minus(links.a1.at, times(span1, v128.shuffle<f32>(shares, shares, 1, 1, 1, 1)));
  links.a2.at = minus(links.a2.at, times(span2, v128.shuffle<f32>(shares, shares, 2, 2, 2, 2)));
  links.a3.at = minus(links.a3.at, times(span3, v128.shuffle<f32>(shares, shares, 3, 3, 3, 3)));
}

function pullB(links: Links, shares: v128, span0: v128, span1: v128, span2: v128, span3: v128): void {
  links.b0.at = plus(links.b0.at, times(span0, v128.shuffle<f32>(shares, shares, 0, 0, 0, 0)));
  links.b1.at = plus(links.b1.at, times(span1, v128.shuffle<f32>(shares, shares, 1, 1, 1, 1)));
  links.b2.at = plus(links.b2.at, times(span2, v128.shuffle<f32>(shares, shares, 2, 2, 2, 2)));
  links.b3.at = plus(links.b3.at, times(span3, v128.shuffle<f32>(shares, shares, 3, 3, 3, 3)));
}

/** C = |a − b| − rest. A substep's first iteration has no multipliers to read, and its last need write none. */
export function projectLinks(
  links: Links,
  count: i32,
  multipliers: Vectors,
  isFirst: bool,
  isLast: bool,
  share: f32,
  softness: f32,
): void {
  const shares = f32x4.splat(share);
  const softnesses = f32x4.splat(softness);
  const tiny = f32x4.splat(TINY);
  for (let i = 0; i < count; i++, links = next(links)) {
    const span0 = minus(links.a0.at, links.b0.at);
    const span1 = minus(links.a1.at, links.b1.at);
    const span2 = minus(links.a2.at, links.b2.at);
    const span3 = minus(links.a3.at, links.b3.at);
    const distances = f32x4.sqrt(squares(span0, span1, span2, span3));
    const sofar = isFirst ? f32x4.splat(0) : multipliers[i];
    const errors = plus(distances, minus(times(softnesses, sofar), links.lengths));
    const mobilities = plus(plus(links.weightsA, links.weightsB), softnesses);
    const perMetre = f32x4.div(times(shares, errors), plus(times(mobilities, distances), tiny));
    if (!isLast) multipliers[i] = minus(sofar, times(perMetre, distances));
    pullA(links, times(perMetre, links.weightsA), span0, span1, span2, span3);
    pullB(links, times(perMetre, links.weightsB), span0, span1, span2, span3);
  }
}

/** The vector C = Σ Kᵢ pᵢ. */
export function projectHinges(
  hinge: Hinge,
  count: i32,
  multipliers: Vectors,
  isFirst: bool,
  isLast: bool,
  softness: f32,
): void {
  const softnesses = f32x4.splat(softness);
  for (let i = 0; i < count; i++, hinge = next(hinge)) {
    const a = hinge.a;
    const b = hinge.b;
    const c = hinge.c;
    const d = hinge.d;
    const atA = a.at;
    const atB = b.at;
    const atC = c.at;
    const atD = d.at;
    const multiplier = isFirst ? f32x4.splat(0) : multipliers[i];
    const near = along(times(softnesses, multiplier), minus(atB, atA), hinge.kB);
    const change = scaled(plus(near, along(scaled(minus(atC, atA), hinge.kC), minus(atD, atA), hinge.kD)), hinge.gain);
    if (!isLast) multipliers[i] = plus(multiplier, change);
    a.at = along(atA, change, hinge.moveA);
    b.at = along(atB, change, hinge.moveB);
    c.at = along(atC, change, hinge.moveC);
    d.at = along(atD, change, hinge.moveD);
  }
}

/**
 * C = reach − |a − b| ≥ 0, of which `share` is removed. Returns whether any link was over by `slop` of its reach.
 * If `isTether`, every b is a pin.
 */
export function limitStretch(links: Links, count: i32, share: f32, slop: f32, isTether: bool): bool {
  const shares = f32x4.splat(share);
  const slops = f32x4.splat(slop);
  const tiny = f32x4.splat(TINY);
  let farOver = f32x4.splat(0);
  for (let i = 0; i < count; i++, links = next(links)) {
    const span0 = minus(links.a0.at, links.b0.at);
    const span1 = minus(links.a1.at, links.b1.at);
    const span2 = minus(links.a2.at, links.b2.at);
    const span3 = minus(links.a3.at, links.b3.at);
    const squared = squares(span0, span1, span2, span3);
    const reaches = links.lengths;
    const isOver = f32x4.gt(squared, times(reaches, reaches));
    if (!v128.any_true(isOver)) continue;
    const distances = f32x4.sqrt(squared);
    const excesses = v128.and(isOver, minus(distances, reaches));
    const mobilities = plus(links.weightsA, links.weightsB);
    const perMetre = f32x4.div(times(shares, excesses), plus(times(mobilities, distances), tiny));
    farOver = v128.or(farOver, f32x4.gt(times(mobilities, excesses), times(mobilities, times(slops, reaches))));
    pullA(links, times(perMetre, links.weightsA), span0, span1, span2, span3);
    if (!isTether) pullB(links, times(perMetre, links.weightsB), span0, span1, span2, span3);
  }
  return v128.any_true(farOver);
}

/** Moves each child by a blend of what its parents have moved. Where they were lies `toUnsolved` bytes on. */
export function handDown(family: Family, count: i32, toUnsolved: usize): void {
  for (let i = 0; i < count; i++, family = next(family)) {
    const moveA = minus(family.a.at, shifted(family.a, toUnsolved).at);
    const moveB = minus(family.b.at, shifted(family.b, toUnsolved).at);
    family.child.at = plus(family.child.at, between(moveA, moveB, family.blend));
  }
}
