import { flags, floats, integers, Table } from '../table.ts';

/**
 * Every point in the world: first the terrain's corners, which never move, then each body's. A body has its outline,
 * anticlockwise, then any holes, clockwise, and then any points inside its mesh.
 */
export class Particles extends Table {
  x = floats();
  y = floats();
  vx = floats();
  vy = floats();
  /** Where the substep began. */
  startX = floats();
  startY = floats();
  /** Where the tick began, for drawing between ticks. */
  lastX = floats();
  lastY = floats();
  /** The offset from the centre of mass in the rest shape. */
  restX = floats();
  restY = floats();
  /** The rest length of the edge to the next particle. */
  edgeLength = floats();
  /** The particle's share of its body's mass. */
  share = floats();
  /** 0 for the terrain and rigid bodies, and for particles that are pinned or dozing. */
  inverseMass = floats();
  pinned = flags();
  /** Whether it can poke anything. Of the terrain and of a rigid body, only the corners that stick out can. */
  pointed = flags();
  /** The force of hard things on a rigid body's corner, in newtons. See `inheritForces`. */
  borneX = floats();
  borneY = floats();
  /** In a rooted body: the ticks left before the particle dozes. See roots.ts. */
  alertTicks = flags();
  /** Neighbours along the outline, or itself if it is inside. An edge goes by the particle that it starts from. */
  next = integers();
  previous = integers();
}

/** Working space: a point or a vector for each particle. */
export class Vectors extends Table {
  x = floats();
  y = floats();
}

/** The elements of every mesh, body by body. */
export class Triangles extends Table {
  /** The corners, anticlockwise, counted from the body's first particle. */
  a = integers();
  b = integers();
  c = integers();
  /** How many triangles, from this one on, make a fan: they share corner a, and each one's c is the next one's b. */
  fanSize = integers();
  /** The gradients at rest of the barycentric coordinates of b and of c. That of a is minus their sum. */
  gradientBX = floats();
  gradientBY = floats();
  gradientCX = floats();
  gradientCY = floats();
  restArea = floats();
  /** Σ w |∇C|² of a shear constraint, times the triangle's mass, in 1/m². See constraints/mesh.ts. */
  mobility = floats();
  /** All the stretch that it has taken for good. See plasticity.ts. */
  plasticStrain = floats();
  /** Whether none of its corners can move. */
  dormant = flags();
}

export class Bodies extends Table {
  id = integers();
  /** The body's particles are rows `first` up to, but not including, `end`. Those from `outlineEnd` on are inside it. */
  first = integers();
  outlineEnd = integers();
  end = integers();
  firstTriangle = integers();
  endTriangle = integers();
  /** An index into MATERIAL_NAMES. */
  material = integers();
  /** WHOLE, MESH, LIQUID, RIGID, DRIVEN or ROPE. */
  kind = flags();
  /** Whether it gives up area under a load. */
  compressible = flags();
  /** Whether it grows out of the terrain. See roots.ts. */
  rooted = flags();
  /** The owner's own number for the body. The engine never reads it. */
  tag = integers();
  /** Bits. Two bodies collide only if each one's group has a bit of the other's mask. */
  group = integers();
  mask = integers();

  // The traits of materials.ts.
  density = floats();
  stiffness = floats();
  skinStiffness = floats();
  tension = floats();
  damping = floats();
  friction = floats();
  restitution = floats();
  inflation = floats();
  stickiness = floats();
  plasticity = floats();
  strength = floats();
  sideFriction = floats();
  weight = floats();
  drag = floats();

