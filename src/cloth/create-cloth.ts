import * as v from 'valibot';
import { LANES } from './heap.ts';
import { type ClothScene, floorAt } from './scene.ts';
import { DEFAULT_SETTINGS } from './settings.ts';
import { ClothSimulation } from './simulation.ts';

/** Lengths are in metres, with y up. There is a floor at y = 0. */
export interface ClothOptions {
  /** Particles along each side: a whole number from 2 to 512. */
  resolution: number;
  /** The length of each side. The sheet starts level, centred on the y axis. */
  size: number;
  /** Where it starts, above the floor. */
  height: number;
  /** The particles that never move. None by default. */
  pins?: readonly number[];
  /** A fixed ball for it to fall on. */
  sphere?: { centre: readonly number[]; radius: number };
  /** Whether the sheet keeps out of itself. Off by default. */
  selfCollision?: boolean;
}

export interface Cloth {
  /** Advances by 1/60 s. */
  step(): void;
  /** A copy of x, y, z for each particle i + j * resolution, where i runs along x and j along z. */
  positions(): ArrayLike<number>;
}

function numberFrom(low: number, high: number, whole = false) {
  const message = `must be a ${whole ? 'whole ' : ''}number from ${low} to ${high}`;
  const fits = (value: number) => value >= low && value <= high && (!whole || Number.isInteger(value));
  return v.pipe(v.number(message), v.check(fits, message));
}

const missing = (issue: v.ObjectIssue) => (issue.path ? 'must be given' : 'must be an object');
const COORDINATE = numberFrom(-1e6, 1e6);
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
            centre: v.strictTuple([COORDINATE, COORDINATE, COORDINATE], 'must be [x, y, z]'),
            radius: numberFrom(0, 1e6),
          },
          missing,
        ),
      ),
      selfCollision: v.nullish(v.boolean('must be true or false'), false),
    },
    missing,
  );

function check<Schema extends v.GenericSchema>(schema: Schema, options: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, options, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const got = issue.input === undefined ? '' : `, but is ${issue.received}`;
  throw new TypeError(`createCloth: ${v.getDotPath(issue) ?? 'the options'} ${issue.message}${got}.`);
}

/** A square sheet, run by the solver and the defaults of the game's cloth mode. */
export function createCloth(options: ClothOptions): Cloth {
  const { resolution } = check(v.object({ resolution: RESOLUTION }, missing), options);
  const { size, height, pins, sphere, selfCollision } = check(optionsSchema(resolution * resolution), options);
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
  const simulation = new ClothSimulation(scene, { ...DEFAULT_SETTINGS, resolution, selfCollision });
  const { positions, count } = simulation.particles;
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
  return {
    step: () => simulation.step(),
    positions: () => offsets.map((offset, i) => offset + positions[LANES * Math.floor(i / 3) + (i % 3)]),
  };
}
