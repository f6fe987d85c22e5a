import type { Point } from '../../math/index.ts';
import { rowOf } from '../bodies/rows.ts';
import { wake } from '../bodies/sleep.ts';
import { checkVector } from '../guards.ts';
import { findRow, floats, integers, Table } from '../table.ts';
import type { World } from '../world.ts';
import { placeAt, pointAt } from './anchor.ts';

/** How fast a held point closes on the hand, in 1/s, and at most in m/s. */
const FOLLOW_RATE = 18;
const FOLLOW_SPEED = 30;

/** The hand's strength, as the most that it accelerates what it holds, in m/s². A wall can always push back harder. */
const STRENGTH = 250;

/** How fast the hand stills the swing of what it holds, in 1/s. */
const STEADYING = 5;

/** Hands that drag bodies. */
export class Grabs extends Table {
  id = integers();
  body = integers();
  placeX = floats();
  placeY = floats();
  targetX = floats();
  targetY = floats();
}

/** Takes hold of a body at a point, and returns the grab's id. */
export function grab(world: World, bodyId: number, point: Point): number {
  const { grabs } = world;
  checkVector('grab point', point, 'coordinate');
  const body = rowOf(world, bodyId);
  const row = grabs.addBlank();
  grabs.id[row] = world.nextId++;
  grabs.body[row] = body;
  [grabs.placeX[row], grabs.placeY[row]] = placeAt(world, body, point);
  moveGrab(world, grabs.id[row], point);
  return grabs.id[row];
}

/** A grab ends when its body is removed. Moving or releasing it then does nothing. */
export function moveGrab(world: World, id: number, target: Point): void {
  const { grabs } = world;
  checkVector('grab target', target, 'coordinate');
  const row = findRow(grabs, id);
  if (row < 0) return;
  [grabs.targetX[row], grabs.targetY[row]] = target;
  wake(world, grabs.body[row]);
}

export function releaseGrab(world: World, id: number): void {
  const row = findRow(world.grabs, id);
  if (row < 0) return;
  wake(world, world.grabs.body[row]);
  world.grabs.splice(row, 1);
}

/** Where the grab in a row holds its body now. */
export const heldPoint = (world: World, row: number): Point =>
  pointAt(world, world.grabs.body[row], [world.grabs.placeX[row], world.grabs.placeY[row]]);

function isInIsland({ order, solving }: World, body: number): boolean {
  for (let k = solving.first; k < solving.end; k++) if (order.items[k] === body) return true;
  return false;
}

/** A grab is a constraint on the speed of its anchor, whose force is bounded, so that contacts always win against it. */
export function pullGrabs(world: World): void {
  const { grabs, bodies, particles, solving, anchorA: anchor, patch, correction } = world;
  const { h } = solving;
  for (let row = 0; row < grabs.count; row++) {
    const body = grabs.body[row];
    if (!isInIsland(world, body)) continue;
    anchor.body = body;
    anchor.placeX = grabs.placeX[row];
    anchor.placeY = grabs.placeY[row];
    anchor.attach(world);
    anchor.locate(world);
    const weight =
      anchor.inverseMass + anchor.inverseInertia * (anchor.leverX * anchor.leverX + anchor.leverY * anchor.leverY);
    if (weight === 0) continue;

    // The hand moves once a tick, so the way to it is measured from where the tick began, for an even speed.
    patch.fit(world, anchor);
    patch.average(particles.lastX, particles.lastY);
    const awayX = grabs.targetX[row] - patch.meanX;
    const awayY = grabs.targetY[row] - patch.meanY;
    const rate = Math.min(FOLLOW_RATE, FOLLOW_SPEED / Math.sqrt(awayX * awayX + awayY * awayY));

    const pushX = (anchor.startX + h * rate * awayX - anchor.x) / weight;
    const pushY = (anchor.startY + h * rate * awayY - anchor.y) / weight;
    const share = Math.min(1, (STRENGTH * bodies.mass[body] * h * h) / Math.sqrt(pushX * pushX + pushY * pushY));
    correction.x = share * pushX;
    correction.y = share * pushY;
    correction.twist = 0;
    anchor.correct(world, correction, 1);
    bodies.owedSpin[body] -= STEADYING * h * bodies.spin[body] * bodies.spread[body];
  }
}
