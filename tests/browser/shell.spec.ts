import { expect, test } from './fixture.ts';

test.use({ viewport: { width: 640, height: 400 } });

test('modes switch from anywhere, and Back and reload work', async ({ app, page }) => {
  await app.open('#/cloth');
  await page.getByRole('link', { name: 'Sandbox' }).click();
  await app.ready('sandbox');
  await page.reload();
  await app.ready('sandbox');
  await page.goBack();
  await app.ready('cloth');
  await expect(page.getByRole('link', { name: 'Cloth' })).toHaveAttribute('aria-current', 'page');
});

test('an unknown route gets a message and a way back', async ({ app, page }) => {
  await app.open('#/larder');
  await expect(page.getByRole('alert')).toContainText('Nothing here');
  await page.getByRole('link', { name: 'Home' }).click();
  await app.ready('title');
});
