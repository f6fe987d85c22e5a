import { vec3 } from 'gl-matrix';
import { JET, type Jet } from '../../cloth/studio/index.ts';
import { FLAVOURS, type Sweets } from './sweets.ts';

const COUNT = 16;

/** In metres: how far upstream a streak starts, how far it flies, and its size at its largest. */
const STREAK = { start: 1.6, flight: 2.2, length: 0.3, radius: 0.012 };

/** Shows the wind tool's jet as streaks of air. They follow from the time alone, so they scrub with it. */
export function addPuffs(sweets: Sweets, { through, direction }: Jet, time: number): void {
  const across = vec3.normalize(vec3.create(), vec3.cross(vec3.create(), direction, [0.01, 1, 0]));
  const up = vec3.cross(vec3.create(), across, direction);
  for (let streak = 0; streak < COUNT; streak++) {
    const age = ((0.5 * JET.speed * time) / STREAK.flight + 0.618 * streak) % 1;
    const size = Math.sin(Math.PI * age);
    const offAxis = 0.6 * JET.radius * Math.sqrt(streak / COUNT);
    const from = vec3.scaleAndAdd(vec3.create(), through, direction, STREAK.flight * age - STREAK.start);
    vec3.scaleAndAdd(from, from, across, offAxis * Math.cos(2.1 * streak));
    vec3.scaleAndAdd(from, from, up, offAxis * Math.sin(2.1 * streak));
    sweets.add(
      FLAVOURS.air,
      STREAK.radius * size,
      from,
      vec3.scaleAndAdd(vec3.create(), from, direction, STREAK.length * size),
    );
  }
}
