// The Vite plugin that turns src/learn/lesson.md into HTML: its TeX becomes MathML, and its quotes the source that they name.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { Marked } from 'marked';
import Prism from 'prismjs';
import loadLanguages from 'prismjs/components/index.js';
import temml from 'temml';
import { parseSync } from 'vite';

const NAME = 'virtual:lesson';
const SOURCE = resolve(import.meta.dirname, '../src');

/** Terms that have the colour of their arrows in the figures. */
const MACROS = {
  '\\speed': '\\class{velocity}{#1}',
  '\\move': '\\class{move}{#1}',
  '\\slope': '\\class{gradient}{#1}',
};

const readText = (path) => readFileSync(path, 'utf8');

/** A top-level function of a folder of `src`, with its doc comment. It is found by name alone, so its file may move. */
export function findFunction(folder, name) {
  const files = readdirSync(join(SOURCE, folder), { recursive: true }).filter((file) => file.endsWith('.ts'));
  const found = files.flatMap((file) => {
    const path = join(SOURCE, folder, file);
    const text = readText(path);
    if (!text.includes(name)) return [];
    const { program, comments } = parseSync(path, text);
    return program.body
      .map((statement) => ({ statement, inner: statement.declaration ?? statement }))
      .filter(({ inner }) => inner.type === 'FunctionDeclaration' && inner.id.name === name)
      .map(({ statement, inner }) => {
        const comment = comments.find(({ end }) => end === statement.start - 1);
        const heading = comment ? text.slice(comment.start, statement.start) : '';
        return {
          file: `src/${relative(SOURCE, path).replaceAll(sep, '/')}`,
          code: heading + text.slice(inner.start, inner.end),
        };
      });
  });
  if (found.length === 1) return found[0];
  const fault = found.length
    ? `is in ${found
        .map(({ file }) => file)
        .sort()
        .join(' and ')}`
    : `is not in src/${folder}`;
  throw new Error(
    `src/learn/lesson.md quotes the function ${name}, which ${fault}. Mend the quote, and the words round it.`,
  );
}

/** The page's content security policy forbids styles in attributes, and those of Temml only place accents. */
function mathML(tex) {
  const html = temml.renderToString(tex, { macros: { ...MACROS }, trust: true, throwOnError: true, wrap: 'none' });
  if (html.includes(' style=')) throw new Error(`src/learn/lesson.md has TeX that needs an inline style: ${tex}`);
  return html;
}

/** One equation a line, with its caption after a `%`. */
function equations(text) {
  const rows = text.split('\n').map((line) => {
    const [tex, caption] = line.split(' % ');
    return `<li data-caption="${caption}">${mathML(`\\displaystyle ${tex}`)}<span>${caption}</span></li>`;
  });
  return `<ul class="equations">${rows.join('')}</ul>`;
}

/** A folder, and then the names of functions in it. With a title, the quote is folded away under it. */
function quote(text, title, watch) {
  const [folder, ...names] = text.split(/\s+/);
  const functions = names.map((name) => findFunction(folder, name));
  const files = [...new Set(functions.map(({ file }) => file))];
  for (const file of files) watch(resolve(SOURCE, '..', file));
  const code = Prism.highlight(
    functions.map(({ code }) => code).join('\n\n'),
    Prism.languages.typescript,
    'typescript',
  );
  const listing = `<div class="listing"><p>${files.join(', ')}</p><pre tabindex="0"><code>${code}</code></pre></div>`;
  return title ? `<details><summary>${title}</summary>${listing}</details>` : listing;
}

const inlineMath = {
  name: 'math',
  level: 'inline',
  start: (text) => text.indexOf('$'),
  tokenizer(text) {
    const [raw, tex] = /^\$([^$]+)\$/.exec(text) ?? [];
    return raw ? { type: 'math', raw, tex } : undefined;
  },
  renderer: ({ tex }) => mathML(tex),
};

/** The lesson's sections. In one that has a `<!-- figure: name -->`, the words come before that, and the code after. */
export function compileLesson(watch = () => undefined) {
  loadLanguages(['typescript']);
  const code = ({ lang, text }) =>
    lang === 'math' ? equations(text) : quote(text, lang.replace(/^quote ?/, ''), watch);
  const marked = new Marked({ extensions: [inlineMath], renderer: { code } });
  const path = join(SOURCE, 'learn/lesson.md');
  watch(path);
  const [, ...sections] = readText(path).split(/^##? /m);
  return sections.map((section) => {
    const [title] = section.split('\n', 1);
    const [words, figure = '', code = ''] = section.slice(title.length).split(/<!-- figure: (\w+) -->/);
    return { title, figure, words: marked.parse(words), code: marked.parse(code) };
  });
}

export const lesson = {
  name: 'lesson',
  resolveId: (id) => (id === NAME ? `\0${NAME}` : undefined),
  load(id) {
    if (id !== `\0${NAME}`) return undefined;
    return `export default ${JSON.stringify(compileLesson((path) => this.addWatchFile(path)))};`;
  },
};
