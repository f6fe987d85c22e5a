import * as v from 'valibot';
import { LANES } from './heap.ts';
import { findAreaNormals } from './normals.ts';
import { vectorAt } from './particles.ts';
import { type ClothScene, floorAt } from './scene.ts';
import { DEFAULT_SETTINGS } from './settings.ts';
import { ClothSimulation } from './simulation.ts';

/** A sheet to make. Lengths are in metres, with y up. There is a floor at y = 0. */
export interface ClothOptions {
  /** Particles along each side: a whole number from 2 to 512. */
  resolution: number;
  /** The length of each side. The sheet starts level, centred on the y axis. */
  size: number;
  /** Where it starts, above the floor. */
  height: number;
  /** The particles that are held where they start. None by default. */
  pins?: readonly number[];
  /** A ball for it to fall on, which only `moveSphere` moves. */
  sphere?: { centre: readonly number[]; radius: number };
  /** Whether the sheet keeps out of itself. Off by default. */
  selfCollision?: boolean;
  /** Whether threads that are pulled too far snap. Off by default. */
  tearing?: boolean;
}

/** A sheet in motion. A particle goes by its index, i + j * resolution, and a point is [x, y, z]. */
export interface Cloth {
  /** Advances by 1/60 s. */
  step(): void;
  /** A copy of x, y, z for each particle i + j * resolution, where i runs along x and j along z. */
  positions(): ArrayLike<number>;
  /** A copy of x, y, z of each particle's unit normal. They start up, and stay so where all round one is torn away. */
  normals(): Float32Array;
  /** A copy of the three particles of each triangle that is not torn out, anticlockwise as seen from above at the start. */
  triangles(): Uint32Array;
  /** Holds a particle where it is, or carries it to a point in the course of the next step. */
  pin(particle: number, to?: readonly [x: number, y: number, z: number]): void;
  /** Lets a particle go. */
  unpin(particle: number): void;
  /** Carries the sphere's centre to a point in the course of the next step. */
  moveSphere(to: readonly [x: number, y: number, z: number]): void;
  /** Sets the mean velocity of a gusty wind, in m/s, up to 50 on each axis. At [0, 0, 0] there is no air. */
  setWind(velocity: readonly [x: number, y: number, z: number]): void;
  /** Tears out the triangles round a particle, with or without the option `tearing`. */
  tear(particle: number): void;
}

function numberFrom(low: number, high: number, whole = false) {
  const message = `must be a ${whole ? 'whole ' : ''}number from ${low} to ${high}`;
  const fits = (value: number) => value >= low && value <= high && (!whole || Number.isInteger(value));
  return v.pipe(v.number(message), v.check(fits, message));
}

const missing = (issue: v.ObjectIssue) => (issue.path ? 'must be given' : 'must be an object');
const COORDINATE = numberFrom(-1e6, 1e6);
const vector = (part: ReturnType<typeof numberFrom>) => v.strictTuple([part, part, part], 'must be [x, y, z]');
const POINT = vector(COORDINATE);
const WIND = vector(numberFrom(-50, 50));
const SWITCH = v.nullish(v.boolean('must be true or false'), false);
const RESOLUTION = numberFrom(2, 512, true);

const optionsSchema = (particleCount: number) =>
  v.object(
    {
      resolution: RESOLUTION,
      size: numberFrom(0.001, 1e4),
      height: numberFrom(0, 1e6),
      pins: v.nullish(v.array(numberFrom(0, particleCount - 1, true), 'must be an array'), []),
      sphere: v.nullish(
        v.object(
          {
            centre: POINT,
            radius: numberFrom(0, 1e6),
          },
          missing,
        ),
      ),
      selfCollision: SWITCH,
      tearing: SWITCH,
    },
    missing,
  );

function check<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  call = 'createCloth',
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const got = issue.input === undefined ? '' : `, but is ${issue.received}`;
  throw new TypeError(`${call}: ${v.getDotPath(issue) ?? 'the options'} ${issue.message}${got}.`);
}

