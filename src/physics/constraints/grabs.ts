import type { Point } from '../../math/index.ts';
import { rowOf } from '../bodies/rows.ts';
import { wake } from '../bodies/sleep.ts';
import { checkVector } from '../guards.ts';
import { findRow, floats, integers, Table } from '../table.ts';
import type { World } from '../world.ts';
import { Anchor, placeAt } from './anchor.ts';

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

const anchor = new Anchor();

function aimAnchor(world: World, row: number): void {
  anchor.body = world.grabs.body[row];
  anchor.placeX = world.grabs.placeX[row];
  anchor.placeY = world.grabs.placeY[row];
  anchor.aim(world);
}

/** Where the grab in a row holds its body now. */
export function heldPoint(world: World, row: number): Point {
  aimAnchor(world, row);
  anchor.read(world.particles.x, world.particles.y);
  return [anchor.x, anchor.y];
}

/** A grab is a bounded force and not a constraint, so that contacts always win against it. */
export function pullGrabs(world: World): void {
  const { grabs, bodies, particles, sweptBounds, solving } = world;
  const { lastX, lastY, vx, vy } = particles;
  for (let row = 0; row < grabs.count; row++) {
    const body = grabs.body[row];
    if (sweptBounds.place[body] < solving.first || sweptBounds.place[body] >= solving.end) continue;
    aimAnchor(world, row);
    if (anchor.inverseMass === 0) continue;

    // The hand moves once a tick, so the way to it is measured from where the tick began, for an even speed.
    anchor.read(lastX, lastY);
    const awayX = grabs.targetX[row] - anchor.x;
    const awayY = grabs.targetY[row] - anchor.y;
    const rate = Math.min(FOLLOW_RATE, FOLLOW_SPEED / Math.sqrt(awayX * awayX + awayY * awayY));

    anchor.read(vx, vy);
    const impulseX = (rate * awayX - anchor.x) / anchor.inverseMass;
    const impulseY = (rate * awayY - anchor.y) / anchor.inverseMass;
    const mostImpulse = STRENGTH * bodies.mass[body] * solving.h;
    const share = Math.min(1, mostImpulse / Math.sqrt(impulseX * impulseX + impulseY * impulseY));
    anchor.x = share * impulseX;
    anchor.y = share * impulseY;
    anchor.nudge(world, vx, vy);
    bodies.owedSpin[body] -= STEADYING * solving.h * bodies.spin[body] * bodies.spread[body];
  }
}
