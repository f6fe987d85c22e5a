import { expect, test } from '@playwright/test';
import { busyScript } from '../scenes/bundle.ts';
import { PINNED_HASH } from '../scenes/busy.ts';

test('the busy scene has its pinned hash in Chromium', async ({ page }) => {
  expect(await page.evaluate(await busyScript())).toBe(PINNED_HASH);
});
