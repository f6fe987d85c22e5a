// The player's jelly: which bodies it is, and what it feels around it.
import type { LevelHero } from '../level/index.ts';
import { clamp, cos, length, type Point, sin, TAU } from '../math/index.ts';
import { addBody, TERRAIN, type Traits, type World } from '../physics/index.ts';
import { type GameEvent, QUIETEST_IMPACT } from './events.ts';

/** The tag of every piece of the hero. A level's own bodies are tagged with their index. */
export const HERO_TAG = -1;

export const HERO_RADIUS = 0.5;

/** In metres: fine enough to roll smoothly, and when melted and drawn out, to slide round the lip of a crack. */
export const PARTICLE_SPACING = 0.11;
export const MELTED_SPACING = 0.06;

/** Softer and grippier than plain jelly, but for its sides, which would otherwise carry it over what it means to push. */
export const HERO_TRAITS = {
  stiffness: 22,
  tension: 0,
  damping: 3,
  friction: 1,
  sideFriction: 0,
  inflation: 1,
  stickiness: 0,
} as const satisfies Partial<Traits>;

/** A surface is ground if its normal has at least this cosine to the vertical, which is 60°. */
const STEEPEST_GROUND = 0.5;

const LEAST_GRIP = 0.25;

/** Ground with this friction gives full grip. */
const ORDINARY_FRICTION = 0.5;

/** Ground with less friction than this gives no hold. */
const ICE_FRICTION = 0.01;

/** It swims when this many drops are within this many metres of its lower half. A splash is fewer. */
const FEWEST_DROPS = 8;
const WATER_REACH = 0.25;

/** Stands for "long ago" in the counts of ticks. */
export const LONG_AGO = 1000;

/** All fields are plain values, so that a shallow copy is a snapshot. */
export class Hero {
  /** The id of the piece that has the eyes and obeys the player: the largest. 0 when none is left. */
  body = 0;
  /** The ids of all its pieces. */
  pieces: readonly number[] = [];
  x = 0.5;
  y = 0.5;
  velocityX = 0.5;
  velocityY = 0.5;
  /** Where the player steers: -1, 0 or 1. */
  steer = 0;
  /** Where the player last steered: -1 or 1. */
  facing = 1;
  /** Which way that turns it when it clings: 1 is clockwise. */
  turn = 0;
  grounded = false;
  /** Whether it is in water, which it can jump off. */
  swimming = false;
  melting = false;
  /** 1 while it is melted, and down to 0 as it sets. */
  melted = 0;
  puffing = false;
  sticking = false;
  /** Whether it is sticking and not in the act of jumping off. Then any surface is ground. */
  clinging = false;

  /** Against gravity. */
  upX = 0;
  upY = 1;
  /** What it last stood on: a body's id or TERRAIN, the point, and the surface's normal and velocity. */
  support = TERRAIN;
  supportX = 0.5;
  supportY = 0.5;
  normalX = 0;
  normalY = 1;
  supportVelocityX = 0;
  supportVelocityY = 0;
  supportSpin = 0;
  /** How well it can push against that surface, from LEAST_GRIP on ice to 1. */
  grip = 1;
  ticksAloft = LONG_AGO;

  /** Since it last came down on something that did not bounce it. */
  ticksSinceLanding = LONG_AGO;
  jumpHeld = false;
  ticksSinceJumpPressed = LONG_AGO;
  ticksSinceCrouch = LONG_AGO;
  /** Whether it is on the way up from a jump, with the key still down. */
  rising = false;
  ticksSinceCut = LONG_AGO;
}

export function addHero(world: World, { at: [x, y], radius = HERO_RADIUS }: LevelHero): Hero {
  const count = 4 * Math.round((TAU * radius) / PARTICLE_SPACING / 4);
  const outline = Array.from({ length: count }, (_, k): Point => {
    const angle = (TAU * k) / count;
    return [x + radius * cos(angle), y + radius * sin(angle)];
  });
  const body = addBody(world, { outline, traits: HERO_TRAITS, tag: HERO_TAG });
  return Object.assign(new Hero(), { body, pieces: [body], x, y, velocityX: 0, velocityY: 0 });
}

/** A hero that has touched nothing for longer than this has leapt, and is not just rounding a corner. */
const LEAP_TICKS = 10;

export function steerHero(hero: Hero, steer: number): void {
  // A key that is pressed under a ceiling, or held in a leap to it, goes its own way along it. One that is held while
  // climbing goes on round every corner.
  const isUnder = hero.ticksAloft < 3 && hero.normalX * hero.upX + hero.normalY * hero.upY < -0.5;
  if (steer !== hero.steer || !hero.clinging || hero.turn === 0) hero.turn = isUnder ? -steer : steer;
  hero.steer = steer;
  hero.facing = steer || hero.facing;
}

/** Brings the hero up to date with the world, after a step. */
export function senseHero(world: World, hero: Hero, events: GameEvent[]): void {
  const { bodies, settings } = world;
  const row = findPieces(world, hero);
  if (row < 0) return;
  hero.x = bodies.centreX[row];
  hero.y = bodies.centreY[row];
  hero.velocityX = bodies.velocityX[row];
  hero.velocityY = bodies.velocityY[row];
  const gravity = length(settings.gravity[0], settings.gravity[1]);
  hero.upX = gravity > 0 ? -settings.gravity[0] / gravity : 0;
  hero.upY = gravity > 0 ? -settings.gravity[1] / gravity : 1;
  // A sleeping body makes no touches, and stands where it stood.
  if (!bodies.asleep[row]) feelGround(world, hero, events);
  hero.swimming = !hero.grounded && isInWater(world, row);
  if (hero.swimming) treadWater(hero);
}

