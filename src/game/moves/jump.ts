// A jump is a squash, and then a kick against whatever the hero stands on.
import { clamp } from '../../math/index.ts';
import { hasBody, kick, rowOf, type World } from '../../physics/index.ts';
import type { GameEvent } from '../events.ts';
import { type Hero, LONG_AGO } from '../hero.ts';
import { canMove, pushSupport, shareOfSupport } from './support.ts';

/** In m/s. Under ordinary gravity it clears about two body heights. */
const JUMP_SPEED = 6.2;

/** How late after a ledge, and how early before a landing, a press still counts: 0.1 s. */
const GRACE_TICKS = 6;

const CROUCH_TICKS = 3;

/** The ground that is felt this soon after a crouch is the ground being left. */
const TAKE_OFF_TICKS = 10;

/** Rates of strain along the vertical, in 1/s. */
const CROUCH_RATE = -5;
const STRETCH_RATE = 4;

/** The share of the rising speed that is kept when the key is let go early. */
const KEPT_ON_RELEASE = 0.5;

/** How far the jump leans from the vertical toward the ground's normal. */
const LEAN = 0.25;
const LEAN_OFF_A_WALL = 0.65;

/** What a jump adds, in m/s, to a hero who is already rising fast, as off a trampoline, and up to what speed. */
const PUMP = 1.5;
const FASTEST_PUMP = 8.5;

/** The share of a rebound that is soaked up in each tick, and for how long after a landing. */
const CUSHION = 0.8;
const CUSHION_TICKS = 16;

/** A rebound of up to this speed, in m/s, is left to ring. It hardly lifts the hero off the ground. */
const SPRINGY_REBOUND = 1.1;

/** A support of at least this stiffness, in m/s, has no bounce of its own. */
const HARD = 300;

export const isJumping = (hero: Hero): boolean => hero.ticksSinceCrouch <= TAKE_OFF_TICKS;

export function jump(world: World, hero: Hero, held: boolean, events: GameEvent[]): void {
  hero.ticksSinceJumpPressed = held && !hero.jumpHeld ? 0 : Math.min(hero.ticksSinceJumpPressed + 1, LONG_AGO);
  hero.ticksSinceCrouch = Math.min(hero.ticksSinceCrouch + 1, LONG_AGO);
  hero.jumpHeld = held;

  const hasFooting = (hero.swimming || hero.ticksAloft <= GRACE_TICKS) && !isJumping(hero);
  if (hasFooting && hero.ticksSinceJumpPressed <= GRACE_TICKS) {
    hero.ticksSinceJumpPressed = LONG_AGO;
    hero.ticksSinceCrouch = 0;
    strain(world, hero, CROUCH_RATE);
  } else if (hero.ticksSinceCrouch === CROUCH_TICKS) {
    kickOff(world, hero);
    events.push({ kind: 'jump', x: hero.supportX, y: hero.supportY, strength: JUMP_SPEED, body: hero.body });
  } else if (hero.rising && hero.ticksSinceCrouch > CROUCH_TICKS + 1) {
    const rise = riseOf(hero);
    const lost = held ? 0 : (1 - KEPT_ON_RELEASE) * Math.min(rise, JUMP_SPEED);
    if (lost > 0) kick(world, hero.body, -lost * hero.upX, -lost * hero.upY);
    hero.rising = held && rise > 0;
  } else if (hero.ticksSinceLanding < Math.min(CUSHION_TICKS, hero.ticksSinceCrouch)) {
    cushion(world, hero);
  }
}

/** Soaks up most of the rebound, as knees do. Otherwise a hop would follow each landing, and spoil the next jump. */
function cushion(world: World, hero: Hero): void {
  const { support, normalX, normalY } = hero;
  // A soft support is springing back too, and that bounce is the player's to keep.
  if (!hero.grounded || (hasBody(world, support) && world.bodies.stiffness[rowOf(world, support)] < HARD)) return;
  const rebound =
    (hero.velocityX - hero.supportVelocityX) * normalX + (hero.velocityY - hero.supportVelocityY) * normalY;
  const excess = CUSHION * shareOfSupport(world, hero) * (rebound - SPRINGY_REBOUND);
  if (excess <= 0) return;
  const impulse = excess * world.bodies.mass[rowOf(world, hero.body)];
  kick(world, hero.body, -excess * normalX, -excess * normalY);
  pushSupport(world, hero, impulse * normalX, impulse * normalY);
}

const riseOf = (hero: Hero) => hero.velocityX * hero.upX + hero.velocityY * hero.upY;

function kickOff(world: World, hero: Hero): void {
  const { upX, upY } = hero;
  // The jump is relative to its support. A fall that has just begun is made good, so that a late jump is a whole one.
  const carried = hero.supportVelocityX * upX + hero.supportVelocityY * upY;
  const lift = canMove(world, hero.support) ? carried : Math.max(0, carried);
  const rise = riseOf(hero) - lift;
  const whole = Math.max(JUMP_SPEED - rise, clamp(FASTEST_PUMP - rise, 0, PUMP));
  // Off a wall it goes up and away, and off a ceiling it only drops.
  const flatness = hero.normalX * upX + hero.normalY * upY;
  const speed = whole * clamp(1 + 1.5 * flatness, -0.3, 1);
  const lean = flatness < 0.5 ? LEAN_OFF_A_WALL : LEAN;
  const sideways = lean * JUMP_SPEED * (hero.normalX * upY - hero.normalY * upX);
  const changeX = speed * upX + sideways * upY;
  const changeY = speed * upY - sideways * upX;
  strain(world, hero, STRETCH_RATE);
  kick(world, hero.body, changeX, changeY);
  hero.rising = true;

  // A crumb gets only its share of the recoil, or it would be shot through the floor.
  const recoil = -shareOfSupport(world, hero) * world.bodies.mass[rowOf(world, hero.body)];
  pushSupport(world, hero, recoil * changeX, recoil * changeY);
}

/** Sets the hero stretching along the vertical and narrowing across it, which changes neither area nor momentum. */
function strain(world: World, { body, upX, upY }: Hero, rate: number): void {
  const { particles, bodies } = world;
  const row = rowOf(world, body);
  for (let i = bodies.first[row]; i < bodies.end[row]; i++) {
    const rx = particles.x[i] - bodies.centreX[row];
    const ry = particles.y[i] - bodies.centreY[row];
    const height = rx * upX + ry * upY;
    particles.vx[i] += rate * (2 * height * upX - rx);
    particles.vy[i] += rate * (2 * height * upY - ry);
  }
  // An empty kick wakes the body, and measures it anew.
  kick(world, body, 0, 0);
}
