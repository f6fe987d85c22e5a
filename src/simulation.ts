import { Game } from './game/index.ts';
import { bodyOutline, validateLevel } from './level/index.ts';
import { nearestIndex, type Polygon, signedArea } from './math/index.ts';
import { hasBody, outlineOf, type World } from './physics/index.ts';

type Numbers = readonly number[];

/** A list of [x, y] points, or one of the shorter forms in docs/levels.md. */
type Outline = readonly Numbers[] | Readonly<Record<string, unknown>>;

/** A level, in metres with y up. This is its core; docs/levels.md has the other keys. */
export interface Level {
  readonly format: number;
  readonly name?: string;
  readonly gravity?: Numbers;
  readonly terrain?: readonly {
    readonly outline: Outline;
    readonly friction?: number;
    readonly restitution?: number;
    readonly [key: string]: unknown;
  }[];
  readonly bodies?: readonly {
    readonly outline: Outline;
    readonly material?: string;
    readonly velocity?: Numbers;
    readonly density?: number;
    readonly [key: string]: unknown;
  }[];
  readonly [key: string]: unknown;
}

/** How a level is run. */
export interface SimulationOptions {
  /** Whether calm islands stop being solved. On unless given. */
  readonly sleeping?: boolean;
}

/** A level in motion, with the game's rules and no player. `createWorld` gives more control. */
export interface Simulation {
  /** Advances by 1/60 s. */
  step(): void;
  /**
   * A copy of each body's outline, in the level's order and winding, without its holes: x0, y0, x1, y1, ... A body that
   * has been cut or torn goes on as its largest piece. One that is gone altogether is empty.
   */
  outlines(): ArrayLike<number>[];
}

/** Runs a level on the game's own engine. Throws an error that names the place and the cause if the level is bad. */
export function createSimulation(level: Level, { sleeping = true }: SimulationOptions = {}): Simulation {
  const valid = validateLevel(level);
  const game = new Game(valid, { sleeping });
  const { world, bodyIds } = game;
  // Which particle each of the level's own points is. The engine winds every outline one way, and adds to soft ground's.
  const places = valid.bodies.map(({ outline, rooted }, index) => {
    const points = bodyOutline(outline);
    const particles = outlineOf(world, bodyIds[index]);
    if (rooted) return points.map((point) => nearestIndex(particles, point));
    return signedArea(points) < 0 ? [...points.keys()].reverse() : [...points.keys()];
  });
  return {
    step: () => game.tick(),
    outlines: () =>
      bodyIds.map((id, index) => {
        if (hasBody(world, id)) {
          const particles = outlineOf(world, id);
          return Float64Array.from(places[index].flatMap((place) => particles[place]));
        }
        const piece = largestPiece(world, index);
        const isClockwise = signedArea(bodyOutline(valid.bodies[index].outline)) < 0;
        return Float64Array.from((isClockwise ? piece.toReversed() : piece).flat());
      }),
  };
}

/** The pieces of a level's body have its index as their tag. */
function largestPiece(world: World, index: number): Polygon {
  const { id, tag, mass, count } = world.bodies;
  let largest = -1;
  for (let row = 0; row < count; row++) {
    if (tag[row] === index && (largest < 0 || mass[row] > mass[largest])) largest = row;
  }
  return largest < 0 ? [] : outlineOf(world, id[largest]);
}
