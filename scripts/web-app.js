// The Vite plugins that make the build a web app.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; form-action 'none'";

/** Only the build gets the policy, since the development server injects its styles inline. */
export const contentSecurityPolicy = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [{ tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY } }],
};

/** Writes the service worker, with the list of the files that were built and a hash of them. */
export const serviceWorker = {
  name: 'service-worker',
  apply: 'build',
  writeBundle({ dir }) {
    const files = readdirSync(dir, { recursive: true }).filter((file) => statSync(join(dir, file)).isFile());
    const hash = files.sort().reduce((sum, file) => sum.update(readFileSync(join(dir, file))), createHash('sha256'));
    const addresses = files.map((file) => (file === 'index.html' ? './' : file.replaceAll(sep, '/')));
    const facts = `const FILES = ${JSON.stringify(addresses)};\nconst VERSION = '${hash.digest('hex').slice(0, 16)}';\n`;
    writeFileSync(join(dir, 'service-worker.js'), facts + readFileSync(new URL('service-worker.js', import.meta.url)));
  },
};
