// Melt, puff and stick. Each changes the hero's traits, and the solver does the rest.
import { length, lerp, TAU, TICK } from '../../math/index.ts';
import { hasBody, kick, LIQUID, MATERIALS, recast, rowOf, setTraits, type World } from '../../physics/index.ts';
import type { Command } from '../command.ts';
import type { EventKind } from '../events.ts';
import type { Game } from '../game.ts';
import { findPieces, type Hero, HERO_TRAITS, isIce, MELTED_SPACING, PARTICLE_SPACING } from '../hero.ts';

/** Melted, it is syrup. To set, it first draws itself together by surface tension, which squirts it out of a wedge. */
const GATHERING = { tension: 100, damping: 6 };

/** It is jelly again once its outline is no more than this many times as long as a ball's. In a crack, it never is. */
const GATHERED = 1.07;

/** A puddle gathers slowly, or it would leap. Anything else is stood on end by walls, and is meant to shoot out. */
const SETTING_TICKS = 10;
const PUDDLE_SETTING_TICKS = 48;

/** Twice as wide, and taut, so that it lifts a load instead of bulging round it. */
const PUFFED = { inflation: 4, stiffness: 30, damping: 4, sideFriction: 1 };

/** The air's drag on a fully puffed hero's fall, in 1/s. Under ordinary gravity it sinks at 1.1 m/s. */
const PUFFED_DRAG = 9;

/** Strong enough to carry its own weight again. Much more, and it could not peel itself off to roll. It tenses, so as not to dangle. */
const STICKY = { stickiness: 4, stiffness: 46, damping: 24, sideFriction: 1 };

/** Until it has set it touches with far more of itself, and at full strength would be drawn out as a film. */
const LIQUID_STICKINESS = 0.05;

/** A jump lets go for this long, so that it gets clear. */
const LETTING_GO_TICKS = 9;

export function takeForm({ world, moves, events }: Game, hero: Hero, command: Command): void {
  const melt = command.melt === true && moves.includes('melt');
  const puff = command.puff === true && moves.includes('puff');
  const stick = command.stick === true && moves.includes('stick');
  const kind = changeOfForm(hero, melt, puff, stick);
  if (kind) events.push({ kind, x: hero.x, y: hero.y, strength: 1, body: hero.body });
  hero.melting = melt;
  hero.puffing = puff;
  hero.sticking = stick;

  const isPuddle = hero.melted > 0 && liesFlat(world, hero);
  const melted = melt ? 1 : Math.max(0, hero.melted - 1 / (isPuddle ? PUDDLE_SETTING_TICKS : SETTING_TICKS));
  const clinging = stick && hero.ticksSinceCrouch > LETTING_GO_TICKS && !touchesOnlyIce(world, hero);
  const isChanging = kind !== undefined || melted !== hero.melted || clinging !== hero.clinging;
  // Getting up from a puddle is a rebound like any other, and is cushioned as one.
  if (isPuddle && !melt) hero.ticksSinceLanding = 0;
  hero.clinging = clinging;
  hero.melted = melted;
  if (changeState(world, hero) || isChanging) dress(world, hero);
  parachute(world, hero);
}

/** Melts the steered piece when it should be liquid, and sets any other that has gathered. Returns whether any changed. */
function changeState(world: World, hero: Hero): boolean {
  const { pieces } = hero;
  for (let k = 0; k < pieces.length; k++) {
    if (!hasBody(world, pieces[k])) continue;
    const row = rowOf(world, pieces[k]);
    const isLiquid = world.bodies.kind[row] === LIQUID;
    const shouldRun = pieces[k] === hero.body && hero.melting;
    if (isLiquid === shouldRun || (isLiquid && !isGathered(world, row))) continue;
    if (shouldRun) recast(world, pieces[k], 'syrup', MELTED_SPACING);
    else recast(world, pieces[k], 'jelly', PARTICLE_SPACING);
    findPieces(world, hero);
    return true;
  }
  return false;
}

function liesFlat(world: World, { body }: Hero): boolean {
  const { left, bottom, right, top } = world.bodies;
  const row = rowOf(world, body);
  return right[row] - left[row] > 2 * (top[row] - bottom[row]);
}

function isGathered({ particles: { x, y, next }, bodies }: World, row: number): boolean {
  let around = 0;
  for (let i = bodies.first[row]; i < bodies.end[row]; i++) around += length(x[next[i]] - x[i], y[next[i]] - y[i]);
  return around < GATHERED * Math.sqrt(2 * TAU * bodies.areaGoal[row]);
}

function touchesOnlyIce(world: World, { body }: Hero): boolean {
  const { touches } = world;
  let found = false;
  for (let touch = 0; touch < touches.count; touch++) {
    if (touches.a[touch] !== body && touches.b[touch] !== body) continue;
    if (!isIce(world, touch)) return false;
    found = true;
  }
  return found;
}

function changeOfForm(hero: Hero, melt: boolean, puff: boolean, stick: boolean): EventKind | undefined {
  if (melt && !hero.melting) return 'melt';
  if (puff && !hero.puffing) return 'puff';
  if (stick && !hero.sticking) return 'stick';
  return melt !== hero.melting || puff !== hero.puffing || stick !== hero.sticking ? 'relax' : undefined;
}

/** Gives the steered piece the traits of its form, and the other pieces their ordinary ones. */
export function dress(world: World, { body, pieces, melted, puffing, clinging }: Hero): void {
  for (const piece of pieces) {
    const solid = { ...HERO_TRAITS, ...(piece === body && { ...(clinging && STICKY), ...(puffing && PUFFED) }) };
    const firmness = piece === body ? (1 - melted) * (1 - melted) : 1;
    const liquid = {
      tension: lerp(MATERIALS.syrup.tension, GATHERING.tension, firmness),
      damping: lerp(MATERIALS.syrup.damping, GATHERING.damping, firmness),
      friction: lerp(MATERIALS.syrup.friction, solid.friction, firmness),
    };
    const isLiquid = world.bodies.kind[rowOf(world, piece)] === LIQUID;
    const stickiness = solid.stickiness * (isLiquid || firmness < 1 ? LIQUID_STICKINESS : 1);
    setTraits(world, piece, { ...solid, ...(isLiquid && liquid), stickiness });
  }
}

/** The air holds a puffed hero up: a drag on its fall, in proportion to how far it has swollen. */
function parachute(world: World, { body, grounded, upX, upY, velocityX, velocityY }: Hero): void {
  const row = rowOf(world, body);
  const swollen = (world.bodies.areaGoal[row] / world.bodies.restArea[row] - 1) / (PUFFED.inflation - 1);
  const fall = -(velocityX * upX + velocityY * upY);
  if (swollen < 0.01 || fall <= 0 || grounded) return;
  const slowing = fall * swollen * PUFFED_DRAG * TICK;
  kick(world, body, slowing * upX, slowing * upY);
}
