/** The substeps in a calm tick. More keep areas and contacts better under load, and cost in proportion. */
export const FEWEST_SUBSTEPS = 4;

/** The most times that areas and contacts are projected in the last substep of a tick. */
export const MOST_ITERATIONS = 5;

/** An island in which something would move farther than this, in metres, takes its step in two halves. */
export const SPLIT_TRAVEL = 0.25;

/** Room that every body's swept bounds leave around its path, in metres, in case it is struck. More makes more pairs to watch. */
export const BOUNDS_MARGIN = 0.12;

/** Gap kept between surfaces, in metres. Wider is safer under load, but has to be hidden by the drawn rim. */
export const SKIN = 0.02;

/** The thinnest that a liquid is drawn out, in metres. Thinner makes tails of no width; thicker stops it in cracks. */
export const LIQUID_FILM = 0.16;

/** Half a rope's width, in metres. With the skin it must stay within CONTACT_MARGIN and the least lookahead. */
export const ROPE_RADIUS = 0.02;

/** Contacts are found this much earlier than velocities call for, in metres, since constraints move particles too. */
export const CONTACT_MARGIN = 0.02;

/** How far ahead contacts are found: in seconds, and at least and at most in metres. Farther means more, found less often. */
export const LOOKAHEAD = 0.05;
export const LEAST_LOOKAHEAD = 0.01;
export const MOST_LOOKAHEAD = 0.1;

/** Once in this many ticks every pair finds its contacts anew, and is tested for crossing edges, however calm it is. */
export const CACHE_TICKS = 16;

/** How far two bodies may drift, in metres, before their contacts' normals are worked out again. */
export const NORMAL_DRIFT = 0.004;

/** How fast overlaps, knots and changes of area are worked off, in m/s. Faster throws bodies about. */
export const RECOVERY_SPEED = 1;

/** How fast a rigid body may push back what is pressed into its skin, in m/s. Faster would fire out a wedge. */
export const PUSH_OUT_SPEED = 3;

/** The speed that a body may reach while it overlaps something, or mends, in m/s, unless it was faster already. */
export const OVERLAP_SPEED = 5;

/** Ticks that it takes at RECOVERY_SPEED to open a gap of SKIN, with some to spare. */
export const EASING_TICKS = 4;

/** The fastest impact that a body takes by squashing, in m/s. The rest it takes as a rigid body would. */
export const SQUASH_SPEED = 12;

/** A soft body does not bounce from an impact slower than this, in m/s, or its own wobble would keep it hopping. */
export const BOUNCE_SPEED = 1;

/** The pull of a stickiness of 1, in newtons per metre of outline, and how far past the skin it reaches, in metres. */
export const ADHESION = 40;
export const ADHESION_REACH = 0.025;

/** Rolling resistance as a share of friction. More settles piles sooner, and stops a rolling ball sooner too. */
export const ROLLING_RESISTANCE = 0.06;

/** The share of a push between jellies that resists its own change. More settles piles sooner, and deadens a bump. */
export const HYSTERESIS = 0.1;

/** The speed of a shear wave in a mesh, as a share of its stiffness. So a mesh and a whole body wobble at about one rate. */
export const SHEAR_WAVE = 0.25;

/** The least c² of a mesh over its thickness, in m/s². Anything softer would be crushed by its own weight. */
export const LEAST_FIRMNESS = 5;

/** The deformation, as a share of a body's thickness, at which it has become twice as stiff. */
export const HARDENING_STRAIN = 0.4;

/** A body that keeps its shape as a whole is rigid from this stiffness on, in m/s. */
export const RIGID_STIFFNESS = 1000;

/** The most that a load may stretch a joint or a rope's link in a substep, in metres. Less takes more substeps. */
export const JOINT_GIVE = 0.002;

/** No particle moves faster than this, in m/s. */
export const TOP_SPEED = 500;

/** An island sleeps once all of it has been slower than this, in m/s, for this many ticks. */
export const SLEEP_SPEED = 0.02;
export const SLEEP_TICKS = 30;

/** The stated range of every number that the world accepts. */
export const RANGES = {
  /** m */
  coordinate: [-100_000, 100_000],
  /** m */
  length: [0, 10_000],
  ropeLength: [0.05, 200],
  /** m² */
  area: [1e-4, 1e6],
  /** m/s */
  velocity: [-TOP_SPEED, TOP_SPEED],
  /** rad/s */
  spin: [-200, 200],
  /** m/s² */
  gravity: [-100, 100],
  /** 1/s */
  drag: [0, 20],
  /** kg/m² */
  density: [0.01, 100],
  /** m/s */
  stiffness: [0, 2000],
  /** m³/s² */
  tension: [0, 100],
  share: [0, 1],
  strength: [0, 4],
  /** 1/s */
  damping: [0, 1000],
  friction: [0, 4],
  restitution: [0, 1],
  inflation: [0.25, 6],
  stickiness: [0, 10],
  /** 1/s */
  plasticity: [0, 60],
  weight: [-4, 4],
  /** m/s */
  conveyor: [-20, 20],
  /** N s */
  impulse: [-1e9, 1e9],
  /** N */
  force: [0, 1e9],
  /** rad */
  angle: [-100, 100],
  /** N m */
  torque: [0, 10_000],
  /** m/N */
  compliance: [0, 100],
} as const;
