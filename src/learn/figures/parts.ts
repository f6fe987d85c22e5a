// What several figures are made of.
import type { Colour } from '../../level/index.ts';
import { atan2, type Box, cos, meanPoint, type Point, signedArea, sin, TAU } from '../../math/index.ts';
import type { Brush } from '../brush.ts';
import { area, distance, plane } from '../method/constraints.ts';
import { type Constraint, type Particle, particle, type Projection } from '../method/loop.ts';
import { inequality, project, xpbd } from '../method/projections.ts';
import { cross, dot, minus, norm, plus, type Vector } from '../method/vectors.ts';

export const GRAVITY: Vector = [0, -9.81];

/** The time step of the game's own engine when all is calm, in seconds. */
export const SUBSTEP = 1 / 240;

/** Points round a circle, anticlockwise from its top. */
export const circle = (centre: Point, radius: number, count: number): Point[] =>
  Array.from({ length: count }, (_, k) =>
    plus(centre, [-radius * sin((TAU * k) / count), radius * cos((TAU * k) / count)]),
  );

export const pin = (at: Point): Particle => particle(at, Infinity);

/** The floor, the walls and the ceiling of a view, each as the n and d of n · p ≥ d, for a ball of some radius. */
export const sidesOf = ([left, , right, top]: Box, radius = 0): { name: string; n: Vector; d: number }[] => [
  { name: 'the floor', n: [0, 1], d: radius },
  { name: 'the wall', n: [1, 0], d: left + radius },
  { name: 'the wall', n: [-1, 0], d: radius - right },
  { name: 'the ceiling', n: [0, -1], d: radius - top },
];

/** A contact for each particle that is nearer to one of the sides than `reach`. */
export function findContacts(
  particles: readonly Particle[],
  sides: ReturnType<typeof sidesOf>,
  reach = 0.02,
  projection: Projection = inequality,
): Constraint[] {
  return sides.flatMap(({ name, n, d }) =>
    particles
      .filter((it) => plane(it, n, d).C < reach)
      .map((it) => ({ name, measure: () => plane(it, n, d), project: projection })),
  );
}

/** The share of its first length that a blob's edge would like to have. A taut skin rounds the blob out. */
const TAUTNESS = 0.6;

/** The simplest jelly, of 1 kg: a ring of soft edges round a fixed area. */
export class Blob {
  readonly ring: Particle[];
  readonly restArea: number;
  private readonly rest: Point[];
  private readonly edge: number;

  constructor(
    centre: Point,
    radius: number,
    count: number,
    /** Of each edge, in m/N. */
    private readonly compliance: number,
  ) {
    this.rest = circle([0, 0], radius, count);
    this.ring = this.rest.map((offset) => particle(plus(centre, offset), 1 / count));
    this.restArea = signedArea(this.rest);
    this.edge = TAUTNESS * norm(minus(this.rest[1], this.rest[0]));
  }

  keepArea(inflation = 1): Constraint {
    return { name: 'the area', unit: 'm²', measure: () => area(this.ring, inflation * this.restArea), project };
  }

  /** Every other edge, and then the rest. A sweep that always ran the same way round would roll the blob along. */
  keepEdges(h: number): Constraint[] {
    const edges = this.ring.map((a, i, ring) => ({
      name: `soft edge ${i + 1} of ${ring.length}`,
      measure: () => distance(a, ring[(i + 1) % ring.length], this.edge),
      project: xpbd(this.compliance, h),
    }));
    return [0, 1].flatMap((parity) => edges.filter((_, i) => i % 2 === parity));
  }

  draw(brush: Brush, outline: Point[], colour: Colour, smooth = true): void {
    brush.jelly(outline, { colour, smooth, face: bestFit(this.rest, outline).angle });
    for (const point of outline) brush.dot(point, 'white');
  }
}

/** The place and the turn that best carry a rest shape onto an outline. */
export function bestFit(rest: readonly Point[], outline: readonly Point[]) {
  const [restCentre, centre] = [meanPoint(rest), meanPoint(outline)];
  const offsets = rest.map((point) => minus(point, restCentre));
  const sum = (product: typeof dot) => offsets.reduce((all, q, k) => all + product(q, minus(outline[k], centre)), 0);
  const angle = atan2(sum(cross), sum(dot));
  const [c, s] = [cos(angle), sin(angle)];
  return { centre, angle, outline: offsets.map(([x, y]) => plus(centre, [c * x - s * y, s * x + c * y])) };
}

/** A particle, drawn as a round sweet. */
export function drawSweet(brush: Brush, at: Point, radius: number, colour: Colour, hasFace = true): void {
  brush.jelly(circle(at, radius, 12), { colour, smooth: true, face: hasFace ? 0 : undefined });
}

export function drawPin(brush: Brush, at: Point): void {
  brush.dot(at, 'plain', 0.11);
  brush.dot(at, 'white', 0.045);
}

export function drawFloor(brush: Brush, [left, , right]: Box): void {
  brush.ground([
    [left - 1, 0],
    [right + 1, 0],
  ]);
}

/** Adds the newest of a list that keeps only so many. */
export function remember<Item>(list: Item[], item: Item, most: number): void {
  list.push(item);
  if (list.length > most) list.shift();
}

export const percent = (share: number): string => `${Math.round(100 * share)}%`;
