import { expect, test } from 'vitest';
import { FreeView } from '../../../src/app/screens/sandbox/free-view.ts';
import { Camera } from '../../../src/render/camera.ts';
import { focusOfAction, sceneBox } from '../../../src/sandbox/index.ts';
import { ball, open } from './bench.ts';

const UPRIGHT = { x: 10, y: 200, width: 370, height: 430 };

function watch(screen, room, keys = {}) {
  const { sandbox, run } = open(keys);
  const camera = new Camera(screen);
  const view = new FreeView(camera, {
    box: () => sceneBox(sandbox.level),
    focus: (width, now) => focusOfAction(sandbox.game, width, now),
  });
  view.update(room, 0);
  return { sandbox, run, camera, view };
}

test('an upright view is filled, and keeps what moves in sight as it crosses the scene', () => {
  const bodies = [ball(-8, 5, { velocity: [4, 0] }), ball(-7, 2)];
  const { sandbox, run, camera, view } = watch({ width: 390, height: 780 }, UPRIGHT, { gravity: [0, 0], bodies });
  expect(camera.zoom).toBeGreaterThan(45);
  for (let tick = 0; tick < 240; tick++) {
    run(1);
    view.update(UPRIGHT, 1 / 60);
    view.followAction();
    const [x] = camera.toScreen([sandbox.game.world.bodies.centreX[0], 5]);
    expect(Math.abs(x - 195)).toBeLessThan(170);
  }
});

test('an upright view opens on what the keys work, though more lies elsewhere', () => {
  const bodies = [ball(-7, 0.5, { thrust: 20, key: 'jump' }), ...[5, 6, 7, 8].map((x) => ball(x, 0.5))];
  const { camera } = watch({ width: 390, height: 780 }, UPRIGHT, { bodies });
  expect(Math.abs(camera.toScreen([-7, 0])[0] - 195)).toBeLessThan(100);
});

test('Show all goes between the whole width and a filled screen, and the arrows stop at the ends', () => {
  const { camera, view } = watch({ width: 390, height: 780 }, UPRIGHT);
  const after = (act) => (
    act(),
    view.update(UPRIGHT, Infinity),
    [10, 380].map((x) => view.toWorld(x, 0)[0]).map(Math.round)
  );
  expect(after(() => view.fit())).toEqual([-10, 10]);
  expect(after(() => view.fit())).toEqual([-4, 4]);
  expect(after(() => [1, 1, 1].forEach((way) => view.look(way)))).toEqual([2, 10]);
  expect(camera.toScreen([0, -1])[1]).toBeCloseTo(630);
});

test('a card that opens never covers the scene, or in a view that the player has moved, the selection', () => {
  const room = { x: 20, y: 130, width: 1240, height: 460 };
  const beside = { ...room, width: 930 };
  const { camera, view } = watch({ width: 1280, height: 720 }, room);
  view.update(beside, Infinity);
  expect(camera.toScreen([10, 0])[0]).toBeCloseTo(950);
  view.update(room, Infinity);
  view.zoom(1.1);
  const { zoom } = camera;
  view.update(beside, Infinity, [8, 0, 9, 1]);
  expect([camera.toScreen([9, 0])[0], camera.zoom]).toEqual([expect.closeTo(950), zoom]);
});
