import { bodyOutline } from '../../src/level/index.ts';
import { boundingBox, contains } from '../../src/math/index.ts';
import { expect, test } from './fixture.ts';
import { ball, openSandbox } from './sandbox-hands.ts';

test.use({ viewport: { width: 960, height: 600 } });

const span = (ax, ay, bx, by) => [
  [ax, ay],
  [bx, by],
];

/** Runs in the page: a PNG of a blue L on nothing. */
function drawPicture() {
  const pen = Object.assign(document.createElement('canvas'), { width: 120, height: 120 }).getContext('2d');
  pen.fillStyle = '#0030ff';
  pen.fillRect(0, 0, 40, 120);
  pen.fillRect(0, 80, 120, 40);
  return pen.canvas.toDataURL().split(',')[1];
}

test('a picture becomes a jelly of its silhouette, which wears it and can be sliced', async ({ app, page }) => {
  const hands = await openSandbox(app, { gravity: [0, 0] });
  const choose = async (name, buffer) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), hands.press('Choose a picture')]);
    await chooser.setFiles({ name, mimeType: 'image/png', buffer });
  };
  await hands.press('Picture');
  await choose('broken.png', Buffer.from('not a picture'));
  await expect(page.getByRole('status')).toContainText('broken.png could not be made into jelly: it is damaged');
  await choose('l.png', Buffer.from(await page.evaluate(drawPicture), 'base64'));
  await expect(hands.button('Undo')).toBeEnabled();

  const { bodies, pictures } = await hands.saved();
  const outline = bodyOutline(bodies[0].outline);
  const [left, bottom, right, top] = boundingBox(outline);
  const [foot, notch] = span(right - 0.5, bottom + 0.5, right - 0.5, top - 0.5);
  expect([contains(outline, foot), contains(outline, notch)]).toEqual([true, false]);

  await hands.press('Slice');
  await hands.drag(span(left + 1.6, bottom - 1, left + 1.6, top + 1));
  expect((await hands.saved()).bodies.map(({ picture }) => picture.id)).toEqual([pictures[0].id, pictures[0].id]);
  await expect
    .poll(async () => {
      const [red, green, blue] = await page.evaluate(
        async ([data, [x, y]]) => {
          const image = Object.assign(new Image(), { src: data });
          await image.decode();
          const pen = new OffscreenCanvas(innerWidth, innerHeight).getContext('2d');
          pen.drawImage(image, 0, 0, innerWidth, innerHeight);
          return [...pen.getImageData(x, y, 1, 1).data];
        },
        [await app.picture(), hands.camera.toScreen(foot)],
      );
      return blue - Math.max(red, green);
    })
    .toBeGreaterThan(120);
});

test('a word in Cyrillic, with an accent and a mark, drops a jelly for each glyph', async ({ app, page }) => {
  const hands = await openSandbox(app, { gravity: [0, 0] });
  await hands.press('Word');
  await page.getByLabel('Your word').fill('Привет é!');
  await hands.press('Drop');
  expect((await hands.saved()).bodies).toHaveLength(8);
});

test('a snapped block is holed, reshaped, and copied to another scene and another tab', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const hands = await openSandbox(app, {});
  await hands.press('Pause', 'Snap', 'Draw', 'Block');
  await hands.drag(span(-2.1, 0.9, 1.9, 4.1));
  expect((await hands.saved()).bodies).toMatchObject([{ outline: { box: [0, 2.5], width: 4, height: 3 } }]);
  await hands.press('Snap', 'Hole');
  await hands.drag(span(-1, 2, 0, 3));
  await hands.press('Select');
  await hands.drag([[1, 2]]);
  await hands.press('Points');
  await hands.drag(span(2, 4, 3, 6));
  const [made] = (await hands.saved()).bodies;
  expect(boundingBox(made.outline)[3]).toBeCloseTo(6, 0);

  await page.keyboard.press('Control+c');
  await hands.press('Scenes', 'New', 'Paste');
  const copy = { outline: { length: made.outline.length }, holes: [{}], colour: made.colour };
  expect((await hands.saved()).bodies).toMatchObject([copy]);

  // A page that is loaded afresh has only the system's clipboard to go by.
  await page.reload();
  await app.ready('sandbox');
  await page.keyboard.press('Control+v');
  expect((await hands.saved()).bodies).toMatchObject([copy, copy]);
  await page.evaluate(() => navigator.clipboard.writeText('{ "format": 2, "bodys": [] }'));
  await page.keyboard.press('Control+v');
  await expect(page.getByRole('status')).toContainText(/could not be pasted.*did you mean "bodies"/);
});

test('the solver works on its own thread, can be stopped, and its way can be watched', async ({ app, page }) => {
  const hands = await openSandbox(app, {
    terrain: [
      { outline: { box: [0, -0.5], width: 20, height: 1 } },
      { outline: { box: [-2, 0.8], width: 6, height: 1.6 } },
      { outline: { box: [0, 6], width: 0.6, height: 10 } },
    ],
    hero: { at: [-2, 2.2] },
    jar: { at: [2, 0] },
  });
  // A puzzle's link opens ready to play.
  await page.keyboard.press('KeyP');
  const verdict = page.locator('.verdict');
  await hands.press('Puzzle', 'Can it be won?');
  await expect(verdict).toHaveText('Looking for a way to the jar…');
  expect(page.workers()).toHaveLength(1);
  await hands.press('Stop looking');
  await expect(verdict).toContainText('It found no way to the jar');
  await expect(page.getByText('The solver got this far')).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(0);

  await hands.press('Erase');
  await hands.drag([[0, 5]]);
  await expect(verdict).toBeEmpty();
  await hands.press('Can it be won?');
  await expect(verdict).toHaveText(/^Yes, in \d\.\d s\.$/, { timeout: 60_000 });
  await page.getByRole('button', { name: /^Par \d/ }).click();
  const saved = await hands.saved();
  expect([saved.par > 0, saved.solution]).toEqual([true, undefined]);
  await hands.press('Watch');
  await app.frames(2);
  await expect(page.locator('.hint-caption')).toBeVisible();

  await page.keyboard.press('KeyP');
  await hands.press('Puzzle', 'Keep as hint', 'Share');
  await app.open(await page.getByLabel('Link').inputValue());
  await page.keyboard.press('KeyH');
  await app.frames(2);
  await expect(page.locator('.hint-caption')).toContainText('Watch the ghost');
});

test('where there are no workers, the solver says so, and the editor goes on', async ({ app, page }) => {
  await page.addInitScript(() => void delete window.Worker);
  const hands = await openSandbox(app, { hero: { at: [-2, 1] }, jar: { at: [2, 0] } });
  await page.keyboard.press('KeyP');
  await hands.press('Puzzle', 'Can it be won?');
  await expect(page.getByRole('status')).toContainText('The solver could not run');
  await expect(hands.button('Can it be won?')).toBeVisible();
});

test('shortcuts go by what is printed on the keys', async ({ app, page }) => {
  const hands = await openSandbox(app, { bodies: [ball(0, 1)] });
  await expect(hands.button('Add')).toHaveAttribute('title', 'Add (A)');
  // On a French keyboard, the key in A's place types Q.
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.dispatchKeyEvent', { type: 'keyDown', code: 'KeyA', key: 'q' });
  await expect(hands.button('Add')).toHaveAttribute('title', 'Add (Q)');
});
