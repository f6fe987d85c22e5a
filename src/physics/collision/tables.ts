import { flags, floats, integers, Table } from '../table.ts';

/** By body row: the box that the body may reach in this part of the tick. */
export class SweptBounds extends Table {
  left = floats();
  bottom = floats();
  right = floats();
  top = floats();
  /** Whether the box covers only the body's straight path. */
  isPath = flags();
  /** How far the body's fastest particle will go, in metres. */
  travel = floats();
  /** Its row in `World.islands`, or -1 before it has joined one. */
  island = integers();
  /** The rows of `World.neighbours` in which the body is `a`. */
  firstNeighbour = integers();
  endNeighbour = integers();
  /** The last body that was tested against this one, so that sharing several cells makes only one pair. */
  seenBy = integers();
  /** How many pairs it has with bodies that it may be overlapping. */
  crowd = integers();
}

/** Groups of bodies that can affect each other, as ranges of `World.order` and of `World.neighbours`. */
export class Islands extends Table {
  first = integers();
  end = integers();
  firstNeighbours = integers();
  endNeighbours = integers();
}

/** Pairs of bodies whose swept bounds overlap. */
export class Neighbours extends Table {
  a = integers();
  b = integers();
}

/** How a pair stands, which decides how its contacts are treated. */
export const CLEAR = 0;
export const OVERLAPPING = 1;
export const ENTANGLED = 2;
export const SELF = 3;
export const ROPED = 4;

/** How many of a pair's sides cannot dent. A soft body on the terrain counts as SOFT. */
export const SOFT = 0;
export const MIXED = 1;
export const HARD = 2;

/** What the narrow phase found out about a pair, which holds for as long as the pair hardly moves. */
export class Manifolds extends Table {
  firstContact = integers();
  endContact = integers();
  /** How much farther the two may move, in metres, before their contacts have to be found again. */
  slack = floats();
  /** How far they have moved since their contacts were aimed. */
  drift = floats();
  /** The closing speed, in m/s, above which an impact concerns the bodies as wholes. */
  impactSpeed = floats();
  /** Whether any of the pair's contacts can pull. */
  sticky = flags();
}

/** A body with another body, with the terrain or with itself, and the contacts between them. */
export class Pairs extends Manifolds {
  a = integers();
  b = integers();
  state = flags();
  rigidity = flags();
  /** The most that any point of a moves relative to any point of b, in m/s. */
  speed = floats();
  /** The way out for `a`, when the pair is entangled. */
  escapeX = floats();
  escapeY = floats();
  /** For the pair's Touch: the velocity of a relative to b as it began, Σ λ n on a, and a contact that pushed. */
  approachX = floats();
  approachY = floats();
  pushX = floats();
  pushY = floats();
  /** The length of (pushX, pushY), once the substeps are over. */
  push = floats();
  pushedContact = integers();
  bounced = flags();
  /** How many times a contact has pushed, over all the substeps. */
  pushes = integers();
  /** The pair's row in `World.contactCache`, or -1. */
  cached = integers();
}

/** What a pair carries from one tick to the next. Each body has a list of the pairs in which it is `a`. */
export class ContactCache extends Manifolds {
  b = integers();
  next = integers();
  /** The tick at whose end the pair had these columns. */
  tick = integers();
}

/** A particle against an edge. */
export class Contacts extends Table {
  point = integers();
  edge = integers();
  /** 1 when the particle belongs to the pair's body a, and -1 when the edge does. */
  side = floats();
  /** Where on the edge, from 0 to 1. */
  along = floats();
  /** The unit direction from the edge to the particle. */
  normalX = floats();
  normalY = floats();
  /** The gap kept now. It starts at the gap that was found, and eases out to the skin. */
  gap = floats();
  friction = floats();
  /** The most that the contact pulls, in newtons. */
  adhesion = floats();
  /** The speed of a conveyor's surface. */
  belt = floats();
  /** In a pair with a rigid body, in newtons: along the normal, and along the tangent (−ny, nx). */
  normalForce = floats();
  frictionForce = floats();
  /** In any other pair, for the velocity pass: the most slip that friction can undo, in metres. */
  grip = floats();
}

/** Two things that pressed on each other in the last tick. The same two may have several rows. */
export class Touches extends Table {
  /** Body ids. `b` is TERRAIN for the terrain. */
  a = integers();
  b = integers();
  /** The terrain piece nearest the touch, or -1 between bodies. */
  piece = integers();
  x = floats();
  y = floats();
  /** The unit direction in which a was pushed. */
  normalX = floats();
  normalY = floats();
  /** In N s. */
  impulse = floats();
  /** How fast the two were closing, in m/s. */
  speed = floats();
  /** Whether restitution threw them apart. */
  bounced = flags();
}
