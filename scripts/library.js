// How the package's code is split into files, so that a user's bundler can leave out all that their page does not use.
// For that, `sideEffects` in package.json says that these files, like the simulation's sources, only define things.
import { parseSync, Visitor } from 'vite';
import { CLIPPER_PARTS } from './clipper.js';
import { LICENCES } from './licences.js';

/** The step's code stays in one file, where V8 sees its constants as constants. */
const ENGINE = /src[\\/](physics[\\/]|math[\\/](?!regions|index))/;

export const libraryBuild = {
  outDir: 'dist/node',
  target: 'node20',
  license: { fileName: LICENCES },
  rolldownOptions: {
    // A module goes in one file with those that the same entries use. The last three are entries only for that reason.
    input: {
      index: 'src/index.ts',
      pixi: 'src/pixi.ts',
      cli: 'src/cli/main.ts',
      world: 'src/library/index.ts',
      cloth: 'src/cloth/index.ts',
      simulation: 'src/simulation.ts',
    },
    preserveEntrySignatures: 'allow-extension',
    treeshake: { moduleSideEffects: false },
    output: {
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [
          { name: 'engine', test: ENGINE },
          { name: 'clipper', test: CLIPPER_PARTS },
        ],
      },
    },
  },
};

/** The sentence that the schema has for each key goes into docs/level.schema.json. The package never reads it. */
export const withoutDescriptions = {
  name: 'without-descriptions',
  transform: {
    filter: { id: /src[\\/]level[\\/]schema[\\/]/ },
    handler(code, id) {
      const sentences = [];
      new Visitor({
        CallExpression({ callee, arguments: [, sentence] }) {
          if (['described', 'optional'].includes(callee.name) && sentence?.type === 'Literal') sentences.push(sentence);
        },
      }).visit(parseSync(id, code).program);
      sentences.sort((a, b) => b.start - a.start);
      return sentences.reduce((text, { start, end }) => `${text.slice(0, start)}''${text.slice(end)}`, code);
    },
  },
};
