import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

export const BUILD = fileURLToPath(new URL('../../dist/web/', import.meta.url));

const FOLDER = '/games/squidge';

/** Serves the build from a sub-folder. `files` has, by path, the pages and scripts to add or replace, or null for a 404. */
export async function serveBuild(files: Record<string, string | null> = {}) {
  const serve = sirv(BUILD, { dev: true });
  const server = createServer((request, response) => {
    // A sandboxed frame has no origin, so even its own scripts come from another.
    response.setHeader('access-control-allow-origin', '*');
    if (!request.url.startsWith(`${FOLDER}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(FOLDER.length);
    const text = files[request.url];
    if (text === undefined) return serve(request, response);
    const type = request.url.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(text === null ? 404 : 200, { 'content-type': type }).end(text);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    home: `http://127.0.0.1:${server.address().port}${FOLDER}/`,
    files,
    /** Puts up another version, with the title "New Squidge". Like a real one, it lacks a script of the old: the cloth's. */
    deploy() {
      const read = (file) => readFileSync(BUILD + file, 'utf8');
      const gone = `assets/${readdirSync(`${BUILD}assets`).find((name) => /^cloth-.*\.js$/.test(name))}`;
      files['/'] = (files['/'] ?? read('index.html')).replace('<title>', '<title>New ');
      files[`/${gone}`] = null;
      files['/service-worker.js'] = read('service-worker.js')
        .replace("VERSION = '", "VERSION = 'new-")
        .replace(`"${gone}",`, '');
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
