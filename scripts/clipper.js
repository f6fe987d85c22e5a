// Clipper is published with TypeScript's namespaces, which a bundler must keep whole. The package has its own build of
// Clipper, in which those of the two files that the engine uses are modules, so that a page ships only what it calls.
import { readFileSync } from 'node:fs';

export const CLIPPER_PARTS = /clipper2-ts[\\/]dist[\\/](Core|Engine)\.js/;

/** The name and the body of each namespace. An enum is one too. */
const NAMESPACE = /^export var (\w+);\n\(function \(\1\) \{\n(.*?)^\}\)\(\1 \|\| \(\1 = \{\}\)\);$/gms;

function moduleOf(path, source, name) {
  const [, , body] = [...source.matchAll(NAMESPACE)].find((match) => match[1] === name);
  const siblings = [...source.matchAll(/^export (?:var|class) (\w+)/gm)].map(([, sibling]) => sibling);
  return [
    ...(source.match(/^import .*/gm) ?? []),
    `import { ${siblings.join(', ')} } from ${JSON.stringify(path)};`,
    body
      .replace(/^ {4}\w+\[\w+\["(\w+)"\] = (\d+)\].*/gm, 'export const $1 = $2;')
      .replace(new RegExp(`^ {4}${name}\\.(\\w+) = \\1;`, 'gm'), 'export { $1 };')
      .replace(new RegExp(`^ {4}${name}\\.(\\w+) =`, 'gm'), 'export const $1 ='),
  ].join('\n');
}

export const clipperInModules = {
  name: 'clipper-in-modules',
  enforce: 'pre',
  load: {
    filter: { id: CLIPPER_PARTS },
    handler(id) {
      const [path, namespace] = id.split('?namespace=');
      const source = readFileSync(path, 'utf8');
      if (namespace) return moduleOf(path, source, namespace);
      return source.replace(
        NAMESPACE,
        (_, name) => `import * as ${name} from ${JSON.stringify(`${path}?namespace=${name}`)};\nexport { ${name} };`,
      );
    },
  },
};
