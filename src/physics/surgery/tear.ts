// A mesh that is stretched past its strength flows there, and so necks. Once it has flowed enough, it parts at the neck.
import { cos, meanPoint, type Point, sin, TAU } from '../../math/index.ts';
import { pointsOfRow, rowOf } from '../bodies/rows.ts';
import type { World } from '../world.ts';
import { cutChords, findChords } from './pieces.ts';
import { replaceBodies } from './replace.ts';
import { areClean, type Cut, shapeToCut } from './slice.ts';

/** The plastic strain at which a triangle gives way. More draws a longer neck. */
const DUCTILITY = 0.6;

/** A piece neither flows nor tears for this long, while it springs back. Else a hard tear goes on into crumbs. */
const HEALING_TICKS = 20;

/** The directions in which a neck is looked for. */
const WAYS = 12;

export interface Tear extends Cut {
  readonly at: Point;
}

/** Tears each body that has given way, and lists it in `world.tears`. */
export function tear(world: World): void {
  const { bodies, triangles, tears } = world;
  if (tears.length > 0) tears.length = 0;
  for (let body = bodies.count - 1; body >= 0; body--) {
    if (bodies.strength[body] === 0 || bodies.asleep[body]) continue;
    let weakest = -1;
    // Dough flows long before it is in danger, so its strength is added to what it may flow.
    let greatest = DUCTILITY + (bodies.plasticity[body] > 0 ? bodies.strength[body] : 0);
    for (let t = bodies.firstTriangle[body]; t < bodies.endTriangle[body]; t++) {
      if (triangles.plasticStrain[t] > greatest) greatest = triangles.plasticStrain[(weakest = t)];
    }
    if (weakest >= 0) tearAt(world, body, weakest);
  }
}

/** Cuts along the shortest chord through a triangle that leaves sound pieces. */
function tearAt(world: World, body: number, triangle: number): void {
  const { bodies, triangles } = world;
  // If there is none, as in a corner, the flow has to spread before the body tears.
  triangles.plasticStrain[triangle] /= 2;
  const shape = shapeToCut(world, body);
  if (!shape) return;
  const points = pointsOfRow(world, body);
  const [x, y] = meanPoint([triangles.a, triangles.b, triangles.c].map((corner) => points[corner[triangle]]));
  const reach = bodies.right[body] - bodies.left[body] + bodies.top[body] - bodies.bottom[body];
  const necks = Array.from({ length: WAYS }, (_, way) => {
    const angle = (TAU * way) / (2 * WAYS);
    const [from, to] = [-reach, reach].map((far): Point => [x + far * cos(angle), y + far * sin(angle)]);
    const { rings, chords } = findChords(shape, from, to);
    return chords.filter((chord) => chord.from < 0.5 && chord.to > 0.5).map((chord) => ({ rings, chord }));
  }).flat();
  necks.sort((a, b) => a.chord.to - a.chord.from - (b.chord.to - b.chord.from));
  for (const { rings, chord } of necks) {
    const heirs = cutChords(rings, [chord]);
    if (!heirs || !areClean(world, body, heirs)) continue;
    const parent = bodies.id[body];
    const pieces = replaceBodies(world, [parent], heirs);
    for (const piece of pieces) bodies.healsUntil[rowOf(world, piece)] = world.ticks + HEALING_TICKS;
    world.tears.push({ parent, pieces, points, at: [x, y] });
    return;
  }
}
