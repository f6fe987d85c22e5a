import { type Point, TICK } from '../math/index.ts';
import { Bodies, Particles, Triangles, Vectors } from './bodies/tables.ts';
import { Grid } from './collision/grid.ts';
import { SweptBounds, Contacts, Islands, ContactCache, Neighbours, Pairs, Touches } from './collision/tables.ts';
import { Terrain } from './collision/terrain.ts';
import { Change } from './bodies/measure.ts';
import { RigidMotions } from './bodies/rigid.ts';
import { HardContacts } from './collision/hard-contacts.ts';
import { Impact } from './collision/impacts.ts';
import { Nearest } from './collision/nearest.ts';
import { SearchBox } from './collision/search-box.ts';
import { Runs } from './collision/self.ts';
import { Anchor, Correction } from './constraints/anchor.ts';
import { Patch } from './constraints/patch.ts';
import type { Break } from './surgery/break.ts';
import { Grabs } from './constraints/grabs.ts';
import { Joints } from './bodies/joints.ts';
import { Fluid } from './fluid/tables.ts';
import { Water } from './fluid/water.ts';
import { check, checkVector } from './guards.ts';
import { Segment } from './probes.ts';
import type { Tear } from './surgery/tear.ts';
import { IndexList } from './table.ts';
import { SLEEP_TICKS } from './tuning.ts';

export interface Settings {
  /** In m/s². */
  readonly gravity: Point;
  /** How fast the air slows everything, in 1/s. */
  readonly airDrag: number;
  readonly sleeping: boolean;
}

/** The island being solved: its rows in `World.order`, and its substep. */
export class Solving {
  first = 0;
  end = 0;
  /** The substep, in seconds. */
  h = TICK;
  substeps = 0;
  substepsLeft = 0;
  /** The square of the substeps in a whole tick. */
  perTickSquared = 0;
}

/** All that the simulation knows. It is plain data: the functions in the files around this one act on it. */
export class World {
  // The state, which a snapshot holds.
  settings: Settings = { gravity: [0, -9.81], airDrag: 0, sleeping: true };
  terrain = new Terrain([]);
  ticks = 0;
  nextId = 1;
  readonly particles = new Particles();
  readonly triangles = new Triangles();
  readonly bodies = new Bodies();
  readonly joints = new Joints();
  readonly grabs = new Grabs();
  readonly water = new Water();
  readonly contacts = new Contacts();
  readonly contactCache = new ContactCache();
  /** What touched what in the last tick. */
  readonly touches = new Touches();
  /** What tore in the last tick. */
  readonly tears: Tear[] = [];
  /** What broke in the last tick. */
  readonly breaks: Break[] = [];

  // Working space, which every tick fills anew.
  readonly sweptBounds = new SweptBounds();
  readonly grid = new Grid();
  readonly fluid = new Fluid();
  /** Body rows, each island's together. */
  readonly order = new IndexList();
  readonly islands = new Islands();
  readonly neighbours = new Neighbours();
  readonly solving = new Solving();
  readonly pairs = new Pairs();
  /** By particle of the liquid in hand. */
  readonly pushes = new Vectors();
  readonly pressedPairs = new IndexList();
  readonly slidingContacts = new IndexList();
  readonly islandJoints = new IndexList();
  readonly candidates = new IndexList();
  /** The island's bodies: those that are particles, and those that are rigid. */
  readonly softs = new IndexList();
  readonly rigids = new IndexList();
  readonly motions = new RigidMotions();
  readonly mixedPairs = new IndexList();
  readonly hardPairs = new IndexList();
  readonly hard = new HardContacts();
  readonly box = new SearchBox();
  /** The edges of each side of a pair that come near the other side. */
  readonly edgesA = new IndexList();
  readonly edgesB = new IndexList();
  readonly runs = new Runs();
  readonly segment = new Segment();
  readonly nearest = new Nearest();
  readonly impact = new Impact();
  readonly anchorA = new Anchor();
  readonly anchorB = new Anchor();
  readonly patch = new Patch();
  readonly correction = new Correction();
  readonly change = new Change();

  constructor(settings: Partial<Settings> = {}) {
    changeSettings(this, settings);
  }
}

export function changeSettings(world: World, changes: Partial<Settings>): void {
  const { gravity, airDrag, sleeping } = { ...world.settings, ...changes };
  checkVector('gravity', gravity, 'gravity');
  check('airDrag', airDrag, 'drag');
  world.settings = { gravity: [gravity[0], gravity[1]], airDrag, sleeping };
  world.bodies.asleep.fill(0);
  world.bodies.calmTicks.fill(0);
  world.particles.alertTicks.fill(SLEEP_TICKS);
}
