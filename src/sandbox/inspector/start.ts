// How a body starts: what holds it, and how it is thrown.
import { bodyOutline, type LevelBody } from '../../level/index.ts';
import { distance, meanPoint, type Point } from '../../math/index.ts';
import { withPins } from '../handles.ts';
import { tidyPoint } from '../shapes/tidy.ts';
import { type Field, slider } from './field.ts';

const PINS_ON_THE_SLIDER = 8;

const SPEED = { range: [-20, 20], step: 0.5, unit: 'm/s' } as const;

/** Each new pin goes to the particle that is farthest from the others. */
function withPinCount(body: LevelBody, count: number): LevelBody {
  const ring = bodyOutline(body.outline);
  const pins: Point[] = (body.pins ?? []).slice(0, count);
  while (pins.length < count) {
    const others = pins.length > 0 ? pins : [meanPoint(ring)];
    const gaps = ring.map((point) => Math.min(...others.map((other) => distance(other, point))));
    pins.push(tidyPoint(ring[gaps.indexOf(Math.max(...gaps))]));
  }
  return withPins(body, pins);
}

export function startFields(body: LevelBody): Field<LevelBody>[] {
  const { pins = [], velocity: [x, y] = [0, 0], spin = 0 } = body;
  const thrown = (velocity: Point) => ({ ...body, velocity: velocity.some(Boolean) ? velocity : undefined });
  const counts = { range: [0, Math.max(PINS_ON_THE_SLIDER, pins.length)], step: 1 } as const;
  return [
    slider('Pins', pins.length, counts, (count) => withPinCount(body, count)),
    slider('Thrown across', x, SPEED, (across) => thrown([across, y])),
    slider('Thrown up', y, SPEED, (up) => thrown([x, up])),
    slider('Spin', spin, { ...SPEED, unit: 'rad/s' }, (turning) => ({ ...body, spin: turning || undefined })),
  ];
}
