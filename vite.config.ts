import { defineConfig, type Plugin } from 'vitest/config';

const POLICY = "default-src 'self'; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; form-action 'none'";

/** Only the build gets the policy, since the development server injects its styles inline. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [{ tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY } }],
};

// `vite build` makes the game; `vite build --ssr` makes the package's library and its command.
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: [contentSecurityPolicy],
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
