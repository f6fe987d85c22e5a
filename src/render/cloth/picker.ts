import { mat4, vec3 } from 'gl-matrix';
import type { Vector } from '../../cloth/studio/index.ts';
import type { Pane } from './pane.ts';

/** In CSS pixels from the top left of the canvas. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** How far a finger may miss by, in CSS pixels. */
const TOLERANCE = 18;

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
    return (to) => {
      const point = this.inWorld({ x: x + to.x - from.x, y: y + to.y - from.y }, depth);
      return [point[0], point[1], point[2]];
    };
  }

  pinAt(point: Point): number | undefined {
    return this.nearest(this.pane.take.shown.pins, point, TOLERANCE);
  }

  /** The ball, or a particle of the cloth, whichever is in front. A near miss of the cloth counts. */
  thingAt(point: Point): number | 'ball' | undefined {
    const { corners, depth } = this.triangleAt(point);
    if (this.ballDepth(point) < depth) return 'ball';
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

  private ballDepth(point: Point): number {
    const { shown, simulation } = this.pane.take;
    const radius = simulation.sphere?.radius ?? 0;
    const origin = this.inWorld(point, -1);
    const direction = vec3.subtract(vec3.create(), this.inWorld(point, 0), origin);
    vec3.normalize(direction, direction);
    const toCentre = vec3.subtract(vec3.create(), shown.sphere, origin);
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
    return this.onScreen(this.pane.take.shown.positions.subarray(3 * particle, 3 * particle + 3));
  }

  private onScreen(point: ArrayLike<number>): vec3 {
    return vec3.transformMat4([0, 0, 0], [point[0], point[1], point[2]], this.toScreen);
  }

  private inWorld({ x, y }: Point, depth: number): vec3 {
    return vec3.transformMat4([0, 0, 0], [x, y, depth], this.toWorld);
  }
}
