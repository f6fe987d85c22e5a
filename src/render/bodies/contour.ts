import type { World } from '../../physics/index.ts';

/** A mitre at a sharp tip is cut to this many times the width that it offsets by. */
const LONGEST_MITRE = 2;

/**
 * One body's outline and holes between two ticks, made smooth. It is working space, traced anew for each body.
 *
 * Each corner becomes a quadratic Bézier with the particle as its control point. Gentle corners reach the middles of
 * their edges, which makes a B-spline; sharp ones reach less far, so a box stays a box. The curve never leaves the
 * hull of the particles, so what is pressed flat is drawn flat.
 */
export class Contour {
  /** The particles, blended between ticks. */
  corners = 0;
  cornerX = new Float64Array(0);
  cornerY = new Float64Array(0);
  /** Each corner's neighbours along its ring. */
  behind = new Int32Array(0);
  ahead = new Int32Array(0);
  perimeter = 0;
  /** The curve, with `samples` points to each corner. Adding d × out to a point moves the curve outward by d. */
  samples = 1;
  count = 0;
  x = new Float64Array(0);
  y = new Float64Array(0);
  outX = new Float64Array(0);
  outY = new Float64Array(0);
  /** Where each point of the curve is in the rest shape. */
  restX = new Float64Array(0);
  restY = new Float64Array(0);

  private mitreX = new Float64Array(0);
  private mitreY = new Float64Array(0);
  /** Of the edge from each corner to the next. */
  private edgeLength = new Float64Array(0);
  /** The sine of half the angle that the outline turns by. */
  private bend = new Float64Array(0);

  /** `samples` is the number of points to a corner, and `rounding` the most that is cut off one, in metres. */
  trace({ particles, bodies }: World, body: number, blend: number, samples: number, rounding: number): void {
    const first = bodies.first[body];
    this.corners = bodies.outlineEnd[body] - first;
    this.samples = samples;
    this.count = this.corners * samples;
    if (this.count > this.x.length) this.grow();
    const { x, y, lastX, lastY, next, previous } = particles;
    for (let k = 0, i = first; k < this.corners; k++, i++) {
      this.cornerX[k] = lastX[i] + blend * (x[i] - lastX[i]);
      this.cornerY[k] = lastY[i] + blend * (y[i] - lastY[i]);
      this.behind[k] = previous[i] - first;
      this.ahead[k] = next[i] - first;
    }
    this.findMitres();
    this.roundCorners(particles, first, rounding);
  }

  /** The point of the curve that comes before another, along its ring. */
  before(point: number): number {
    const { samples } = this;
    return point % samples > 0 ? point - 1 : (this.behind[point / samples] + 1) * samples - 1;
  }

  /** Each ring of the curve as x0, y0, x1, y1, ..., moved outward by `offset` metres. */
  rings(offset = 0): number[][] {
    const rings: number[][] = [];
    for (let k = 0; k < this.count; k++) {
      if (this.before(k) > k) rings.push([]);
      rings[rings.length - 1].push(this.x[k] + offset * this.outX[k], this.y[k] + offset * this.outY[k]);
    }
    return rings;
  }

  private findMitres(): void {
    const { corners, cornerX, cornerY, behind, ahead, mitreX, mitreY, edgeLength, bend } = this;
    let perimeter = 0;
    for (let k = 0; k < corners; k++) {
      const dx = cornerX[ahead[k]] - cornerX[k];
      const dy = cornerY[ahead[k]] - cornerY[k];
      perimeter += edgeLength[k] = Math.sqrt(dx * dx + dy * dy) + 1e-9;
    }
    this.perimeter = perimeter;
    for (let k = 0; k < corners; k++) {
      const normalX = (cornerY[ahead[k]] - cornerY[k]) / edgeLength[k];
      const normalY = (cornerX[k] - cornerX[ahead[k]]) / edgeLength[k];
      const behindX = (cornerY[k] - cornerY[behind[k]]) / edgeLength[behind[k]];
      const behindY = (cornerX[behind[k]] - cornerX[k]) / edgeLength[behind[k]];
      const cos = normalX * behindX + normalY * behindY;
      const scale = 1 / Math.max(1 + cos, 2 / (LONGEST_MITRE * LONGEST_MITRE));
      mitreX[k] = scale * (normalX + behindX);
      mitreY[k] = scale * (normalY + behindY);
      bend[k] = Math.sqrt(Math.max(0.5 - 0.5 * cos, 1e-9));
    }
  }

  private roundCorners({ restX, restY }: World['particles'], first: number, rounding: number): void {
    const { samples, corners, cornerX, cornerY, mitreX, mitreY, edgeLength, bend, x, y, outX, outY } = this;
    for (let k = 0, point = 0; k < corners; k++) {
      const behind = this.behind[k];
      const ahead = this.ahead[k];
      // A Bézier that starts `reach` from its corner passes it at a distance of reach × bend / 2.
      const reach = (2 * rounding) / bend[k];
      const shareBehind = Math.min(0.5, reach / edgeLength[behind]);
      const shareAhead = Math.min(0.5, reach / edgeLength[k]);
      for (let sample = 0; sample < samples; sample++, point++) {
        const t = (sample + 0.5) / samples;
        const a = (1 - t) * (1 - t) * shareBehind;
        const c = t * t * shareAhead;
        const b = 1 - a - c;
        x[point] = a * cornerX[behind] + b * cornerX[k] + c * cornerX[ahead];
        y[point] = a * cornerY[behind] + b * cornerY[k] + c * cornerY[ahead];
        outX[point] = a * mitreX[behind] + b * mitreX[k] + c * mitreX[ahead];
        outY[point] = a * mitreY[behind] + b * mitreY[k] + c * mitreY[ahead];
        this.restX[point] = a * restX[first + behind] + b * restX[first + k] + c * restX[first + ahead];
        this.restY[point] = a * restY[first + behind] + b * restY[first + k] + c * restY[first + ahead];
      }
    }
  }

  private grow(): void {
    const columns = [
      'cornerX',
      'cornerY',
      'x',
      'y',
      'outX',
      'outY',
      'restX',
      'restY',
      'mitreX',
      'mitreY',
      'edgeLength',
      'bend',
    ] as const;
    for (const column of columns) this[column] = new Float64Array(2 * this.count);
    [this.behind, this.ahead] = [new Int32Array(2 * this.count), new Int32Array(2 * this.count)];
  }
}
