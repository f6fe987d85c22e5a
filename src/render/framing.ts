// What the camera has to keep in view, besides the hero.
import { type Game, HERO_RADIUS, HERO_TAG, type Machine } from '../game/index.ts';
import { bodyOutline, type Level } from '../level/index.ts';
import { boundingBox, type Box, type Point } from '../math/index.ts';
import { hasBody, rowOf } from '../physics/index.ts';

/** The room that is kept clear of the panels above the hero, and above a cherry's centre, in metres. */
const CLEARANCE = { hero: 0.2, cherry: 0.4 };

/** The room left round a thing that is shown, in metres. */
const MARGIN = 0.8;

/** How long a machine is shown after a plate has switched it. */
const GLANCE_TICKS = 150;

export const around = ([x, y]: Point, reach: number): Box => [x - reach, y - reach, x + reach, y + reach];

export const enclosing = (a: Box, b: Box): Box => [
  Math.min(a[0], b[0]),
  Math.min(a[1], b[1]),
  Math.max(a[2], b[2]),
  Math.max(a[3], b[3]),
];

const padded = ([left, bottom, right, top]: Box): Box => [left - MARGIN, bottom - MARGIN, right + MARGIN, top + MARGIN];

/** What the level asks to be shown while the hero, or what is followed in its stead, is at a place. */
export function viewsOf({ level }: Game, [x, y]: Point): Box[] {
  return (level.views ?? []).flatMap(({ within, show }) => {
    const [left, bottom, right, top] = boundingBox(within);
    return x > left && x < right && y > bottom && y < top ? [boundingBox(show)] : [];
  });
}

/** The room that the hero needs round its centre. It grows as the hero puffs, but not as it wobbles. */
export function headroomOf({ world, hero }: Game): number {
  if (!hero || !hasBody(world, hero.body)) return HERO_RADIUS + CLEARANCE.hero;
  return Math.sqrt(world.bodies.areaGoal[rowOf(world, hero.body)] / Math.PI) + CLEARANCE.hero;
}

/** The highest that a player must see at the start: the hero, a cherry, spikes, or a loose body that has a name. */
export function topOfPuzzle({ hero, jar, cherries = [], machines = [], bodies }: Level, bounds: Box): number {
  const things = [
    ...machines.flatMap((machine) => (machine.kind === 'spikes' ? [machine.from, machine.to] : [])),
    ...bodies.flatMap(({ id, rooted, outline }) => (id === undefined || rooted ? [] : bodyOutline(outline))),
  ];
  return [
    ...cherries.map(([, y]) => y + CLEARANCE.cherry),
    ...(hero ? [hero.at[1] + (hero.radius ?? HERO_RADIUS) + CLEARANCE.hero] : []),
    ...(jar ? things.map(([, y]) => Math.min(y, bounds[3])) : []),
  ].reduce((a, b) => Math.max(a, b), -Infinity);
}

export function piecesOfHero({ world: { bodies } }: Game): Box[] {
  const pieces: Box[] = [];
  for (let row = 0; row < bodies.count; row++) {
    if (bodies.tag[row] !== HERO_TAG) continue;
    pieces.push(padded([bodies.left[row], bodies.bottom[row], bodies.right[row], bodies.top[row]]));
  }
  return pieces;
}

/** Notices machines that a plate switches, so that the player sees what the plate did. */
export class Glances {
  private readonly switched = new WeakMap<Machine, { readonly on: boolean; readonly tick: number }>();

  update({ machines, ticks }: Game): Box[] {
    return machines.flatMap((machine) => {
      const { spec, on } = machine;
      if (!('when' in spec || 'unless' in spec)) return [];
      let last = this.switched.get(machine);
      // A machine finds its state in the first tick, and a rewind takes a switch back. Neither is news.
      if (!last || ticks <= 1 || ticks < last.tick) last = { on, tick: -Infinity };
      else if (on !== last.on) last = { on, tick: ticks };
      this.switched.set(machine, last);
      if (ticks - last.tick > GLANCE_TICKS) return [];
      if ('outline' in spec) return [padded(boundingBox(bodyOutline(spec.outline)))];
      return 'at' in spec ? [around(spec.at, 2 * MARGIN)] : [];
    });
  }
}
