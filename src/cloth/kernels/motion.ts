import { Indices, Vectors } from './arrays';
import { inverseMasses, positions, previous } from './particles';
import { along, cross, dot, length, minus, plus, scaled, squared, TINY, vector, xOf, yOf, zOf } from './vector';

/** v += Δv of gravity, then p = x + h v, for the particles from `first` up to `end`. */
export function predict(velocities: Vectors, first: i32, end: i32, seconds: f32, fall: f32, topSpeed: f32): void {
  const gain = vector(0, -fall, 0);
  for (let i = first; i < end; i++) {
    const position = positions[i];
    let velocity = inverseMasses[i] > 0 ? plus(velocities[i], gain) : f32x4.splat(0);
    if (squared(velocity) > topSpeed * topSpeed) velocity = scaled(velocity, topSpeed / length(velocity));
    previous[i] = position;
    velocities[i] = velocity;
    positions[i] = along(position, velocity, seconds);
  }
}

/**
 * v = (p − x) / h, written as v += (p − predicted) / h. In single precision the first form would round a short
 * substep's gravity away.
 */
export function deriveVelocities(velocities: Vectors, first: i32, end: i32, seconds: f32): void {
  const perSecond: f32 = 1 / seconds;
  for (let i = first; i < end; i++) {
    const velocity = velocities[i];
    velocities[i] = along(velocity, minus(positions[i], along(previous[i], velocity, seconds)), perSecond);
  }
}

export function drag(velocities: Vectors, count: i32, share: f32): void {
  for (let i = 0; i < count; i++) velocities[i] = scaled(velocities[i], 1 - share);
}

function meanOf(vectors: Vectors, count: i32): v128 {
  const origin = vectors[0];
  let sum = f32x4.splat(0);
  for (let i = 0; i < count; i++) sum = plus(sum, minus(vectors[i], origin));
  return along(origin, sum, 1 / f32(count));
}

/** v += k (v̄ + ω × r − v), with r from the centre of mass and ω = I⁻¹ Σ r × v. The masses are equal, so they cancel. */
export function dampDeformation(velocities: Vectors, count: i32, share: f32): void {
  const centre = meanOf(positions, count);
  const drift = meanOf(velocities, count);
  let moment = f32x4.splat(0);
  // The rows of Σ r rᵀ.
  let rowX = moment;
  let rowY = moment;
  let rowZ = moment;
  for (let i = 0; i < count; i++) {
    const lever = minus(positions[i], centre);
    moment = plus(moment, cross(lever, minus(velocities[i], drift)));
    rowX = along(rowX, lever, xOf(lever));
    rowY = along(rowY, lever, yOf(lever));
    rowZ = along(rowZ, lever, zOf(lever));
  }
  // I = trace − Σ r rᵀ, here over the trace, and a hair more so that it is invertible when the particles are in line.
  const perTrace: f32 = 1 / (xOf(rowX) + yOf(rowY) + zOf(rowZ) + TINY);
  const a = along(vector(1.00001, 0, 0), rowX, -perTrace);
  const b = along(vector(0, 1.00001, 0), rowY, -perTrace);
  const c = along(vector(0, 0, 1.00001), rowZ, -perTrace);
  // Cramer's rule.
  const minors = vector(dot(cross(b, c), moment), dot(cross(c, a), moment), dot(cross(a, b), moment));
  const spin = scaled(minors, perTrace / dot(a, cross(b, c)));
  for (let i = 0; i < count; i++) {
    const rigid = plus(drift, cross(spin, minus(positions[i], centre)));
    velocities[i] = along(velocities[i], minus(rigid, velocities[i]), share);
  }
}

/** A dashpot beside each link, which takes `share` of the speed at which its ends part or close. */
export function dampLinks(velocities: Vectors, ends: Indices, count: i32, share: f32): void {
  for (let link = 0; link < count; link++) {
    const a = ends[2 * link];
    const b = ends[2 * link + 1];
    const span = minus(positions[a], positions[b]);
    const parting = dot(span, minus(velocities[a], velocities[b]));
    const impulse = (share * parting) / ((inverseMasses[a] + inverseMasses[b]) * squared(span) + TINY);
    velocities[a] = along(velocities[a], span, -impulse * inverseMasses[a]);
    velocities[b] = along(velocities[b], span, impulse * inverseMasses[b]);
  }
}
