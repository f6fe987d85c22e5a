// The physical things in a level.
import type * as v from 'valibot';
import { MATERIAL_NAMES, MOST_DROPS, RANGES } from '../../physics/index.ts';
import { COLOURS } from '../colours.ts';
import { IDLING, KEYS } from '../controls.ts';
import { LIMITS } from '../limits.ts';
import { SURFACE_NAMES } from '../surfaces.ts';
import { shape } from './shape.ts';
import { byKind, described, flag, list, number, optional, pair, point, record, text, word } from './values.ts';

const friction = optional(number(RANGES.friction), '0 on either side of a contact means none.');
const restitution = optional(number(RANGES.restitution), 'Of two restitutions, the larger counts.');
const stickiness = optional(number(RANGES.stickiness), 'At 1, a ball a metre wide just hangs from it.');

export const terrainPiece = record({
  outline: shape,
  surface: optional(word(SURFACE_NAMES), 'Sets the look, and the defaults of the numbers below.'),
  friction,
  restitution,
  stickiness,
  conveyor: optional(
    number(RANGES.conveyor),
    'The speed of the surface in m/s. Positive carries things on top to the right.',
  ),
});

const side = number([0.001, 100_000]);

const wornPicture = record({
  id: described(text(), 'The id of one of the level’s pictures.'),
  at: described(point, 'Where the picture’s centre starts.'),
  width: side,
  height: side,
  angle: optional(number([-360, 360]), 'Degrees, anticlockwise about the centre.'),
});

export const body = record({
  id: optional(text(), 'A name for joints to refer to.'),
  outline: shape,
  holes: optional(list(shape, LIMITS.holes), 'Outlines inside the outline, clear of it and of each other.'),
  material: optional(word(MATERIAL_NAMES), 'Jelly unless given.'),
  bends: optional(flag, 'With false, it keeps its shape as a whole, as gummy does.'),
  equalMasses: optional(
    flag,
    'Whether a body that does not bend balances on the mean of its points, not its centroid.',
  ),
  rooted: optional(flag, 'Whether it is soft ground: fixed wherever it starts in the terrain or on it.'),
  colour: optional(word(COLOURS), 'Chosen for you unless given.'),
  face: optional(
    flag,
    'Whether it has a face. Unless given: if the jar takes it, or it is loose, bare jelly in a puzzle.',
  ),
  picture: optional(wornPicture, 'A picture that it wears, and where that starts.'),
  velocity: optional(pair(RANGES.velocity), 'In m/s.'),
  spin: optional(number(RANGES.spin), 'In rad/s, anticlockwise.'),
  density: optional(number(RANGES.density), 'Jelly has 1.'),
  stiffness: optional(number(RANGES.stiffness), 'How firmly it keeps its shape. Jelly has 40.'),
  damping: optional(number(RANGES.damping), 'How fast its wobble dies, in 1/s.'),
  drag: optional(number(RANGES.drag), 'How fast the air slows it, in 1/s, on top of the level’s airDrag.'),
  inflation: optional(number(RANGES.inflation), 'Its area, as a multiple of the outline’s.'),
  strength: optional(number(RANGES.strength), 'The stretch that it bears before it tears, as a share. 0 is never.'),
  friction,
  restitution,
  stickiness,
  pins: optional(list(point, LIMITS.outlinePoints), 'The particle nearest each of these points is fixed.'),
  followed: optional(flag, 'Whether the camera follows it, when there is no hero to follow.'),
  thrust: optional(
    number([0, 1000]),
    'Makes it a thruster, with a jet from its farthest point. In N for each kg of it.',
  ),
  key: optional(word(KEYS), 'A key that the player must hold for it to thrust. With none, it always does.'),
});

const ends = {
  body: described(text(), 'The id of a body.'),
  at: described(point, 'The point of that body which is held.'),
  other: optional(text(), 'The id of a second body. With none, the joint is fixed to the world.'),
  strength: optional(number([0.01, 1_000_000]), 'The force that breaks it, in newtons. None does unless given.'),
};
const limits = optional(
  pair([-720, 720]),
  'How far the body may turn from where it starts, in degrees anticlockwise: from 0 or less, to 0 or more.',
);
const span = {
  ...ends,
  to: described(point, 'The other end.'),
  length: optional(number(RANGES.length), 'The distance between the ends unless given.'),
};

const jointKinds = {
  hinge: record({ kind: word(['hinge']), ...ends, limits }),
  weld: record({ kind: word(['weld']), ...ends }),
  motor: record({
    kind: word(['motor']),
    ...ends,
    limits,
    speed: described(number(RANGES.spin), 'How fast the body turns, in rad/s, anticlockwise.'),
    torque: optional(number(RANGES.torque), 'The most that the motor gives, in N m. 20 unless given.'),
    forward: optional(word(KEYS), 'A key that runs it at its speed. With no keys, it always runs.'),
    backward: optional(word(KEYS), 'A key that runs it the other way.'),
    idle: optional(word(IDLING), 'What it does while neither of its keys is held. It brakes unless given.'),
  }),
  rod: record({ kind: word(['rod']), ...span }),
  rope: record({
    kind: word(['rope']),
    ...span,
    body: optional(text(), 'The id of the body that it is tied to at `at`. With none, it is tied to the world.'),
    length: optional(number(RANGES.ropeLength), 'The distance between the ends unless given.'),
    loose: optional(flag, 'Whether the end at `to` hangs free.'),
  }),
  spring: record({
    kind: word(['spring']),
    ...span,
    stiffness: optional(number([0.01, 100_000]), 'In N/m. 40 unless given.'),
  }),
};

export const joint = byKind(jointKinds);

export const pool = record({
  outline: optional(shape, 'Filled with water, round whatever is in it.'),
  drops: optional(list(point, MOST_DROPS), 'Single drops.'),
});

export const hero = record({
  at: described(point, 'Its centre.'),
  radius: optional(number([0.2, 3]), '0.5 unless given.'),
  colour: optional(word(COLOURS), 'The flavour that the player wears unless given.'),
});

/** For each list of a level, the records that a thing in it may be, by kind. */
export const THING_SCHEMAS = { terrain: { terrainPiece }, bodies: { body }, joints: jointKinds, water: { pool } };

export type WornPicture = v.InferOutput<typeof wornPicture>;
export type LevelWater = v.InferOutput<typeof pool>;
export type LevelTerrain = v.InferOutput<typeof terrainPiece>;
export type LevelBody = v.InferOutput<typeof body>;
export type LevelJoint = v.InferOutput<typeof joint>;
