// A scene that uses every part of the engine, and a hash of its bits. It runs unchanged in any JavaScript engine.
import { buildWorld, validateLevel } from '../../src/level/index.ts';
import { addBody, drive, grab, MATERIAL_NAMES, merge, slice, step } from '../../src/physics/index.ts';

/** The hash after TICKS ticks. Any change to the solver's numbers changes it, and then the levels need solving again. */
export const PINNED_HASH = '72f0d0ed';

export const TICKS = 150;

export function busyWorld() {
  const shapes = [
    (at) => ({ circle: at, radius: 0.45 }),
    (at) => ({ box: at, width: 1.1, height: 0.6, round: 0.1, angle: 25 }),
    (at) => ({ star: at, radius: 0.6 }),
  ];
  const bodies = MATERIAL_NAMES.concat(MATERIAL_NAMES)
    .slice(0, 14)
    .map((material, k) => ({
      id: String(k),
      outline: shapes[k % 3]([1.5 + 1.4 * (k % 7), 3 + 1.3 * Math.floor(k / 7)]),
      material,
      velocity: k === 3 ? [90, -40] : [0, 0],
    }));
  const bowl = [
    [0, 6, 'sharp'],
    [1, 1],
    [6, 0],
    [11, 1],
    [12, 6, 'sharp'],
    [13, 6, 'sharp'],
    [13, -2, 'sharp'],
    [-1, -2, 'sharp'],
    [-1, 6, 'sharp'],
  ];
  const level = validateLevel({
    format: 2,
    terrain: [
      { outline: { curve: bowl } },
      { outline: { box: [3, 0.6], width: 2, height: 0.5 }, surface: 'conveyor' },
      { outline: { circle: [9, 0.5], radius: 0.7 }, surface: 'bouncy' },
    ],
    bodies: [
      ...bodies,
      { outline: { circle: [5, 7], radius: 0.7 }, holes: [{ circle: [5, 7], radius: 0.3 }] },
      { outline: { box: [12.5, 6.5], width: 0.8, height: 1.4 }, rooted: true },
      { outline: { box: [-0.5, 8], width: 0.4, height: 1.5 }, pins: [[-0.5, 9]], strength: 0.1, velocity: [0, -25] },
    ],
    joints: [
      { kind: 'rope', body: '7', at: [1.5, 4.3], to: [3, 6.5] },
      { kind: 'motor', body: '8', at: [2.9, 4.3], speed: 3 },
      { kind: 'spring', body: '12', at: [8.5, 4.3], other: '13', to: [9.9, 4.3] },
    ],
    water: [{ outline: { box: [6, 1], width: 2.5, height: 1 } }],
  });
  const { world } = buildWorld(level);
  drive(
    world,
    addBody(world, {
      outline: [
        [5, 2],
        [7, 2],
        [6, 2.3],
      ],
      driven: true,
    }),
    0.2,
    0,
    1,
  );
  grab(world, 6, [8.5, 3]);
  return world;
}

/** One tick, with a cut and a merge on the way. */
export function advance(world) {
  if (world.ticks === 20) {
    const [x, y] = [world.bodies.centreX[2], world.bodies.centreY[2]];
    const [{ pieces }] = slice(world, [x - 1, y - 0.4], [x + 1, y + 0.4]).filter((cut) => cut.pieces.length === 2);
    merge(world, pieces[0], pieces[1]);
  }
  step(world);
}

/** FNV-1a over the bytes of every position and velocity. */
export function hashOf({ particles, water }) {
  let hash = 0x811c9dc5;
  for (const table of [particles, water]) {
    for (const column of [table.x, table.y, table.vx, table.vy]) {
      for (const byte of new Uint8Array(column.buffer, 0, 8 * table.count)) hash = Math.imul(hash ^ byte, 0x01000193);
    }
  }
  return (hash >>> 0).toString(16);
}

export function playAndHash() {
  const world = busyWorld();
  while (world.ticks < TICKS) advance(world);
  return hashOf(world);
}
