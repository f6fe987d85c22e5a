// Cutting, and how the hero's pieces come together again.
import { hasBody, LIQUID, merge, recast, roundOff, rowOf, slice } from '../../physics/index.ts';
import { popsOpen } from '../balloons.ts';
import type { Stroke } from '../command.ts';
import type { Game } from '../game.ts';
import { findPieces, type Hero, HERO_TAG, LONG_AGO, MELTED_SPACING, PARTICLE_SPACING } from '../hero.ts';
import { dress } from './forms.ts';

/** Fresh pieces do not merge for half a second, which gives them time to part. */
const HEALING_TICKS = 30;

/** Pieces that meet faster than this, in m/s, merge. Those that lie side by side wait to be pushed together. */
const MERGING_SPEED = 0.3;

/** Cuts all that the stroke goes through, or only one body, and returns the ids of the pieces. A balloon's are gone already. */
export function cutAlong(game: Game, [from, to]: Stroke, only?: number): number[] {
  const { world, hero, events } = game;
  const made = slice(world, from, to, only).flatMap((cut) => {
    const { pieces } = cut;
    if (popsOpen(game, cut)) return pieces;
    const rows = pieces.map((piece) => rowOf(world, piece));
    const mean = (column: Float64Array) => rows.reduce((sum, row) => sum + column[row], 0) / rows.length;
    const [x, y] = [mean(world.bodies.centreX), mean(world.bodies.centreY)];
    const isHero = hero !== undefined && world.bodies.tag[rows[0]] === HERO_TAG;
    if (isHero) hero.ticksSinceCut = 0;
    const kept = isHero ? pieces.map((piece) => makeRound(game, piece)) : pieces;
    events.push({ kind: 'slice', x, y, strength: kept.length, body: kept[0] });
    return kept;
  });
  if (hero && made.length > 0) regroup(game, hero);
  return made;
}

/** Joins two pieces of the hero that touch. */
export function mergePieces(game: Game, hero: Hero): void {
  const { world, events } = game;
  const { touches } = world;
  hero.ticksSinceCut = Math.min(hero.ticksSinceCut + 1, LONG_AGO);
  if (hero.pieces.length < 2 || hero.ticksSinceCut < HEALING_TICKS) return;
  for (let touch = 0; touch < touches.count; touch++) {
    const a = touches.a[touch];
    const b = touches.b[touch];
    if (!hero.pieces.includes(a) || !hero.pieces.includes(b) || !hasBody(world, a) || !hasBody(world, b)) continue;
    const side = a === hero.body ? 1 : b === hero.body ? -1 : 0;
    const pushes = side * hero.steer * touches.normalX[touch] < -0.3;
    const isPiled = Math.abs(touches.normalY[touch]) > 0.7;
    if (!pushes && !isPiled && touches.speed[touch] < MERGING_SPEED) continue;
    const [x, y] = [touches.x[touch], touches.y[touch]];
    const whole = merge(world, a, b);
    if (whole === undefined) continue;
    events.push({ kind: 'merge', x, y, strength: 1, body: makeRound(game, whole) });
    regroup(game, hero);
    return;
  }
}

/** A piece of liquid rounds itself. */
const makeRound = ({ world }: Game, id: number) =>
  world.bodies.kind[rowOf(world, id)] === LIQUID
    ? recast(world, id, 'syrup', MELTED_SPACING)
    : roundOff(world, id, PARTICLE_SPACING);

function regroup({ world }: Game, hero: Hero): void {
  if (findPieces(world, hero) >= 0) dress(world, hero);
}
