import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { causeOf, FAILED, GOOD, type Host } from './host.ts';

export const DEFAULT_PORT = 4747;

const LOOPBACK = '127.0.0.1';

/** Serves the files that are in `root` now. sirv lists them once, so no path in a request ever reaches the disk. */
export function listen(root: string, port: number): Promise<Server> {
  const files = sirv(root, { etag: true, setHeaders: (response) => response.setHeader('Cache-Control', 'no-cache') });
  const server = createServer((request, response) => {
    if (request.method === 'GET' || request.method === 'HEAD') files(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  });
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, LOOPBACK, () => resolve(server));
  });
}

export async function serve(port: number, host: Host): Promise<number> {
  if (!existsSync(join(host.webRoot, 'index.html'))) {
    host.complain('squidge: the game is not built. Run npm run build.');
    return FAILED;
  }
  try {
    const address = (await listen(host.webRoot, port)).address() as AddressInfo;
    host.say(`Squidge is at http://${LOOPBACK}:${address.port}/ (Ctrl+C stops it)`);
    return GOOD;
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const fault = isTaken ? `port ${port} is already in use` : `cannot use port ${port}: ${causeOf(error)}`;
    host.complain(`squidge: ${fault}. Choose another with --port.`);
    return FAILED;
  }
}
