// The packed package, used from outside the checkout. Build it first.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { installPacked } from '../../scenes/packed.ts';

const project = installPacked();
afterAll(project.remove);

const node = (path) => execFileSync(process.execPath, [path], { cwd: project.folder, encoding: 'utf8' });

test.each(project.snippets.filter(({ language }) => language === 'js'))(
  'the manual’s snippet under “$heading” prints what it says',
  ({ code }) => {
    const promised = [...code.matchAll(/\/\/ → (.*\n)/g)].map(([, line]) => line).join('');
    expect(promised).not.toBe('');
    expect(node(project.write('snippet.js', code))).toBe(promised);
  },
);

test('every page that the manual links to is in the package', () => {
  const docs = join(project.folder, 'node_modules/squidge/docs');
  const pages = [...readFileSync(join(docs, 'library.md'), 'utf8').matchAll(/]\(([\w./-]+)/g)].map(([, page]) => page);
  expect(pages).toContain('levels.md');
  expect(pages.filter((page) => !existsSync(join(docs, page)))).toEqual([]);
});

test('the Node example finds a throw', () => {
  expect(node('examples/node/main.js')).toMatch(/^The straight way is blocked by the wall.*\n.* goes in/);
});

test('a page that imports only createWorld ships at most 80 kB, gzipped', async () => {
  project.write(
    'page/index.html',
    `<script type="module">import { createWorld } from 'squidge'; window.world = createWorld();</script>`,
  );
  const { output } = await project.build('page', { write: false });
  const bytes = output.reduce((sum, file) => sum + gzipSync(file.code ?? file.source).length, 0);
  console.info(`A page with createWorld: ${bytes} bytes, gzipped`);
  expect(bytes).toBeLessThan(80_000);
});

/** As strict as a user can be. Only Pixi's own types, which are not ours to hold, are let off. */
function compile(code, { pixi = false } = {}) {
  const path = project.write('typed.ts', code);
  const options = { strict: true, noEmit: true, types: [], lib: ['lib.es2022.d.ts'], skipLibCheck: pixi };
  const program = ts.createProgram([path], {
    ...options,
    exactOptionalPropertyTypes: true,
    module: ts.ModuleKind.NodeNext,
  });
  return { program, source: program.getSourceFile(path) };
}

test('the types catch mistakes, and need nothing else installed', () => {
  const { program } = compile(`
    import { type Colour, createWorld, type Joint, type MaterialName, type SensorSpec, type WaterSpec } from 'squidge';
    const world = createWorld<{ score: number }>();
    const outline = { circle: [0, 3], radius: 0.5 } as const;
    const ball = world.addBody({ outline: { circle: [0, 3], radius: 0.5 }, material: 'jelly', data: { score: 1 } });
    ball.data.score--;
    const [colour, material]: [Colour | undefined, MaterialName] = [ball.colour, ball.material];
    world.addBody({ outline: ball.outline(), colour, material, id: ball.id, friction: ball.friction });
    world.addSensor({ outline } satisfies SensorSpec);
    world.addWater({ outline } satisfies WaterSpec);
    for (const contact of world.contacts()) if (!contact.b && !contact.rope) contact.terrain.outline();
    for (const cut of world.slice([0, 0], [1, 1])) if (cut.body) cut.pieces[0].applyImpulse([0, 1]);
    const rod: Joint<{ score: number }, 'rod'> = world.addJoint({ kind: 'rod', body: ball, at: [0, 0], to: [0, 1] });
    rod.set({ length: rod.length + rod.body.mass });
    for (const joint of world.joints) if (joint.kind === 'motor') joint.set({ speed: -joint.speed });
    // @ts-expect-error
    world.addJoint({ kind: 'weld', body: ball, at: [0, 0] }).set({ speed: 1 });
    // @ts-expect-error
    world.addJoint({ kind: 'weld', body: ball, at: [0, 0], strenght: 1 });
    // @ts-expect-error
    world.addBody({ outline }).data.score;
    // @ts-expect-error
    ball.friction = 0;
    world.addJoint({ kind: 'hinge', body: ball, at: ball.position, limits: [-10, 10], strength: 5 });
    // @ts-expect-error
    world.addBody({ outline, material: 'jely' });
    // @ts-expect-error
    world.addBody({ outline, fiction: 1 });
    // @ts-expect-error
    world.addBody({ outline, data: 'one' });
    // @ts-expect-error
    world.addJoint({ kind: 'rod', body: ball, at: [0, 0] });
    // @ts-expect-error
    ball.applyImpulse([1, 2, 3]);
    // @ts-expect-error
    ball.position = [0, 0];
  `);
  const faults = ts.getPreEmitDiagnostics(program);
  expect(faults.map(({ file, messageText }) => `${file?.fileName}: ${messageText.messageText ?? messageText}`)).toEqual(
    [],
  );
});

test('the public types are as pinned, and every export has a doc comment', async () => {
  const { program, source } = compile(`export * from 'squidge'; export * from 'squidge/pixi';`, { pixi: true });
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(source)).map(resolve);
  expect(exported.filter((each) => each.getDocumentationComment(checker).length === 0).map(({ name }) => name)).toEqual(
    [],
  );

  // With the exports goes every type of ours that they refer to. A list of words is written out.
  const printer = ts.createPrinter({ removeComments: true });
  const texts = new Map();
  const add = (symbol) => {
    const [declaration] = symbol.declarations ?? [];
    const file = declaration?.getSourceFile();
    if (!file?.fileName.includes('/squidge/') || ts.isTypeParameterDeclaration(declaration) || texts.has(symbol))
      return;
    const { types = [] } = checker.getDeclaredTypeOfSymbol(symbol);
    if (types.length > 0 && types.every((type) => type.isStringLiteral())) {
      return void texts.set(
        symbol,
        `type ${symbol.name} = ${types
          .map(({ value }) => `'${value}'`)
          .sort()
          .join(' | ')};`,
      );
    }
    texts.set(symbol, printer.printNode(ts.EmitHint.Unspecified, declaration, file).replace(/^export (declare )?/, ''));
    const visit = (child) => {
      const name = child.typeName ?? (ts.isExpressionWithTypeArguments(child) && child.expression);
      if (name) add(resolve(checker.getSymbolAtLocation(name)));
      ts.forEachChild(child, visit);
    };
    visit(declaration);
  };
  exported.forEach(add);
  const lines = [...texts].map(([symbol, text]) => (exported.includes(symbol) ? `export ${text}` : text));
  await expect(`${lines.sort().join('\n')}\n`).toMatchFileSnapshot('public-types.txt');
});
