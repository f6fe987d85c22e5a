import { expect, test } from './fixture.ts';
import { ball, openSandbox } from './sandbox-hands.ts';

test.use({ viewport: { width: 960, height: 600 } });

const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 1));

test('it opens on a lively scene, in which shapes are spawned, thrown and cleared', async ({ app, page }) => {
  const hands = await openSandbox(app);
  const stats = page.getByText(/bod(y|ies) · .* ms a step/);
  await app.frames(20);
  await expect(stats).toHaveText(/^\d\d+ bodies/);
  await hands.press('Erase', 'Clear', 'Add');
  await app.frames(1);
  await expect(stats).toHaveText(/^0 bodies/);

  await hands.press('Box');
  await hands.drag([[6, 3]]);
  await hands.press('Star');
  await hands.drag([[4, 3]]);
  await hands.press('Ball');
  await hands.drag([[-4, 2]]);
  await app.run(4);
  await expect(stats).toHaveText(/^3 bodies/);

  await hands.drag(
    [
      [-4, 0],
      [-3.6, 0.8],
      [-3.2, 1.6],
      [-2.8, 2.4],
    ],
    { frames: 4 },
  );
  await app.frames(10);
  const { bodies } = await hands.present();
  expect(bodies.map(({ outline }) => Object.keys(outline)[0])).toEqual(['box', 'star', 'circle']);
  expect(Math.min(...bodies[2].velocity)).toBeGreaterThan(2);
});

test('drawing, ground, words, water and a shower', async ({ app, page }) => {
  const hands = await openSandbox(app, {});
  await hands.press('Pause', 'Draw', 'Slime');
  await expect(page.getByText('Draw a loop or a squiggle')).toBeVisible();
  await hands.drag([
    [-8, 2],
    [-6, 4],
    [-6, 2],
    [-8, 4],
    [-8, 2.1],
  ]);
  await hands.press('Ground', 'Line', 'Icy');
  await hands.drag([
    [-4, 1],
    [-1, 1.05],
  ]);
  await hands.press('Word');
  await page.getByLabel('Your word').fill('');
  await page.keyboard.type('Hi 5\n');
  await hands.press('Water', 'Fill');
  await hands.drag([
    [5, 0],
    [7, 1],
  ]);
  const drawn = await hands.saved();
  expect(drawn.bodies.map(({ material }) => material)).toEqual(['slime', 'slime', 'slime', 'slime']);
  expect(drawn.terrain.at(-1)).toMatchObject({ surface: 'icy', outline: { box: near(-2.5, 1) } });
  expect(drawn.water).toMatchObject([{ outline: { box: near(6, 0.5) } }]);

  await hands.press('Undo', 'Pour', 'Run');
  await hands.drag(
    [
      [6, 4],
      [6.1, 4],
    ],
    { frames: 45 },
  );
  expect((await hands.saved()).water[0].drops.length).toBeGreaterThan(40);
  await hands.press('Add', 'Shower');
  expect((await hands.saved()).bodies).toHaveLength(28);
});

test('pins, ties, slicing, inflating and erasing, with undo and redo', async ({ app, page }) => {
  const hands = await openSandbox(app, { gravity: [0, 0], bodies: [-6, -3, 0, 3, 6].map((x) => ball(x, 2)) });
  await hands.press('Pin');
  await hands.drag([[-6, 2]]);
  await hands.press('Motor');
  await hands.drag([[-3, 2]]);
  await hands.press('Tie');
  await hands.drag([
    [0, 5],
    [0, 2.3],
  ]);
  await hands.press('Spring');
  await hands.drag([
    [0, 1.7],
    [3, 1.7],
  ]);
  expect((await hands.saved()).joints.map(({ kind }) => kind)).toEqual(['hinge', 'motor', 'rope', 'spring']);

  await page.keyboard.press('KeyK');
  await hands.drag([
    [6, 4],
    [6.1, 0.5],
  ]);
  await hands.press('Inflate');
  await hands.drag(
    [
      [-6, 2],
      [-6, 2],
    ],
    { frames: 40 },
  );
  const inflated = await hands.saved();
  expect(inflated.bodies).toHaveLength(6);
  expect(inflated.bodies[0].inflation).toBeGreaterThan(2);

  await hands.press('Erase');
  await hands.drag([
    [-6, 1.5],
    [-2.5, 1.5],
  ]);
  expect((await hands.saved()).bodies).toHaveLength(4);
  await page.keyboard.press('Control+z');
  expect((await hands.saved()).bodies).toHaveLength(6);
  for (let edit = 0; edit < 6; edit++) await page.keyboard.press('Control+z');
  await expect(hands.button('Undo')).toBeDisabled();
  expect(await hands.saved()).toMatchObject({ bodies: { length: 5 }, joints: [] });
  await hands.press('Redo');
  expect((await hands.saved()).joints).toHaveLength(1);
  await app.frames(1);
});

