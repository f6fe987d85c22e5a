// The package as a user has it: packed, and unpacked in a project outside the checkout. Build it first.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const CHECKOUT = fileURLToPath(new URL('../../', import.meta.url));

/** Only what the package declares is there to import, and Pixi if asked for. It is linked, so no network is needed. */
export function installPacked({ pixi = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'squidge-'));
  const manifest = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));
  // `npm pack` runs `prepare` even with --ignore-scripts, so it is given a copy that has no scripts.
  const staged = join(folder, 'staged');
  for (const top of new Set(manifest.files.map((path) => path.split('/')[0]))) {
    cpSync(join(CHECKOUT, top), join(staged, top), { recursive: true });
  }
  writeFileSync(join(staged, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const tarball = execSync('npm pack --offline --silent', { cwd: staged, encoding: 'utf8' }).trim();

  const installed = join(folder, 'node_modules', 'squidge');
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xzf', `../../staged/${tarball}`, '--strip-components=1'], { cwd: installed });
  for (const name of Object.keys({ ...manifest.dependencies, ...(pixi && manifest.peerDependencies) })) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(CHECKOUT, 'node_modules', name), link, 'junction');
  }
  cpSync(join(installed, 'examples'), join(folder, 'examples'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');

  return {
    folder,
    /** The blocks of code in the packed manual, each with its language and the heading above it. */
    snippets: readFileSync(join(installed, 'docs/library.md'), 'utf8')
      .split(/^#+ /m)
      .flatMap((section) =>
        [...section.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, code]) => {
          return { heading: section.split('\n')[0], language, code };
        }),
      ),
    write(path, text) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
      return join(folder, path);
    },
    /** Builds a folder that has an index.html, as a user's Vite would. */
    build: (path, options = {}) =>
      build({ root: join(folder, path), base: './', configFile: false, logLevel: 'silent', build: options }),
    remove: () => rmSync(folder, { recursive: true }),
  };
}
