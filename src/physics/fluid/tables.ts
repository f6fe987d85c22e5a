// The water's working space, which every tick fills anew.
import { Grid } from '../collision/grid.ts';
import { SearchBox } from '../collision/search-box.ts';
import { flags, floats, IndexList, integers, Table } from '../table.ts';
import { NEIGHBOUR_REACH } from './kernel.ts';

/** Pairs of drops, each once, with the gradient of the kernel between them in this substep. */
class Links extends Table {
  other = integers();
  gradientX = floats();
  gradientY = floats();
}

/** By drop, for one substep. */
class Sums extends Table {
  startX = floats();
  startY = floats();
  density = floats();
  /** The gradient of the drop's constraint at the drop itself, and Σ |∇C|² over all the others. */
  ownGradientX = floats();
  ownGradientY = floats();
  otherGradients = floats();
  lambda = floats();
}

/** A drop and a line near it. Their distance is n · p − offset, less the solid's move along n. */
class Boundaries extends Table {
  drop = integers();
  body = integers();
  edge = integers();
  /** What the drop has given a body in this tick, in N s. */
  impulse = floats();
  normalX = floats();
  normalY = floats();
  offset = floats();
  /** r × n about the body's centre. */
  arm = floats();
  /** How fast the line moves along its normal beyond the body's rigid motion. */
  swell = floats();
  /** The distance at the start of the tick, which is negative for a drop that is inside. */
  firstDistance = floats();
  /** How much of its density counts. */
  weight = floats();
  /** The gradient of the solid's share of the density in this substep, along the normal. */
  gradient = floats();
  /** As last measured: the distance, and the solid's inverse mass along the normal, in units of a drop's. */
  distance = floats();
  give = floats();
}

/** By body row. */
class Proxies extends Table {
  boundaries = integers();
  /** Whether the body has lately touched something solid, or has drops caught between it and one. */
  liesAgainst = flags();
  inverseMass = floats();
  inverseInertia = floats();
  velocityX = floats();
  velocityY = floats();
  spin = floats();
  /** Since the start of the tick. */
  moveX = floats();
  moveY = floats();
  turn = floats();
  /** How far its outline may move in this tick, in metres. */
  travel = floats();
  /** g · r of the highest drop that presses on it, and its area below that. */
  surface = floats();
  sunkenArea = floats();
}

/** By particle row: the drops' force on the edge, and the first and the last of them along it, or -1. */
class WetEdges extends Table {
  force = floats();
  firstDrop = integers();
  lastDrop = integers();
}

/** By drop: the sum of the normals of the solids near it, and their number. */
class Cracks extends Table {
  normalX = floats();
  normalY = floats();
  sides = integers();
}

export class Fluid {
  readonly grid = new Grid(NEIGHBOUR_REACH);
  readonly drops = new IndexList();
  readonly links = new Links();
  /** Drop i has the links `firstLink[i]..firstLink[i + 1]`. */
  readonly firstLink = new IndexList();
  readonly sums = new Sums();
  readonly boundaries = new Boundaries();
  readonly proxies = new Proxies();
  readonly wetBodies = new IndexList();
  readonly edges = new WetEdges();
  readonly cracks = new Cracks();
  /** The box round all the water. */
  readonly pool = new SearchBox();
}