  // Measures of the rest shape.
  mass = floats();
  restArea = floats();
  restPerimeter = floats();
  /** The mean share of a particle of the outline, which is the mass that a contact meets. */
  outlineShare = floats();
  /** Twice the area over the perimeter: a disc's radius, or a plank's thickness. */
  thickness = floats();
  /** The least distance in the rest shape from a particle to an edge that it is not an end of, or 0 if not known. */
  clearance = floats();
  /** The gap that the body keeps from itself, which is under SKIN where the rest shape is finer than that. */
  selfGap = floats();
  /** The speed of a shear wave in a mesh, in m/s: c = √(μ / ρ). In a liquid, that of a ripple along its outline. */
  waveSpeed = floats();
  /** A mesh's mean mobility, by area, or the like for a liquid's edges. See Triangles. */
  mobility = floats();
  pinCount = integers();

  // The body as a whole, as of the end of the last tick.
  centreX = floats();
  centreY = floats();
  velocityX = floats();
  velocityY = floats();
  /** In rad/s, anticlockwise. */
  spin = floats();
  /** The mean, by mass, of |r|² over the present offsets r. Times the mass, it is the moment of inertia. */
  spread = floats();
  /** The speed of the fastest particle relative to the centre. */
  peakSpeed = floats();
  /** The root mean square of the speeds that are left when the rigid motion is taken away. */
  deformationSpeed = floats();
  /** The rotation that best carries the rest shape onto the present one. See `fitRotation`. */
  cos = floats();
  sin = floats();
  left = floats();
  bottom = floats();
  right = floats();
  top = floats();

  /** A liquid's velocity a moment ago, from which its acceleration is known. See constraints/liquid.ts. */
  laggedX = floats();
  laggedY = floats();

  /** The force of water on the sides that drops cannot reach. See fluid/seepage.ts. */
  seepX = floats();
  seepY = floats();

  /** The area after the last substep. */
  area = floats();
  /** The area that the solver holds now. It eases toward restArea × inflation. */
  areaGoal = floats();
  /** Area that the solver aims for on top of the goal, because a steady load presses that much out again. */
  pressure = floats();
  /** The square of the substeps a tick that its recent loads call for. See substeps.ts. */
  load = floats();
  /** The root of that, rounded, and changed only when it must be. */
  loadSubsteps = integers();
  /** Changes of the velocity, and of the mean of r × v, that the next damping pass is to make. */
  owedX = floats();
  owedY = floats();
  owedSpin = floats();
  /** The most seconds left in which the body eases out of a knotted, inverted or imposed pose, or 0. */
  untangling = floats();
  /** Set when the body may lie wholly inside terrain, or around it, where no edges cross to show it. */
  mayBeBuried = flags();
  /** The tick until which the body's new contacts ease out to the skin, since it may have been put down within it. */
  easesUntil = integers();
  /** The last tick in which it counts as overlapping something, and so may not gather speed. */
  overlapsUntil = integers();
  /** The length of its last substep in seconds, and how much longer a rope's links may be for now. See constraints/slack.ts. */
  lastSubstep = floats();
  linkSlack = floats();
  /** The substep, in seconds, by which a mesh's stiffness is limited. See constraints/mesh.ts. */
  limitStep = floats();
  /** The tick before which a piece does not tear again, since it is still springing back. */
  healsUntil = integers();
  calmTicks = integers();
  asleep = flags();
  /** The head of the body's list of joint ends, or -1. See joints.ts. */
  firstJointEnd = integers();
  /** The head of the body's list of remembered pairs, or -1. See collision/cache.ts. */
  firstCached = integers();
  /** The last tick after which something from outside the step changed the body. */
  changedAt = integers();
}

export const TERRAIN = -1;

/** Kinds of body. One that keeps its shape and its area as a whole. */
export const WHOLE = 0;
/** One that is a mesh of elastic triangles. */
export const MESH = 1;
/** One that keeps only its area, and is held together by surface tension. */
export const LIQUID = 2;
/** One that is a position and an angle. */
export const RIGID = 3;
/** One that is rigid, moves as it is told, and cannot be pushed. */
export const DRIVEN = 4;
/** An open chain with no inside. Its last particle is its own `next`, and its first its own `previous`. */
export const ROPE = 5;

export const isRigid = (kind: number): boolean => kind === RIGID || kind === DRIVEN;
