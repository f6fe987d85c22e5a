// A driven body is a rigid one that nothing can push: a platform or a door.
import { gapOf } from '../collision/contacts.ts';
import { check } from '../guards.ts';
import type { IndexList } from '../table.ts';
import { SKIN } from '../tuning.ts';
import type { World } from '../world.ts';
import { addMotion } from './measure.ts';
import { rowOf } from './rows.ts';
import { wake } from './sleep.ts';
import { DRIVEN, TERRAIN } from './tables.ts';

/** Sets the motion that a driven body keeps until it jams: a velocity in m/s, and a spin about its centre in rad/s. */
export function drive(world: World, id: number, velocityX: number, velocityY: number, spin = 0): void {
  const { bodies, change } = world;
  const body = rowOf(world, id);
  if (bodies.kind[body] !== DRIVEN) throw new RangeError(`Body ${id} is not a driven one`);
  change.x = check('velocity x', velocityX, 'velocity') - bodies.velocityX[body];
  change.y = check('velocity y', velocityY, 'velocity') - bodies.velocityY[body];
  change.spin = check('spin', spin, 'spin') - bodies.spin[body];
  // Left alone while it stands still, so that what rests on it can sleep.
  if (change.x === 0 && change.y === 0 && change.spin === 0) return;
  addMotion(world, body, change);
  bodies.peakSpeed[body] =
    Math.abs(spin) * (bodies.right[body] - bodies.left[body] + bodies.top[body] - bodies.bottom[body]);
  wake(world, body);
}

/** Stops each driven body that has squeezed out half of the skin at a contact, and would go on. Something is trapped there. */
export function stopJammedBodies(world: World): void {
  const { rigids, bodies } = world;
  let anyDriven = false;
  for (let k = 0; k < rigids.count && !anyDriven; k++) anyDriven = bodies.kind[rigids.items[k]] === DRIVEN;
  if (!anyDriven) return;
  stopJammedIn(world, world.hardPairs);
  stopJammedIn(world, world.mixedPairs);
}

function stopJammedIn(world: World, rigidPairs: IndexList): void {
  const { particles, bodies, pairs, contacts, change } = world;
  const { x, y } = particles;
  for (let k = 0; k < rigidPairs.count; k++) {
    const pair = rigidPairs.items[k];
    const side = bodies.kind[pairs.a[pair]] === DRIVEN ? 1 : -1;
    const body = side > 0 ? pairs.a[pair] : pairs.b[pair];
    if (body === TERRAIN || bodies.kind[body] !== DRIVEN) continue;
    for (let contact = pairs.firstContact[pair]; contact < pairs.endContact[pair]; contact++) {
      if (gapOf(world, contact) > contacts.gap[contact] - SKIN / 2) continue;
      const point = contacts.point[contact];
      const surfaceX = bodies.velocityX[body] - bodies.spin[body] * (y[point] - bodies.centreY[body]);
      const surfaceY = bodies.velocityY[body] + bodies.spin[body] * (x[point] - bodies.centreX[body]);
      const parting = surfaceX * contacts.normalX[contact] + surfaceY * contacts.normalY[contact];
      if (side * contacts.side[contact] * parting >= 0) continue;
      change.x = -bodies.velocityX[body];
      change.y = -bodies.velocityY[body];
      change.spin = -bodies.spin[body];
      addMotion(world, body, change);
    }
  }
}
