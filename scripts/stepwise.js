// The Vite plugin that lets the lesson stop the engine's step halfway. It compiles the files of the step a second time,
// with their loops as generators that yield the name of each function they have just called. The engine is untouched.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { normalizePath, parseSync, transformWithOxc, Visitor } from 'vite';

const NAME = 'virtual:stepwise';
const PHYSICS = resolve(import.meta.dirname, '../src/physics');

/** For each file, the functions that can be stopped. The first file is the entry. */
const LOOPS = {
  'step.ts': ['step', 'advance', 'solveIsland', 'restoreAreas'],
  'fluid/flow.ts': ['flow'],
};

const FILES = Object.keys(LOOPS);

function stepwiseSource(file) {
  const path = resolve(PHYSICS, file);
  const source = readFileSync(path, 'utf8');
  const { program } = parseSync(path, source);
  const edits = [];
  const textOf = ({ start, end }) => source.slice(start, end);

  for (const { source: from } of program.body.filter(({ type }) => type === 'ImportDeclaration')) {
    const target = resolve(dirname(path), from.value);
    const copied = FILES.find((each) => resolve(PHYSICS, each) === target);
    edits.push([from, JSON.stringify(copied ? `${NAME}/${FILES.indexOf(copied)}` : normalizePath(target))]);
  }

  const functions = program.body.map((statement) => statement.declaration ?? statement);
  for (const name of LOOPS[file]) {
    const loop = functions.find(({ type, id }) => type === 'FunctionDeclaration' && id.name === name);
    if (!loop) throw new Error(`scripts/stepwise.js lists the function ${name}, which is not in src/physics/${file}`);
    edits.push([loop.id, `*${name}`]);
    new Visitor({
      ExpressionStatement({ expression: call }) {
        if (call.callee?.type !== 'Identifier') return;
        const isLoop = Object.values(LOOPS).flat().includes(call.callee.name);
        edits.push([call, isLoop ? `yield* ${textOf(call)}` : `${textOf(call)}, yield '${call.callee.name}'`]);
      },
    }).visit({ ...program, body: [loop] });
  }
  edits.sort(([a], [b]) => b.start - a.start);
  return edits.reduce((text, [{ start, end }, put]) => text.slice(0, start) + put + text.slice(end), source);
}

export const stepwise = {
  name: 'stepwise',
  resolveId: (id) => (id.startsWith(NAME) ? `\0${id}` : undefined),
  async load(id) {
    if (!id.startsWith(`\0${NAME}`)) return undefined;
    const file = FILES[Number(id.split('/')[1] ?? 0)];
    this.addWatchFile(resolve(PHYSICS, file));
    return (await transformWithOxc(stepwiseSource(file), resolve(PHYSICS, file), { sourcemap: false })).code;
  },
};