function isInWater({ bodies, water }: World, row: number): boolean {
  let near = 0;
  for (let drop = 0; drop < water.count; drop++) {
    const beside = Math.max(bodies.left[row] - water.x[drop], water.x[drop] - bodies.right[row]);
    const beneath = bodies.bottom[row] - water.y[drop];
    if (beside < WATER_REACH && beneath < WATER_REACH && water.y[drop] < bodies.centreY[row]) near++;
  }
  return near >= FEWEST_DROPS;
}

/** Water is a still, level footing. */
function treadWater(hero: Hero): void {
  hero.support = TERRAIN;
  hero.supportX = hero.x;
  hero.supportY = hero.y;
  hero.normalX = hero.upX;
  hero.normalY = hero.upY;
  hero.supportVelocityX = hero.supportVelocityY = hero.supportSpin = 0;
}

/** Returns the row of the largest piece, or -1. */
export function findPieces({ bodies }: World, hero: Hero): number {
  let largest = -1;
  let count = 0;
  let same = true;
  for (let row = 0; row < bodies.count; row++) {
    if (bodies.tag[row] !== HERO_TAG) continue;
    same &&= hero.pieces[count] === bodies.id[row];
    count++;
    if (largest < 0 || bodies.restArea[row] > bodies.restArea[largest]) largest = row;
  }
  if (!same || count !== hero.pieces.length) {
    hero.pieces = [...bodies.id.subarray(0, bodies.count)].filter((_, row) => bodies.tag[row] === HERO_TAG);
  }
  hero.body = largest < 0 ? 0 : bodies.id[largest];
  return largest;
}

export function isIce({ touches, terrain }: World, touch: number): boolean {
  const piece = touches.piece[touch];
  return piece >= 0 && (terrain.pieces[piece].friction ?? 1) < ICE_FRICTION;
}

function feelGround(world: World, hero: Hero, events: GameEvent[]): void {
  const { touches } = world;
  let ground = -1;
  let flattest = hero.clinging ? -Infinity : STEEPEST_GROUND;
  for (let touch = 0; touch < touches.count; touch++) {
    const side = touches.a[touch] === hero.body ? 1 : touches.b[touch] === hero.body ? -1 : 0;
    const flatness = side * (touches.normalX[touch] * hero.upX + touches.normalY[touch] * hero.upY);
    if (side === 0 || flatness <= flattest) continue;
    // It is still sticky as it meets an icy wall, and could otherwise jump up one.
    if (flatness <= STEEPEST_GROUND && isIce(world, touch)) continue;
    flattest = flatness;
    ground = touch;
  }
  hero.grounded = ground >= 0;
  hero.ticksSinceLanding = Math.min(hero.ticksSinceLanding + 1, LONG_AGO);
  if (ground < 0) {
    hero.ticksAloft = Math.min(hero.ticksAloft + 1, LONG_AGO);
    return;
  }

  const side = touches.a[ground] === hero.body ? 1 : -1;
  hero.support = side > 0 ? touches.b[ground] : touches.a[ground];
  hero.supportX = touches.x[ground];
  hero.supportY = touches.y[ground];
  hero.normalX = side * touches.normalX[ground];
  hero.normalY = side * touches.normalY[ground];
  feelSupport(world, hero, touches.piece[ground]);
  if (hero.ticksAloft > 3 && touches.speed[ground] > QUIETEST_IMPACT) {
    hero.ticksSinceLanding = 0;
    events.push({ kind: 'land', x: hero.supportX, y: hero.supportY, strength: touches.speed[ground], body: hero.body });
  }
  if (touches.bounced[ground]) hero.ticksSinceLanding = LONG_AGO;
  if (hero.ticksAloft > LEAP_TICKS) hero.turn = 0;
  hero.ticksAloft = 0;
}

function feelSupport({ bodies, terrain }: World, hero: Hero, piece: number): void {
  const row = bodies.id.lastIndexOf(hero.support, bodies.count - 1);
  const ground = hero.support === TERRAIN ? terrain.pieces[piece] : undefined;
  const friction = row < 0 ? (ground?.friction ?? ORDINARY_FRICTION) : bodies.friction[row];
  hero.grip = clamp(Math.sqrt(friction / ORDINARY_FRICTION), LEAST_GRIP, 1);
  if (row < 0) {
    const belt = ground?.conveyor ?? 0;
    hero.supportSpin = 0;
    hero.supportVelocityX = belt * hero.normalY;
    hero.supportVelocityY = -belt * hero.normalX;
  } else {
    const spin = (hero.supportSpin = bodies.spin[row]);
    hero.supportVelocityX = bodies.velocityX[row] - spin * (hero.supportY - bodies.centreY[row]);
    hero.supportVelocityY = bodies.velocityY[row] + spin * (hero.supportX - bodies.centreX[row]);
  }
}
