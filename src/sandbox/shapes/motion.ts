// Moving, turning and resizing shapes in a way that keeps their short forms short.
import { isPointList, type Shape, type WornPicture } from '../../level/index.ts';
import { cos, type Point, sin, TAU } from '../../math/index.ts';
import { tidy, tidyPoint } from './tidy.ts';

/** Takes the point `from` to the point `to`, turning (in radians, anticlockwise) and scaling about it. */
export class Motion {
  private readonly cos: number;
  private readonly sin: number;

  constructor(
    private readonly from: Point,
    private readonly to: Point,
    readonly angle = 0,
    readonly scale = 1,
  ) {
    [this.cos, this.sin] = [scale * cos(angle), scale * sin(angle)];
  }

  readonly point = ([x, y]: Point): Point => {
    const [dx, dy] = [x - this.from[0], y - this.from[1]];
    return tidyPoint([this.to[0] + this.cos * dx - this.sin * dy, this.to[1] + this.sin * dx + this.cos * dy]);
  };

  size(metres: number): number {
    return this.scale === 1 ? metres : tidy(metres * this.scale);
  }

  /** A size that a level leaves unsaid stays unsaid until it changes. */
  sizeOr(metres: number | undefined, usual: number): number | undefined {
    return this.scale === 1 ? metres : this.size(metres ?? usual);
  }

  /** An angle in degrees, turned, and left unsaid if it comes to nothing. */
  degrees(degrees?: number): number | undefined {
    if (this.angle === 0) return degrees;
    const turned = (degrees ?? 0) + (360 * this.angle) / TAU;
    return tidy(turned - 360 * Math.round(turned / 360)) || undefined;
  }

  picture({ id, at, width, height, angle }: WornPicture): WornPicture {
    return { id, at: this.point(at), width: this.size(width), height: this.size(height), angle: this.degrees(angle) };
  }

  shape(shape: Shape): Shape {
    if (isPointList(shape)) return shape.map(this.point);
    if ('circle' in shape) return { circle: this.point(shape.circle), radius: this.size(shape.radius) };
    if ('curve' in shape) {
      return {
        curve: shape.curve.map(([x, y, corner]) => (corner ? [...this.point([x, y]), corner] : this.point([x, y]))),
      };
    }
    const angle = this.degrees(shape.angle);
    if ('star' in shape) return { ...shape, star: this.point(shape.star), radius: this.size(shape.radius), angle };
    const [width, height] = [this.size(shape.width), this.size(shape.height)];
    return { ...shape, box: this.point(shape.box), width, height, round: shape.round && this.size(shape.round), angle };
  }
}

/** Moves nothing, but gives new objects. A body is known by its outline, so one with new holes or pins needs a new one. */
export const STILL = new Motion([0, 0], [0, 0]);
