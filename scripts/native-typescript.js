// Lets Node import TypeScript, as it does by itself only from version 22.18. Give this file to `node --import`.
import { readFile } from 'node:fs/promises';
import { register } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isMainThread } from 'node:worker_threads';

// Node loads this file a second time, on a thread of its own, for the hook below.
if (isMainThread) register(import.meta.url);

export async function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context);
  const { transformWithOxc } = await import('vite');
  const { code, map } = await transformWithOxc(await readFile(new URL(url), 'utf8'), fileURLToPath(url));
  const sourceMap = `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;
  return { format: 'module', source: `${code}\n//# sourceMappingURL=${sourceMap}`, shortCircuit: true };
}
