import { fileURLToPath } from 'node:url';
import { build } from 'vite';

/** The busy scene and the engine as one script, whose value is the scene's hash. */
export async function busyScript() {
  const entry = fileURLToPath(new URL('busy.ts', import.meta.url));
  const lib = { entry, name: 'busy', formats: ['iife'] };
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, minify: false, lib },
  });
  return `${output[0].code}; busy.playAndHash();`;
}
