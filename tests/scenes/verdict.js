// Judges any engine from outlines alone. An outline here is flat: x0, y0, x1, y1, ...

const pointsOf = (flat) => Array.from({ length: flat.length / 2 }, (_, k) => [flat[2 * k], flat[2 * k + 1]]);

const cross = ([ax, ay], [bx, by], [cx, cy]) => (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);

class Figure {
  constructor(points) {
    this.points = points;
    this.sides = points.map((point, k) => [point, points[(k + 1) % points.length]]);
    const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
    [this.left, this.right, this.bottom, this.top] = [xs, ys].flatMap((each) => [Math.min(...each), Math.max(...each)]);
    this.centre = [xs, ys].map((each) => each.reduce((sum, value) => sum + value) / each.length);
    this.height = this.top - this.bottom;
    this.area = Math.abs(this.sides.reduce((sum, [a, b]) => sum + cross(points[0], a, b), 0)) / 2;
  }

  /** How deep a point is inside, by its winding number and its nearest side. */
  depthOf(point) {
    let winding = 0;
    for (const [a, b] of this.sides) {
      if (a[1] <= point[1] && b[1] > point[1] && cross(a, b, point) > 0) winding++;
      if (a[1] > point[1] && b[1] <= point[1] && cross(a, b, point) < 0) winding--;
    }
    if (winding === 0) return 0;
    const distances = this.sides.map(([[ax, ay], [bx, by]]) => {
      const [dx, dy, px, py] = [bx - ax, by - ay, point[0] - ax, point[1] - ay];
      const along = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy)));
      return Math.hypot(px - along * dx, py - along * dy);
    });
    return Math.min(...distances);
  }

  overlapWith(other) {
    if (this.left > other.right || other.left > this.right || this.bottom > other.top || other.bottom > this.top)
      return 0;
    return Math.max(
      ...this.points.map((point) => other.depthOf(point)),
      ...other.points.map((point) => this.depthOf(point)),
    );
  }

  get isTangled() {
    const parts = ([a, b], [c, d]) => cross(a, b, c) * cross(a, b, d) < -1e-12;
    return this.sides.some((one, k) => this.sides.slice(k + 2).some((other) => parts(one, other) && parts(other, one)));
  }
}

export const figureOf = (flat) => new Figure(pointsOf(flat));

/** The root mean square speed of all points between two frames a tick apart, in m/s. */
export function meanSpeed(before, now) {
  const [from, to] = [before, now].map((frame) => frame.flatMap((flat) => [...flat]));
  return 60 * Math.sqrt((2 * to.reduce((sum, value, k) => sum + (value - from[k]) ** 2, 0)) / to.length);
}

/** The worst of each kind of fault in one frame of a scene whose outlines are lists of points. */
export function faults({ level, width, height }, frame) {
  const bodies = frame.map(figureOf);
  const ground = level.terrain.map(({ outline }) => new Figure(outline));
  const byLeft = bodies.toSorted((a, b) => a.left - b.left);
  let overlap = 0;
  byLeft.forEach((body, k) => {
    for (let next = k + 1; byLeft[next]?.left < body.right; next++)
      overlap = Math.max(overlap, body.overlapWith(byLeft[next]));
    for (const piece of ground) overlap = Math.max(overlap, body.overlapWith(piece));
  });
  const isInside = ({ left, bottom, right, top }) => Math.max(-left, -bottom, right - width, top - height) < 0.05;
  return {
    overlap,
    escaped: bodies.filter((body) => !isInside(body)).length,
    tangled: bodies.filter((body) => body.isTangled).length,
    areaError: Math.max(
      0,
      ...bodies.map(({ area }, k) => Math.abs(area / new Figure(level.bodies[k].outline).area - 1)),
    ),
  };
}
