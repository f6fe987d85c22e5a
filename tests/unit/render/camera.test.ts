import { expect, test } from 'vitest';
import { Signpost } from '../../../src/app/signpost.ts';
import { Game, Replay } from '../../../src/game/index.ts';
import { validateLevel } from '../../../src/level/index.ts';
import { isInTerrain } from '../../../src/physics/index.ts';
import { Camera } from '../../../src/render/camera.ts';
import { Follower } from '../../../src/render/follow.ts';
import { placePrompt } from '../../../src/ui/play/place-prompt.ts';
import { CAMPAIGN, room, slab } from '../game/room.ts';

test('the screen and the world convert both ways, with y flipped', () => {
  const camera = Object.assign(new Camera({ width: 800, height: 600 }), { x: 10, y: 5, zoom: 50 });
  expect(camera.toScreen([12, 6])).toEqual([500, 250]);
  expect(camera.toWorld([500, 250])).toEqual([12, 6]);
  expect(camera.visible).toEqual([2, -1, 18, 11]);
});

const SCREENS = [
  [1280, 720],
  [390, 800],
  [800, 360],
];

test.each(SCREENS)(
  'at %i × %i the camera leads a rolling hero, and keeps it in sight through a long fall',
  (width, height) => {
    const terrain = [
      { outline: { box: [20, 49], width: 40, height: 2 } },
      { outline: { box: [50, 1], width: 100, height: 2 } },
    ];
    const game = new Game(validateLevel({ format: 1, terrain, hero: { at: [2, 51] } }));
    const camera = new Camera({ width, height });
    const follower = new Follower(camera);
    for (let tick = 0; tick < 900; tick++) {
      game.tick({ right: true });
      follower.update(game, 1, 1 / 60, 'hero', false);
      const [x, y] = camera.toScreen([game.hero.x, game.hero.y]);
      expect(Math.min(x, width - x, y, height - y)).toBeGreaterThan(camera.zoom / 2);
      expect(camera.visible[0]).toBeGreaterThan(-1e-9);
      if (game.hero.x > 20 && game.hero.x < 38) expect(x).toBeLessThan(0.4 * width);
    }
    expect(game.hero.y).toBeLessThan(10);
  },
);

test.each(SCREENS)('at %i × %i the whole level leaves its highest cherry clear of the panels', (width, height) => {
  const bounds = [
    [0, 0],
    [8, 20],
  ];
  const game = new Game(validateLevel({ format: 1, bounds, hero: { at: [2, 1] }, cherries: [[1, 19.8]] }));
  const camera = new Camera({ width, height });
  Object.assign(new Follower(camera), { overhung: 70 }).update(game, 1, 1 / 60, 'whole', false);
  expect(camera.toScreen([1, 19.8])[1]).toBeGreaterThan(70);
  expect(camera.toScreen([1, 0])[1]).toBeLessThan(height + 1e-6);
});

/** Plays a game under a camera with the usual panels. */
function film(game, [width, height] = SCREENS[0]) {
  const camera = new Camera({ width, height });
  const follower = Object.assign(new Follower(camera), { overhung: 80 });
  const run = (seconds, command = {}, shot = 'hero') => {
    for (let tick = 0; tick < 60 * seconds; tick++) {
      game.tick(command);
      follower.update(game, 1, 1 / 60, shot, false);
    }
  };
  const sees = (point) => camera.toScreen(point).every((pixel, axis) => pixel > 0 && pixel < [width, height][axis]);
  return { camera, follower, run, sees };
}

const corners = (left, bottom, right, top) => [
  [left, bottom],
  [right, top],
];
const WIDE = { bounds: corners(-40, -2, 40, 30) };

test.each(SCREENS)('at %i × %i the hero at rest is at least a tenth of the screen’s height', (...screen) => {
  const { camera, run } = film(room(WIDE), screen);
  run(0.1, {}, 'whole');
  run(1.5);
  expect(camera.zoom).toBeGreaterThan(screen[1] / 10);
});

test('the camera pulls back for a view while the hero is within it, and closes in again', () => {
  const { camera, run, sees } = film(
    room({ ...WIDE, views: [{ within: corners(-2, 0, 2, 2), show: corners(9, 9, 14, 12) }] }),
  );
  run(1);
  expect([sees([0, 0]), sees([13.9, 11.9])]).toEqual([true, true]);
  run(4, { left: true });
  expect(camera.zoom).toBeGreaterThan(72);
});

test('with no hero, a view goes by the body that is followed', () => {
  const bodies = [{ outline: { circle: [0, 0.5], radius: 0.5 }, followed: true }];
  const views = [{ within: corners(-2, 0, 2, 2), show: corners(9, 9, 14, 12) }];
  const { run, sees } = film(room({ ...WIDE, hero: undefined, bodies, views }));
  run(1);
  expect([sees([0, 0]), sees([13.9, 11.9])]).toEqual([true, true]);
});

