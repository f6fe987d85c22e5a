// The Vite plugin that compiles the cloth's kernels to WebAssembly, so that no binary is kept in the repository.
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

const NAME = 'virtual:cloth-kernels';
const FOLDER = resolve(import.meta.dirname, '../src/cloth/kernels');

/** Warning 112 is about vectors that cross into JavaScript, which none does. */
const FLAGS = '-O3 --enable simd --runtime stub --importMemory --noAssert --use abort= --disableWarning 112';

async function compile() {
  const { main } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await main(['index.ts', '--baseDir', FOLDER, '-o', 'kernels.wasm', ...FLAGS.split(' ')], {
    writeFile: (_, contents) => void (binary = contents),
  });
  if (error) throw new Error(`The cloth's kernels do not compile.\n${stderr.toString() || error.message}`);
  return binary;
}

/** The module's default export is the binary in base 64, so that the library needs no file beside it and no await. */
export const clothKernels = {
  name: 'cloth-kernels',
  resolveId: (id) => (id === NAME ? `\0${NAME}` : undefined),
  async load(id) {
    if (id !== `\0${NAME}`) return undefined;
    for (const file of readdirSync(FOLDER)) this.addWatchFile(join(FOLDER, file));
    return `export default '${Buffer.from(await compile()).toString('base64')}';`;
  },
};
