import { crossedZone, overlapsZone, type Zone } from '../physics/index.ts';
import type { BodyHandle } from './body.ts';
import { checked, checkedZone, SENSOR } from './checks.ts';
import { idOf, isInMask } from './columns.ts';
import { Handle } from './handle.ts';
import type { WorldState } from './state.ts';
import type { Body, Sensor } from './types.ts';

/** Who is in a sensor, and who was a step earlier. It is replaced and never changed, so a snapshot can share it. */
export type Reading = Readonly<Record<'now' | 'before', readonly BodyHandle[]>>;

const present = (bodies: readonly BodyHandle[]) => bodies.filter(({ removed }) => !removed);

function without(bodies: readonly BodyHandle[], others: readonly BodyHandle[]): BodyHandle[] {
  if (bodies === others) return [];
  const unwanted = new Set(others);
  return bodies.filter((body) => !unwanted.has(body));
}

export class SensorHandle extends Handle implements Sensor {
  readonly #zone: Zone;
  readonly #mask: number;
  #reading: Reading = { now: [], before: [] };

  constructor(state: WorldState, spec: unknown) {
    const { outline, mask = -1, data } = checked('world.addSensor', [], SENSOR, spec);
    super(state, state.sensors, state.nextKey++, data);
    this.#zone = checkedZone('world.addSensor', outline);
    this.#mask = mask;
  }

  get reading(): Reading {
    return this.#reading;
  }

  set reading(reading: Reading) {
    this.#reading = reading;
  }

  get bodies(): Body[] {
    this.stateFor('bodies');
    return present(this.#reading.now);
  }

  get entered(): Body[] {
    this.stateFor('entered');
    return present(without(this.#reading.now, this.#reading.before));
  }

  get left(): Body[] {
    this.stateFor('left');
    return present(without(this.#reading.before, this.#reading.now));
  }

  outline(): Float64Array {
    this.stateFor('outline');
    return Float64Array.from(this.#zone.outline.flat());
  }

  /** Takes a reading after a step. It allocates only when someone has come or gone. */
  sense({ engine, bodies }: WorldState): void {
    const { now: known, before } = this.#reading;
    let same = 0;
    let changed: BodyHandle[] | undefined;
    for (let row = 0; row < engine.bodies.count; row++) {
      const overlaps = overlapsZone(engine, row, this.#zone);
      if (!overlaps && !crossedZone(engine, row, this.#zone)) continue;
      const body = bodies.get(idOf(engine, row));
      if (!body || !isInMask(engine, row, this.#mask)) continue;
      // One that crossed the outline on its way out has been seen already.
      if (!overlaps && known.includes(body)) continue;
      if (!changed && known[same] === body) same++;
      else (changed ??= known.slice(0, same)).push(body);
    }
    const now = changed ?? (same < known.length ? known.slice(0, same) : known);
    if (now !== known || before !== known) this.#reading = { now, before: known };
  }

  protected leave(): void {
    // The engine knows nothing of sensors.
  }
}
