import { expect, test } from 'vitest';
import { Game } from '../../../src/game/index.ts';
import { validateLevel } from '../../../src/level/index.ts';
import { Camera } from '../../../src/render/camera.ts';
import { Follower } from '../../../src/render/follow.ts';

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
      follower.update(game, 1, 1 / 60, false, false);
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
  Object.assign(new Follower(camera), { overhung: 70 }).update(game, 1, 1 / 60, true, false);
  expect(camera.toScreen([1, 19.8])[1]).toBeGreaterThan(70);
  expect(camera.toScreen([1, 0])[1]).toBeLessThan(height + 1e-6);
});
