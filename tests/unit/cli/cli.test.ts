import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { run } from '../../../src/cli/run.ts';
import { listen } from '../../../src/cli/serve.ts';

const folder = mkdtempSync(join(tmpdir(), 'squidge-'));
const webRoot = join(folder, 'web');
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function squidge(...args) {
  const [out, errors, progress] = [[], [], []];
  const code = await run(args, {
    webRoot,
    say: (line) => out.push(line),
    complain: (line) => errors.push(line),
    showProgress: (line) => progress.push(line),
  });
  return { code, out, errors, progress };
}

const puzzle = (more = '') => `{
  // Roll off the edge.
  "format": 1,
  "terrain": [{ "outline": [[-5, -3], [7, -3], [7, 5], [5, 5], [5, -1.5], [3, -1.5], [3, 0], [-5, 0]] }],
  "hero": { "at": [0, 0.5] },
  "jar": { "at": [4, -1.5] },${more}
}`;

describe('check', () => {
  const won = file('won.json', puzzle('"solution": [[0, "right"], [70, ""]]'));
  const notWon = file('idle.json', puzzle('"solution": []'));
  const bad = file('bad.json', '{\n  "format": 1,\n  "terain": []\n}');

  test.each([
    [won, 0, /: ok, won in \d\.\d s$/],
    [file('scene.json', '{ "format": 1 }'), 0, /: ok, a scene with no goal$/],
    [notWon, 1, /: not won: after 10.0 s/],
    [file('unsolved.json', puzzle()), 1, /: not won: it has no solution/],
    [bad, 2, /: line 3, column 3: .*"terain"; did you mean "terrain"\?$/],
    [join(folder, 'missing.json'), 2, /: there is no such file$/],
    [folder, 2, /: this is a folder/],
  ])('gives one line and its exit code: %#', async (path, code, line) => {
    const result = await squidge('check', path);
    expect(result).toMatchObject({ code, out: [expect.stringMatching(line)], errors: [] });
    expect(result.out[0].startsWith(`${path}: `)).toBe(true);
  });

  test('goes on after a bad file, and the worst decides the code', async () => {
    const { code, out } = await squidge('check', bad, notWon, won);
    expect([code, out.length]).toEqual([2, 3]);
  });
});

describe('solve', () => {
  test('shows progress, adds only the solution, and then keeps it', async () => {
    const path = file('fresh.json', puzzle());
    const { code, progress } = await squidge('solve', path);
    expect([code, progress[0]]).toEqual([0, expect.stringContaining('met 0 of 1 goals')]);
    const solved = readFileSync(path, 'utf8');
    expect(solved.replace(/,\n {2}"solution": .*\]/s, '')).toBe(puzzle());
    expect((await squidge('check', path)).code).toBe(0);
    expect((await squidge('solve', path)).out[0]).toContain('kept');
    expect(readFileSync(path, 'utf8')).toBe(solved);
    expect(readdirSync(folder).filter((name) => name.includes('draft'))).toEqual([]);
  });

  test('renews a stale solution, in a file saved as UTF-16', async () => {
    const path = file('stale.json', Buffer.from(`\uFEFF${puzzle('"solution": [[0, "left"]]')}`, 'utf16le'));
    expect((await squidge('solve', path)).out[0]).toContain('solved');
    expect((await squidge('check', path)).code).toBe(0);
  });

  test('gives up in the time allowed, says where, and leaves the file alone', async () => {
    const text = puzzle('"cherries": [[0, 30]]');
    const path = file('hopeless.json', text);
    const { code, out } = await squidge('solve', '--seconds', '1', path);
    expect([code, out[0]]).toEqual([1, expect.stringContaining('made for cherries[0]')]);
    expect(readFileSync(path, 'utf8')).toBe(text);
  });
});

test.each([
  [['dance'], 'there is no command "dance"'],
  [['--prot', '80'], 'there is no option --prot'],
  [['--port'], '--port needs a whole number from 0 to 65535'],
  [['--port', '70000'], '--port needs a whole number'],
  [['check'], 'check needs at least one level file'],
  [['check', '--force', 'a.json'], 'no option --force for check'],
])('%j is refused in a line', async (args, message) => {
  expect(await squidge(...args)).toMatchObject({ code: 2, out: [], errors: [expect.stringContaining(message)] });
});

test('--help names each command', async () => {
  expect(await squidge('--help')).toMatchObject({ code: 0, out: [expect.stringMatching(/--port.*check.*solve/s)] });
});

describe('the server', () => {
  let server;
  beforeAll(async () => {
    mkdirSync(webRoot);
    file('web/index.html', 'the game');
    file('outside.txt', 'not the game');
    server = await listen(webRoot, 0);
  });
  afterAll(() => server.close());

  // `fetch` would tidy the path before sending it.
  const statusOf = (path) =>
    new Promise((resolve) => {
      get({ host: '127.0.0.1', port: server.address().port, path, agent: false }, (response) =>
        resolve(response.resume().statusCode),
      );
    });

  test('listens on loopback, and serves only the game', async () => {
    expect(server.address().address).toBe('127.0.0.1');
    const paths = ['/', '/index.html', '/../outside.txt', '/%2e%2e/outside.txt', '/%', '/nothing'];
    expect(await Promise.all(paths.map(statusOf))).toEqual([200, 200, 404, 404, 404, 404]);
  });

  test('says so when its port is taken', async () => {
    const { port } = server.address();
    expect(await squidge('--port', String(port))).toMatchObject({
      code: 1,
      errors: [`squidge: port ${port} is already in use. Choose another with --port.`],
    });
  });
});
