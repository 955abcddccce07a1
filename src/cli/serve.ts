import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { InputError } from '../text/input-error.ts';

export const HOST = '127.0.0.1';

/** Allows no other host. The page carries it in a tag, but a worker is bound only by the header on its own script. */
export const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const CONTENT_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.mjs', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.json', 'application/json'],
  ['.webmanifest', 'application/manifest+json'],
  ['.wasm', 'application/wasm'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
]);

/** Serves the files under `root` to this machine alone. Port 0 takes any free port. */
export async function serveEditor(root: string, port: number): Promise<Server> {
  if (!existsSync(join(root, 'index.html')))
    throw new InputError('The editor is not built. Run "npm run build" first.');
  const server = createServer((request, response) => {
    respond(root, request, response).catch(() => refuse(response, 404, 'Not found'));
  });
  return new Promise((resolve, reject) => {
    server.once('error', ({ code }: NodeJS.ErrnoException) => {
      const cause = code === 'EADDRINUSE' ? 'is already in use' : `cannot be opened (${code})`;
      reject(new InputError(`Port ${port} ${cause}. Choose another with --port.`));
    });
    server.listen(port, HOST, () => resolve(server));
  });
}

async function respond(root: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(response, 405, 'Method not allowed');
  const path = decodeURIComponent(new URL(request.url ?? '/', `http://${HOST}`).pathname);
  const file = fileAt(root, path === '/' ? ['index.html'] : path.split('/').slice(1));
  if (!file) return refuse(response, 404, 'Not found');
  const body = await readFile(file);
  response.writeHead(200, {
    'Content-Type': CONTENT_TYPES.get(extname(file)) ?? 'application/octet-stream',
    'Content-Length': body.length,
    'Cache-Control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
    'Content-Security-Policy': POLICY,
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(body);
}

/** Follows only names that each folder lists, and no links, so no spelling of a path can leave `root`. */
function fileAt(root: string, names: string[]): string | null {
  let path = root;
  for (const name of names) {
    const entry = readdirSync(path, { withFileTypes: true }).find((listed) => listed.name === name);
    if (!entry || entry.isSymbolicLink()) return null;
    path = join(path, name);
  }
  return path;
}

function refuse(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}
