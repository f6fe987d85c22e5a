// A jump is a squash, and then a kick against whatever the hero stands on.
import { length } from '../../math/index.ts';
import { applyImpulse, hasBody, kick, rowOf, TERRAIN, type World } from '../../physics/index.ts';
import type { GameEvent } from '../events.ts';
import { type Hero, LONG_AGO } from '../hero.ts';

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

/** The most that a kick speeds its support up, in m/s. Without it a crumb would be shot through the floor. */
const HARDEST_RECOIL = 8;

/** The share of a rebound that is soaked up in each tick, and for how long after a landing. */
const CUSHION = 0.5;
const CUSHION_TICKS = 16;

export function jump(world: World, hero: Hero, held: boolean, events: GameEvent[]): void {
  hero.ticksSinceJumpPressed = held && !hero.jumpHeld ? 0 : Math.min(hero.ticksSinceJumpPressed + 1, LONG_AGO);
  hero.ticksSinceCrouch = Math.min(hero.ticksSinceCrouch + 1, LONG_AGO);
  hero.jumpHeld = held;

  const hasFooting = hero.ticksAloft <= GRACE_TICKS && hero.ticksSinceCrouch > TAKE_OFF_TICKS;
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

/** Soaks up the rebound from the ground, as knees do. Otherwise a hop would follow each landing, and spoil the next jump. */
function cushion(world: World, { body, grounded, support, normalX, normalY, velocityX, velocityY }: Hero): void {
  const rebound = CUSHION * (velocityX * normalX + velocityY * normalY);
  if (grounded && support === TERRAIN && rebound > 0) kick(world, body, -rebound * normalX, -rebound * normalY);
}

const riseOf = (hero: Hero) => hero.velocityX * hero.upX + hero.velocityY * hero.upY;

function kickOff(world: World, hero: Hero): void {
  const { upX, upY, support } = hero;
  // A rising support adds its speed. A fall that has just begun is made good, so that a late jump is a whole one.
  const lift = Math.max(0, hero.supportVelocityX * upX + hero.supportVelocityY * upY);
  const speed = Math.max(JUMP_SPEED + lift - riseOf(hero), 0.25 * JUMP_SPEED);
  const sideways = LEAN * JUMP_SPEED * (hero.normalX * upY - hero.normalY * upX);
  const changeX = speed * upX + sideways * upY;
  const changeY = speed * upY - sideways * upX;
  strain(world, hero, STRETCH_RATE);
  kick(world, hero.body, changeX, changeY);
  hero.rising = true;

  if (!hasBody(world, support)) return;
  const { mass } = world.bodies;
  const mostMass = (mass[rowOf(world, support)] * HARDEST_RECOIL) / length(changeX, changeY);
  const recoil = -Math.min(mass[rowOf(world, hero.body)], mostMass);
  applyImpulse(world, support, recoil * changeX, recoil * changeY, hero.supportX, hero.supportY);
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