/** A square sheet, run by the solver and the defaults of the game's cloth mode. */
export function createCloth(options: ClothOptions): Cloth {
  const { resolution } = check(v.object({ resolution: RESOLUTION }, missing), options);
  const { size, height, pins, sphere, selfCollision, tearing } = check(optionsSchema(resolution * resolution), options);
  // Single precision is finest near the origin, so that is put where the sheet starts.
  const scene: ClothScene = {
    width: size,
    length: size,
    place: (across, along) => [size * (across - 0.5), 0, size * (along - 0.5)],
    pins: () => pins,
    ground: [floorAt(-height)],
    balls: sphere?.radius
      ? [
          {
            centre: [sphere.centre[0], sphere.centre[1] - height, sphere.centre[2]],
            radius: sphere.radius,
            fixed: true,
          },
        ]
      : [],
  };
  const simulation = new ClothSimulation(scene, { ...DEFAULT_SETTINGS, resolution, selfCollision, tearing });
  const { particles, fabric, glides, balls } = simulation;
  const { positions, count } = particles;
  // What to add to each coordinate. It also makes up for rounding the start, so that a pin reads exactly as it was put.
  const offsets = new Float64Array(3 * count);
  for (let particle = 0; particle < count; particle++) {
    const [x, , z] = scene.place(
      (particle % resolution) / (resolution - 1),
      Math.floor(particle / resolution) / (resolution - 1),
      1,
    );
    offsets.set([x - Math.fround(x), height, z - Math.fround(z)], 3 * particle);
  }
  const index = numberFrom(0, count - 1, true);
  const [onParticle, onPin] = [v.object({ particle: index }), v.object({ particle: index, to: v.optional(POINT) })];
  return {
    step: () => simulation.step(),
    positions: () => offsets.map((offset, i) => offset + positions[LANES * Math.floor(i / 3) + (i % 3)]),
    normals: () => unitNormals(simulation),
    triangles: () => Uint32Array.from(fabric.triangles.filter((_, corner) => !fabric.torn[Math.floor(corner / 3)])),
    pin(particle, to) {
      check(onPin, { particle, to }, 'cloth.pin');
      if (!particles.isPinned(particle)) simulation.setPinned(particle, true);
      const goal = to?.map((value, axis) => value - offsets[3 * particle + axis]);
      if (goal) glides.start(particle, vectorAt(positions, particle), goal);
      else glides.stop(particle);
    },
    unpin(particle) {
      check(onParticle, { particle }, 'cloth.unpin');
      if (particles.isPinned(particle)) simulation.setPinned(particle, false);
      glides.stop(particle);
    },
    moveSphere(to) {
      check(v.object({ to: POINT }), { to }, 'cloth.moveSphere');
      if (balls.length === 0) throw new TypeError('cloth.moveSphere: the cloth was made with no sphere.');
      glides.start(balls[0].particle, balls[0].centre, [to[0], to[1] - height, to[2]]);
    },
    setWind(velocity) {
      check(v.object({ velocity: WIND }), { velocity }, 'cloth.setWind');
      simulation.wind.aim(velocity);
    },
    tear(particle) {
      check(onParticle, { particle }, 'cloth.tear');
      fabric.triangles.forEach((other, corner) => {
        if (other === particle) simulation.rip(Math.floor(corner / 3));
      });
    },
  };
}

function unitNormals({ fabric, particles: { positions, count } }: ClothSimulation): Float32Array {
  const sums = new Float32Array(positions.length);
  findAreaNormals(fabric, positions, sums);
  const normals = new Float32Array(3 * count);
  for (let from = 0, to = 0; to < normals.length; from += LANES, to += 3) {
    const size = Math.sqrt(sums[from] * sums[from] + sums[from + 1] * sums[from + 1] + sums[from + 2] * sums[from + 2]);
    for (let axis = 0; axis < 3; axis++) normals[to + axis] = size > 0 ? sums[from + axis] / size : +(axis === 1);
  }
  return normals;
}
