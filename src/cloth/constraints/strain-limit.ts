import { type Edge, endsOf, type Fabric } from '../fabric.ts';
import type { Particles } from '../particles.ts';
import type { ClothSettings } from '../settings.ts';
import { linkRecords, type Records } from './records.ts';
import { giveOf } from './weave.ts';

/** The strain, beyond the fabric's own give, at which the limit takes hold of a thread. */
const STRAIN_LIMIT = 0.05;

/** With no such limit, a thread still locks at this many times its length, as its fibres come straight. */
export const LOCKING_STRETCH = 2;

/** The most times its length that a thread may grow. One that can tear must be let stretch until it does. */
export function greatestStretch(fabric: Fabric, settings: ClothSettings): number {
  return settings.tethers && !settings.tearing ? giveOf(fabric, settings) + STRAIN_LIMIT : LOCKING_STRETCH;
}

/** A link that is over by less than this share of its length is not worth another pass. */
const SLOP = 0.02;

/** Strain limiting (Provot 1995): whatever its stiffness, no link stays longer than `most` times its rest length. */
export class StrainLimit {
  private readonly records: Records;

  constructor(
    private readonly particles: Particles,
    edges: readonly Edge[],
    most: number,
  ) {
    const reaches = edges.map(({ restLength }) => most * restLength);
    this.records = linkRecords(particles, endsOf(edges), reaches);
  }

  /** Returns whether another pass is due. */
  project(): boolean {
    return this.particles.heap.kernels.limitStretch(this.records.at, this.records.count, 1, SLOP, false) > 0;
  }
}
