import { mat4, vec3 } from 'gl-matrix';
import { type Jet, LANES, type Vector, vectorAt } from '../../cloth/studio/index.ts';
import type { Pane } from './pane.ts';

/** In CSS pixels from the top left of the canvas. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** How far a finger may miss by, in CSS pixels. */
const TOLERANCE = 18;

/** The sine of the steepest line of sight that still meets an upright plane well. */
const STEEPEST_SIGHT = 0.75;

const asVector = (point: vec3): Vector => [point[0], point[1], point[2]];

/** Twice the signed area of a triangle on the screen. */
const turn = (a: ArrayLike<number>, b: ArrayLike<number>, c: ArrayLike<number>) =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

const cross = (a: vec3, b: vec3, c: vec3, d: vec3) =>
  turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;

/** Answers what lies under the pointer in a pane, as it was last drawn. Screen points are x, y and depth. */
export class Picker {
  private readonly toScreen = mat4.create();
  private readonly toWorld = mat4.create();

  constructor(
    readonly pane: Pane,
    { width, height }: { width: number; height: number },
  ) {
    mat4.fromScaling(this.toScreen, [width / 2, -height / 2, 1]);
    mat4.translate(this.toScreen, this.toScreen, [1, -1, 0]);
    mat4.multiply(this.toScreen, this.toScreen, pane.projection);
    mat4.invert(this.toWorld, this.toScreen);
  }

  /** Carries `held` along with the pointer, in the plane that faces the camera. */
  follower(held: ArrayLike<number>, from: Point): (to: Point) => Vector {
    const [x, y, depth] = this.onScreen(held);
    return (to) => asVector(this.inWorld({ x: x + to.x - from.x, y: y + to.y - from.y }, depth));
  }

  /** The same in an upright plane, so that a ball which is lifted falls back to where it was. From above there is none. */
  uprightFollower(held: ArrayLike<number>, from: Point): (to: Point) => Vector {
    const start = vec3.fromValues(held[0], held[1], held[2]);
    const [x, y] = this.onScreen(start);
    const sight = this.rayThrough({ x, y }).direction;
    if (Math.abs(sight[1]) > STEEPEST_SIGHT) return this.follower(held, from);
    const facing = vec3.fromValues(sight[0], 0, sight[2]);
    return (to) => {
      const { origin, direction } = this.rayThrough({ x: x + to.x - from.x, y: y + to.y - from.y });
      const along = (vec3.dot(start, facing) - vec3.dot(origin, facing)) / vec3.dot(direction, facing);
      return asVector(vec3.scaleAndAdd(origin, origin, direction, along));
    };
  }

  /** A jet at what is under the pointer. It blows away from the eye, and toward `aim` on the screen. */
  jetAt(point: Point, aim: Point): Jet {
    const depth = Math.min(this.triangleAt(point).depth, this.onScreen([0, 1, 0])[2]);
    const through = this.inWorld(point, depth);
    const sideways = vec3.subtract(
      vec3.create(),
      this.inWorld({ x: point.x + aim.x, y: point.y + aim.y }, depth),
      through,
    );
    const direction = vec3.scaleAndAdd(
      sideways,
      vec3.normalize(sideways, sideways),
      this.rayThrough(point).direction,
      0.7,
    );
    return { through: asVector(through), direction: asVector(vec3.normalize(direction, direction)) };
  }

  nearestBall({ x, y }: Point): number {
    const { balls, ballCount } = this.pane.take.shown;
    const distances = Array.from({ length: ballCount }, (_, ball) => {
      const at = this.onScreen(vectorAt(balls, ball));
      return Math.hypot(at[0] - x, at[1] - y);
    });
    return distances.indexOf(Math.min(...distances));
  }

  pinAt(point: Point): number | undefined {
    return this.nearest(this.pane.take.shown.pins, point, TOLERANCE);
  }

  /** A ball, or a particle of the cloth, whichever is in front. A near miss of the cloth counts. */
  thingAt(point: Point): number | { ball: number } | undefined {
    const { corners, depth } = this.triangleAt(point);
    const depths = Array.from({ length: this.pane.take.shown.ballCount }, (_, ball) => this.ballDepth(ball, point));
    if (Math.min(...depths) < depth) return { ball: depths.indexOf(Math.min(...depths)) };
    if (corners) return this.nearest(corners, point, Infinity);
    const whole = new Set<number>();
    this.forEachTriangle((_, particles) => particles.forEach((particle) => whole.add(particle)));
    return this.nearest(whole, point, TOLERANCE);
  }

