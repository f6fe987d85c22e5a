// The passes that act on velocities, after the positions are settled.
import type { Particle } from './loop.ts';
import {
  atMost,
  cross,
  dot,
  minus,
  mix,
  plus,
  times,
  turned,
  type Vector,
} from './vectors.ts';

export interface Contact {
  readonly it: Particle;
  readonly n: Vector;
  /** The speed along −n, before the solve. */
  readonly closing: number;
}

export interface Surface {
  readonly restitution: number;
  readonly friction: number;
  /** A slower landing, in m/s, does not bounce. */
  readonly slowest: number;
}

/** Restitution, then Coulomb's friction. */
export function rebound(contact: Contact, surface: Surface) {
  const { it, n, closing } = contact;
  const { restitution, friction, slowest } = surface;
  const leaving = closing > slowest ? restitution * closing : 0;

  const sliding = minus(it.v, times(dot(it.v, n), n));
  const grip = friction * (closing + leaving);
  const kept = minus(sliding, atMost(grip, sliding));
  it.v = plus(kept, times(leaving, n));
}

/** The mean of a vector over the particles, weighted by mass. */
function mean(
  body: readonly Particle[],
  of: (it: Particle) => Vector,
): Vector {
  const mass = body.reduce((sum, it) => sum + 1 / it.w, 0);
  return body.reduce<Vector>(
    (sum, it) => plus(sum, times(1 / (it.w * mass), of(it))),
    [0, 0],
  );
}

/** The motion that the body would have if it set hard. */
export function rigidMotion(body: readonly Particle[]) {
  const centre = mean(body, (it) => it.x);
  const velocity = mean(body, (it) => it.v);
  let [momentum, inertia] = [0, 0];
  for (const { x, v, w } of body) {
    const r = minus(x, centre);
    momentum += cross(r, v) / w;
    inertia += dot(r, r) / w;
  }
  const spin = momentum / inertia;
  return { centre, velocity, spin, inertia };
}

/** Draws each velocity a share k toward that motion. */
export function dampShape(body: readonly Particle[], k: number) {
  const { centre, velocity, spin } = rigidMotion(body);
  for (const it of body) {
    const around = times(spin, turned(minus(it.x, centre)));
    it.v = mix(it.v, plus(velocity, around), k);
  }
}

/** Draws each velocity a share k toward nothing. */
export function drag(body: readonly Particle[], k: number) {
  for (const it of body) it.v = times(1 - k, it.v);
}
