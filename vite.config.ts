import { defineConfig } from 'vitest/config';
import { clipperInModules } from './scripts/clipper.js';
import { clothKernels } from './scripts/kernels.js';
import { lesson } from './scripts/lesson.js';
import { LICENCES, sourceNotices } from './scripts/licences.js';
import { libraryBuild, withoutDescriptions } from './scripts/library.js';
import { stepwise } from './scripts/stepwise.js';
import { contentSecurityPolicy, serviceWorker } from './scripts/web-app.js';

// `vite build` makes the game; `vite build --ssr` makes the package's library and its command.
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: isSsrBuild
    ? [clothKernels, withoutDescriptions, clipperInModules]
    : [clothKernels, lesson, stepwise, contentSecurityPolicy, sourceNotices, serviceWorker],
  ssr: { noExternal: isSsrBuild ? ['clipper2-ts'] : [] },
  publicDir: isSsrBuild ? false : 'assets/app',
  build: isSsrBuild
    ? libraryBuild
    : // The budget that matters, compressed script before the title, is held by a browser test.
      {
        outDir: 'dist/web',
        assetsInlineLimit: 0,
        license: { fileName: LICENCES },
        chunkSizeWarningLimit: 1000,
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
    server: { deps: { external: [/\/src\/(math|physics|level|library|game|sandbox)\/(?!.*(src|tests)\/).*\.ts$/] } },
    setupFiles: 'tests/unit/setup.ts',
  },
}));
