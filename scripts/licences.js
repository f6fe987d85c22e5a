// Adds to the notices that Vite gathers what a licence asks for beyond its own text.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const LICENCES = 'licences.txt';

function sourceOf(name) {
  const { repository } = JSON.parse(readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url)));
  return (repository.url ?? repository).replace(/^git\+|\.git$/g, '');
}

/** The Mozilla Public License, in section 3.2, has whoever passes on a built form say where its source is. */
export const sourceNotices = {
  name: 'source-notices',
  apply: 'build',
  writeBundle({ dir }) {
    const file = join(dir, LICENCES);
    const withSource = (heading, name, version) =>
      `${heading}\n\nSquidge uses ${name} ${version} unchanged. Its source code is at ${sourceOf(name)}, under the licence below.`;
    writeFileSync(file, readFileSync(file, 'utf8').replace(/^## (\S+) - (\S+) \(MPL-.*\)$/gm, withSource));
  },
};
