// Any body with a `thrust` is a thruster. It has no angle to keep up to date, since its shape says which way it points.
import { clamp, length, TICK } from '../math/index.ts';
import { kick, type World } from '../physics/index.ts';
import type { Game } from './game.ts';

/** The push dies away as the body nears the speed of its own jet, in m/s. */
const JET_SPEED = 25;

const TICKS_BETWEEN_HISSES = 5;

/** The particle that the jet leaves from: the one farthest from the centre, at rest. */
export function nozzleOf({ bodies, particles: { restX, restY } }: World, row: number): number {
  let nozzle = bodies.first[row];
  for (let i = nozzle, farthest = 0; i < bodies.outlineEnd[row]; i++) {
    const away = restX[i] * restX[i] + restY[i] * restY[i];
    if (away <= farthest) continue;
    farthest = away;
    nozzle = i;
  }
  return nozzle;
}

export const isThruster = ({ world: { bodies }, level }: Game, row: number): boolean =>
  bodies.tag[row] >= 0 && (level.bodies[bodies.tag[row]].thrust ?? 0) > 0;

export function isFiring({ world, level, held }: Game, thruster: number): boolean {
  const { key } = level.bodies[world.bodies.tag[thruster]];
  return key === undefined || held[key] === true;
}

export function fireThrusters(game: Game): void {
  for (let row = 0; row < game.world.bodies.count; row++) {
    if (isThruster(game, row) && isFiring(game, row)) fire(game, row);
  }
}

function fire({ world, level, events }: Game, row: number): void {
  const { bodies, particles } = world;
  const { thrust = 0 } = level.bodies[bodies.tag[row]];
  const nozzle = nozzleOf(world, row);
  const dx = bodies.centreX[row] - particles.x[nozzle];
  const dy = bodies.centreY[row] - particles.y[nozzle];
  const reach = Math.max(length(dx, dy), 1e-9);
  const speed = (bodies.velocityX[row] * dx + bodies.velocityY[row] * dy) / reach;
  const gain = (thrust * TICK * clamp(1 - speed / JET_SPEED, 0, 1)) / reach;
  kick(world, bodies.id[row], gain * dx, gain * dy);
  if (world.ticks % TICKS_BETWEEN_HISSES !== 0) return;
  events.push({ kind: 'fizz', x: particles.x[nozzle], y: particles.y[nozzle], strength: 1, body: bodies.id[row] });
}
