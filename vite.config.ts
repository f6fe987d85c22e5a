import { defineConfig } from 'vitest/config';

// `vite build` makes the game; `vite build --ssr` makes the package's library and its command.
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  publicDir: false,
  build: isSsrBuild
    ? {
        outDir: 'dist/node',
        target: 'node20',
        rolldownOptions: { input: { index: 'src/index.ts', cli: 'src/cli/main.ts' } },
      }
    : { outDir: 'dist/web', assetsInlineLimit: 0 },
  test: {
    include: ['tests/unit/**/*.test.ts'],
    testTimeout: 120_000,
  },
}));
