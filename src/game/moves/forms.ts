// Melt, puff and stick. Each changes the hero's traits, and the solver does the rest.
import { clamp, lerp, TICK } from '../../math/index.ts';
import { kick, rowOf, setTraits, type World } from '../../physics/index.ts';
import type { Command } from '../command.ts';
import type { EventKind } from '../events.ts';
import type { Game } from '../game.ts';
import { type Hero, HERO_TRAITS, isIce } from '../hero.ts';
import { flowAsLiquid } from './liquid.ts';

/** Just enough shape and skin are left to keep the outline in order. */
const MELTED = { stiffness: 0.2, skinStiffness: 0.7, damping: 3, friction: 0 };

/** Setting is slower than melting, or a puddle would leap as it took its shape back. */
const MELTING_TICKS = 8;
const SETTING_TICKS = 24;

/** Twice as wide, and taut, so that it lifts a load instead of bulging round it. */
const PUFFED = { inflation: 4, stiffness: 60 };

/** The air's drag on a fully puffed hero's fall, in 1/s. Under ordinary gravity it sinks at 1.1 m/s. */
const PUFFED_DRAG = 9;

/** Strong enough to carry its own weight again. Much more, and it could not peel itself off to roll. */
const STICKY = { stickiness: 4 };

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

  const melted = clamp(hero.melted + (melt ? 1 / MELTING_TICKS : -1 / SETTING_TICKS), 0, 1);
  const clinging = stick && hero.ticksSinceCrouch > LETTING_GO_TICKS && !touchesOnlyIce(world, hero);
  const isChanging = kind !== undefined || melted !== hero.melted || clinging !== hero.clinging;
  hero.clinging = clinging;
  hero.melted = melted;
  if (isChanging) dress(world, hero);
  if (melted > 0) flowAsLiquid(world, hero);
  parachute(world, hero);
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
  for (const piece of pieces) if (piece !== body) setTraits(world, piece, HERO_TRAITS);
  const firmness = (1 - melted) * (1 - melted);
  const solid = { ...HERO_TRAITS, ...(clinging && STICKY), ...(puffing && PUFFED) };
  setTraits(world, body, {
    ...solid,
    stiffness: lerp(MELTED.stiffness, solid.stiffness, firmness),
    skinStiffness: lerp(MELTED.skinStiffness, solid.skinStiffness, firmness),
    damping: lerp(MELTED.damping, solid.damping, firmness),
    friction: lerp(MELTED.friction, solid.friction, firmness),
  });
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
