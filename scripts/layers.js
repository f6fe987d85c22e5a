// The lint rule that holds the layering in docs/architecture.md.
import { dirname, relative, resolve, sep } from 'node:path';

/** The folders that are deterministic and know no DOM. */
export const SIMULATION = ['math', 'physics', 'cloth', 'level', 'library', 'game', 'sandbox', 'learn'];

const MAY_IMPORT = {
  math: [],
  physics: ['math'],
  cloth: ['math'],
  level: ['math', 'physics'],
  library: ['math', 'physics', 'level'],
  game: ['math', 'physics', 'level'],
  sandbox: ['math', 'physics', 'level', 'game'],
  learn: ['math', 'physics', 'level'],
  render: SIMULATION,
  audio: ['game', 'sandbox'],
  input: ['game', 'sandbox'],
  ui: ['game', 'sandbox', 'level', 'cloth', 'learn'],
  app: [...SIMULATION, 'render', 'audio', 'input', 'ui'],
  cli: ['level', 'game'],
  'index.ts': ['cloth', 'library', 'simulation.ts'],
  'pixi.ts': ['render'],
  'simulation.ts': ['math', 'physics', 'level', 'game'],
};

const SOLE_IMPORTER = { 'pixi.js': 'render/', 'matter-js': 'physics/collision/terrain-index.ts' };

const SOURCE = resolve(import.meta.dirname, '../src');
const fromSource = (path) => relative(SOURCE, path).replaceAll(sep, '/');

function fault(file, specifier) {
  const importer = fromSource(file);
  if (!specifier.startsWith('.')) {
    const owner = SOLE_IMPORTER[specifier.split('/')[0]];
    return owner && !importer.startsWith(owner) ? `Only ${owner} may import ${specifier}.` : undefined;
  }
  const target = fromSource(resolve(dirname(file), specifier));
  const [from, to] = [importer, target].map((path) => path.split('/')[0]);
  if (from === to || to === '..') return undefined;
  if (!MAY_IMPORT[from]?.includes(to)) return `${from} may not import ${to}.`;
  return target === to || target.endsWith('/index.ts') ? undefined : `Import ${to} through its index.ts.`;
}

export const layers = {
  create: (context) => ({
    'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration'({ source }) {
      const message = typeof source?.value === 'string' && fault(context.filename, source.value);
      if (message) context.report({ node: source, message });
    },
  }),
};
