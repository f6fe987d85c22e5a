import type { Graphics, PointData } from 'pixi.js';
import { clamp, lerp } from '../../math/index.ts';
import { DRIVEN, jointEnds, ROPE, TERRAIN, type World } from '../../physics/index.ts';
import { ROUND, toArt } from '../art.ts';

const LIQUORICE = '#5a3346';
const COILS = 9;

/** A joint that can break is barley sugar, and any other is white. */
const BRITTLE = '#ffd22e';

/** The greatest radius of the fan that shows a hinge's limits, in centimetres. */
const FAN = 42;

/** Rods, springs, hinges, welds, the pegs that ropes hang from, and pins. */
export function drawJoints(art: Graphics, world: World, blend: number): void {
  const { joints, bodies, particles } = world;
  for (let joint = 0; joint < joints.count; joint++) {
    const isKnot = bodies.kind[joints.a[joint]] === ROPE && (joints.b[joint] === TERRAIN || joints.strength[joint] > 0);
    if (joints.rope[joint] !== 0 && !isKnot) continue;
    const [last, now] = [jointEnds(world, joint, 'last'), jointEnds(world, joint)];
    const [a, b] = [0, 1].map((end) =>
      toArt([lerp(last[end][0], now[end][0], blend), lerp(last[end][1], now[end][1], blend)]),
    );
    if (isKnot) {
      art.circle(b.x, b.y, 7);
    } else if (joints.longest[joint] > 0) {
      if (joints.compliance[joint] > 0) drawSpring(art, a, b);
      else drawRod(art, a, b);
      art.circle(a.x, a.y, 7).circle(b.x, b.y, 7);
    } else {
      tracePivot(art, world, joint, a);
    }
    art.fill(joints.strength[joint] > 0 ? BRITTLE : 'white').stroke({ color: LIQUORICE, width: 4, ...ROUND });
  }
  for (let body = 0; body < bodies.count; body++) {
    if (bodies.pinCount[body] === 0 || bodies.kind[body] === DRIVEN || bodies.rooted[body]) continue;
    for (let i = bodies.first[body]; i < bodies.end[body]; i++) {
      if (!particles.pinned[i]) continue;
      const { x, y } = toArt([particles.x[i], particles.y[i]]);
      art.circle(x, y, 7.5).fill('#e3204a').stroke({ color: 'white', width: 3 });
    }
  }
}

function drawRod(art: Graphics, a: PointData, b: PointData): void {
  for (const [color, width] of [
    ['#9a6a42', 10],
    ['#f3d9ab', 5.5],
  ] as const) {
    art.moveTo(a.x, a.y).lineTo(b.x, b.y).stroke({ color, width, cap: 'round' });
  }
}

function drawSpring(art: Graphics, a: PointData, b: PointData): void {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const width = 11 / (Math.hypot(dx, dy) || 1);
  art.moveTo(a.x, a.y);
  for (let k = 0; k <= 2 * COILS; k++) {
    const along = 0.1 + (0.8 * k) / (2 * COILS);
    const across = k % (2 * COILS) === 0 ? 0 : k % 2 ? width : -width;
    art.lineTo(a.x + along * dx - across * dy, a.y + along * dy + across * dx);
  }
  art.lineTo(b.x, b.y).stroke({ color: LIQUORICE, width: 4, ...ROUND });
}

/** A weld is a nut, a motor a cog that turns, and a hinge a round stud. Limits are a fan, within which the body's middle stays. */
function tracePivot(art: Graphics, { joints, bodies }: World, joint: number, { x, y }: PointData): void {
  const [least, most, angle] = [joints.leastAngle[joint], joints.mostAngle[joint], joints.angle[joint]];
  const middle = toArt([bodies.centreX[joints.a[joint]], bodies.centreY[joints.a[joint]]]);
  // A body that is hinged at its middle is shown as an arm that starts level.
  const reach = Math.hypot(middle.x - x, middle.y - y);
  const fan = reach > 10 ? clamp(0.4 * reach, FAN / 2, FAN) : FAN;
  const arm = reach > 10 ? Math.atan2(middle.y - y, middle.x - x) : -angle;
  if (least < most && most - least < 2 * Math.PI) {
    art
      .moveTo(x, y)
      .arc(x, y, fan, arm + angle - most, arm + angle - least)
      .closePath();
    art.fill({ color: 'white', alpha: 0.55 }).stroke({ color: LIQUORICE, width: 2.5, ...ROUND });
    art.moveTo(x, y).lineTo(x + fan * Math.cos(arm), y + fan * Math.sin(arm));
    art.stroke({ color: LIQUORICE, width: 4, ...ROUND });
  }
  if (least === most) art.regularPoly(x, y, 12, 4, arm + Math.PI / 4);
  else if (joints.motorTorque[joint] > 0) art.star(x, y, 6, 16, 10, -angle);
  else art.circle(x, y, 10);
}
