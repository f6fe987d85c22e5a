import { defineConfig } from '@playwright/test';
import { testLaunchOptions } from './find-browser.ts';

const port = Number(process.env.SQUIDGE_TEST_PORT ?? 4817);

export default defineConfig({
  outputDir: '../../test-results',
  reporter: 'list',
  timeout: 180_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  // Software rendering keeps more than one core busy for each.
  workers: 2,
  fullyParallel: true,
  projects: [
    { name: 'quick', grepInvert: /@long/ },
    { name: 'long', grep: /@long/ },
  ],
  use: { baseURL: `http://127.0.0.1:${port}/`, launchOptions: await testLaunchOptions() },
  webServer: { command: `npx vite preview --host 127.0.0.1 --port ${port} --strictPort`, cwd: '../..', port },
});
