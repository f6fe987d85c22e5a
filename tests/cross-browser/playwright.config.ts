import { defineConfig } from '@playwright/test';

// Playwright only runs these tests. The browsers are the system's own, which it cannot drive.
export default defineConfig({
  outputDir: '../../test-results/cross-browser',
  reporter: 'list',
  // The game runs in real time on a software renderer, so on a busy machine it goes in slow motion.
  timeout: 400_000,
  expect: { timeout: 40_000 },
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  projects: [{ name: 'Firefox' }, { name: 'WebKit' }],
});