  /** Follows the spot of cloth under a point as the cloth moves, so that a cut leaves no thread between two strokes. */
  stickTo(point: Point): () => Point {
    const { corners, blend } = this.triangleAt(point);
    if (!corners) return () => point;
    return () => {
      const [x, y] = [0, 1].map((axis) =>
        corners.reduce((sum, corner, i) => sum + blend[i] * this.particleOnScreen(corner)[axis], 0),
      );
      return { x, y };
    };
  }

  /** The triangles that a stroke of the pointer cuts, in every layer. */
  trianglesAlong(from: Point, to: Point): number[] {
    const [start, end] = [from, to].map(({ x, y }) => vec3.fromValues(x, y, 0));
    const cut: number[] = [];
    this.forEachTriangle((triangle, _, [a, b, c]) => {
      if (cross(start, end, a, b) || cross(start, end, b, c) || cross(start, end, c, a)) cut.push(triangle);
    });
    return cut;
  }

  private triangleAt({ x, y }: Point) {
    const at = [x, y];
    let front: { depth: number; blend: number[]; corners?: number[] } = { depth: Infinity, blend: [] };
    this.forEachTriangle((_, corners, [a, b, c]) => {
      const whole = turn(a, b, c);
      const blend = [turn(at, b, c) / whole, turn(a, at, c) / whole, turn(a, b, at) / whole];
      const depth = blend[0] * a[2] + blend[1] * b[2] + blend[2] * c[2];
      if (blend.every((share) => share >= 0) && depth < front.depth) front = { depth, blend, corners };
    });
    return front;
  }

  private rayThrough(point: Point) {
    const origin = this.inWorld(point, -1);
    const direction = vec3.subtract(vec3.create(), this.inWorld(point, 0), origin);
    return { origin, direction: vec3.normalize(direction, direction) };
  }

  private ballDepth(ball: number, point: Point): number {
    const { balls } = this.pane.take.shown;
    const radius = balls[LANES * ball + 3];
    const { origin, direction } = this.rayThrough(point);
    const toCentre = vec3.subtract(vec3.create(), vectorAt(balls, ball), origin);
    const along = vec3.dot(toCentre, direction);
    const squaredHalfChord = radius * radius - vec3.squaredLength(toCentre) + along * along;
    if (squaredHalfChord < 0) return Infinity;
    return this.onScreen(vec3.scaleAndAdd(origin, origin, direction, along - Math.sqrt(squaredHalfChord)))[2];
  }

  private nearest(particles: Iterable<number>, { x, y }: Point, within: number): number | undefined {
    let found: number | undefined;
    for (const particle of particles) {
      const at = this.particleOnScreen(particle);
      const distance = Math.hypot(at[0] - x, at[1] - y);
      if (distance < within) [within, found] = [distance, particle];
    }
    return found;
  }

  private forEachTriangle(visit: (triangle: number, corners: number[], points: vec3[]) => void): void {
    const { shown, simulation } = this.pane.take;
    const { triangles, particleCount } = simulation.fabric;
    const points = Array.from({ length: particleCount }, (_, particle) => this.particleOnScreen(particle));
    shown.torn.forEach((torn, triangle) => {
      const [a, b, c] = [triangles[3 * triangle], triangles[3 * triangle + 1], triangles[3 * triangle + 2]];
      if (!torn) visit(triangle, [a, b, c], [points[a], points[b], points[c]]);
    });
  }

  private particleOnScreen(particle: number): vec3 {
    return this.onScreen(vectorAt(this.pane.take.shown.positions, particle));
  }

  private onScreen(point: ArrayLike<number>): vec3 {
    return vec3.transformMat4([0, 0, 0], [point[0], point[1], point[2]], this.toScreen);
  }

  private inWorld({ x, y }: Point, depth: number): vec3 {
    return vec3.transformMat4([0, 0, 0], [x, y, depth], this.toWorld);
  }
}