test('every level opens with its hero, cherries, spikes and jar clear of the panels', () => {
  for (const { file, level } of CAMPAIGN) {
    const game = new Game(level);
    const spikes = (level.machines ?? [])
      .filter(({ kind }) => kind === 'spikes')
      .map(({ from: [x, y] }) => [x, y - 0.1]);
    const tops = [...level.cherries, ...spikes, ...(level.hero ? [[game.hero.x, game.hero.y + 0.5]] : [])];
    for (const screen of [...SCREENS, [960, 540]]) {
      const { camera, follower } = film(game, screen);
      follower.covered = 56;
      follower.update(game, 1, 1 / 60, 'whole', false);
      expect(Math.min(...tops.map((top) => camera.toScreen(top)[1])), `${file} at ${screen}`).toBeGreaterThan(80);
      expect(camera.toScreen(level.jar.at)[1], `${file} at ${screen}`).toBeLessThan(screen[1] - 56);
    }
  }
});

test('a puffed hero at the top of a level is clear of the panels', () => {
  const machines = [{ kind: 'fan', at: [0, 0], reach: 12, speed: 9 }];
  const game = room({ bounds: corners(-40, -2, 40, 12), terrain: [slab(-9, -2, 9, 0), slab(-9, 12, 9, 14)], machines });
  const { camera, run } = film(game);
  run(5, { puff: true });
  expect(game.hero.y).toBeGreaterThan(10.5);
  expect(camera.toScreen([0, 12])[1]).toBeGreaterThan(80);
});

test('the camera shows a far door for a moment when a plate opens it', () => {
  const machines = [
    { kind: 'plate', id: 'p', at: [0, 0] },
    { kind: 'door', outline: { box: [18, 1], width: 0.5, height: 2 }, slide: [0, 2], when: ['p'] },
  ];
  const { run, sees } = film(room({ ...WIDE, machines, hero: { at: [0, 3] } }, 0));
  run(0.5);
  expect(sees([18, 1])).toBe(false);
  run(2.5);
  expect(sees([18, 1])).toBe(true);
  run(4);
  expect(sees([18, 1])).toBe(false);
});

test('the jar’s marker stands in the air when the jar is below the floor', () => {
  const terrain = [slab(-40, -12, 40, 0)];
  const game = room({ bounds: corners(-40, -20, 40, 30), terrain, jar: { at: [20, -18] } });
  const { camera, run } = film(game);
  run(1);
  const { at, way } = new Signpost(camera).update(game, [40, 120, 1240, 680], 0);
  const [x, y] = camera.toWorld(at);
  expect(y).toBeGreaterThan(0);
  expect(way).toBeCloseTo(Math.atan2(y + 17.25, 20 - x));
});

test('through a level of tunnels, the hero stays clear of the panels and the jar’s marker out of the ground', () => {
  const replay = new Replay(CAMPAIGN.find(({ file }) => file.startsWith('2-2')).level);
  const { game } = replay;
  const { camera, follower } = film(game, [390, 844]);
  follower.covered = 170;
  const signpost = new Signpost(camera);
  let marked = 0;
  while (!replay.finished) {
    replay.tick();
    follower.update(game, 1, 1 / 60, 'hero', false);
    const [, y] = camera.toScreen([game.hero.x, game.hero.y]);
    expect(Math.min(y - 80, 844 - 170 - y)).toBeGreaterThan(camera.zoom / 2);
    const marker = signpost.update(game, [40, 120, 350, 630], 1 / 60);
    if (marker) expect(isInTerrain(game.world, camera.toWorld(marker.at))).toBe(false);
    if (marker) marked++;
  }
  expect(marked).toBeGreaterThan(100);
});

test('a prompt is never over the hero, and is whole while its home is on the screen', () => {
  const phone = { screenWidth: 390, grace: 0, head: 120 };
  for (const side of ['above', 'below']) {
    for (let x = -50; x < 400; x += 17) {
      for (let y = 150; y < 400; y += 13) {
        const { at } = placePrompt([30, 300], [240, 36], { ...phone, hero: [x, y, x + 80, y + 70] }, side);
        expect(Math.abs(at[0] - x - 40) > 120 + 40 || Math.abs(at[1] - y - 35) > 18 + 35).toBe(true);
        expect(at[0]).toBeGreaterThan(120);
      }
    }
  }
  expect(placePrompt([200, 300], [240, 36], { ...phone, hero: [0, 500, 80, 570] }, 'above').at).toEqual([200, 300]);
});
