import { defineConfig } from 'vitest/config';
import { clothKernels } from './scripts/kernels.js';
import { lesson } from './scripts/lesson.js';
import { LICENCES, sourceNotices } from './scripts/licences.js';
import { contentSecurityPolicy, serviceWorker } from './scripts/web-app.js';

// `vite build` makes the game; `vite build --ssr` makes the package's library and its command.
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: isSsrBuild ? [clothKernels] : [clothKernels, lesson, contentSecurityPolicy, sourceNotices, serviceWorker],
  publicDir: isSsrBuild ? false : 'assets/app',
  build: isSsrBuild
    ? {
        outDir: 'dist/node',
        target: 'node20',
        rolldownOptions: { input: { index: 'src/index.ts', cli: 'src/cli/main.ts' } },
      }
    : // The budget that matters, compressed script before the title, is held by a browser test.
      {
        outDir: 'dist/web',
        assetsInlineLimit: 0,
        license: { fileName: LICENCES },
        chunkSizeWarningLimit: 1000,
        // The simulation's files only define things. Saying so keeps what the title does not use, such as the solver, out of its script.
        rolldownOptions: {
          treeshake: {
            moduleSideEffects: [{ test: /src[\\/](level|game|sandbox)[\\/][\w\\/-]+\.ts$/, sideEffects: false }],
          },
        },
      },
  test: {
    include: ['tests/unit/**/*.test.ts'],
    testTimeout: 120_000,
    maxWorkers: '100%',
    // Files share their worker, so that the simulation is loaded and optimised once.
    isolate: false,
    unstubGlobals: true,
    restoreMocks: true,
    // Vitest turns each use of an import into a call of a getter, which halves the 2D solver's speed. So Node loads it itself.
    execArgv: ['--enable-source-maps', '--import', new URL('scripts/native-typescript.js', import.meta.url).href],
    server: { deps: { external: [/\/src\/(math|physics|level|game|sandbox)\/(?!.*(src|tests)\/).*\.ts$/] } },
    setupFiles: 'tests/unit/setup.ts',
  },
}));