test('select, move, turn, resize, tune, duplicate and delete', async ({ app, page }) => {
  const hands = await openSandbox(app, { bodies: [{ outline: { box: [-6, 0.52], width: 2, height: 1 } }] });
  await hands.press('Pause', 'Select');
  await hands.drag([
    [-6, 0.52],
    [-5, 2],
    [-4, 3],
  ]);
  await hands.aim();
  const reach = 16 / hands.camera.zoom;
  await hands.drag([
    [-4, 3.5 + 2.5 * reach],
    [-7, 3],
  ]);
  await hands.drag([
    [-3.5 + reach, 2 - reach],
    [-3.25 + 1.5 * reach, 1.5 - 1.5 * reach],
  ]);
  await page.getByLabel('Bounce').press('End');
  await page.getByLabel('Colour').selectOption('grape');
  const [width, height] = near(3, 1.5);
  const tuned = { outline: { box: near(-4, 3), width, height, angle: 90 }, restitution: 1, colour: 'grape' };
  expect((await hands.saved()).bodies).toMatchObject([tuned]);

  await hands.press('Duplicate');
  await hands.drag([
    [-8, 6],
    [1, 0.5],
  ]);
  await expect(page.getByRole('heading', { name: '2 things' })).toBeVisible();
  await app.look();
  await page.keyboard.press('Delete');
  expect((await hands.saved()).bodies).toEqual([]);
});

test('pause, single steps, slow motion, gravity and the X-ray', async ({ app, page }) => {
  const hands = await openSandbox(app, { gravity: [0, 0], bodies: [ball(-8, 3, { velocity: [6, 0] })] });
  const where = async () => (await hands.present()).bodies[0].outline.circle;
  await page.keyboard.press('Space');
  const [start] = await where();
  await app.frames(30);
  await hands.press('Step', 'Step');
  expect(await where()).toEqual(near(start + 0.2, 3));
  await hands.press('Slow', 'Run');
  await app.frames(40);
  expect(await where()).toEqual(near(start + 1.2, 3));

  await hands.press('Slow', 'World');
  await page.getByRole('slider', { name: 'Gravity' }).press('End');
  await hands.press('Close');
  await app.frames(15);
  expect((await where())[1]).toBeCloseTo(3 - 30 / 32, 1);

  const clip = { x: 500, y: 200, width: 4, height: 4 };
  const plain = await app.look({ clip });
  await hands.press('X-ray');
  expect((await app.look({ clip })).equals(plain)).toBe(false);
});

test('after a pan and a zoom, things land under the pointer', async ({ app, page }) => {
  const hands = await openSandbox(app, {
    bounds: [
      [-9, -1],
      [9, 8],
    ],
    gravity: [0, 0],
  });
  await page.mouse.move(300, 200);
  await page.mouse.wheel(0, -350);
  await page.mouse.down({ button: 'right' });
  await page.mouse.move(400, 260);
  await page.mouse.up({ button: 'right' });
  await app.frames(1);
  hands.view.zoom(Math.exp(0.5), 300, 200);
  hands.view.pan(100, 60);
  await hands.drag([[-3, 5]]);
  hands.view.fit();
  await hands.press('Show all');
  await hands.drag([[4, 2]]);
  expect((await hands.saved()).bodies.map(({ outline }) => outline.circle)).toEqual([near(-3, 5), near(4, 2)]);
});
