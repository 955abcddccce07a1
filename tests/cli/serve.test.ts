import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { POLICY, serveEditor } from '../../src/cli/serve.ts';

const folder = mkdtempSync(join(tmpdir(), 'discreet-'));
const root = join(folder, 'web');
mkdirSync(join(root, 'assets'), { recursive: true });
writeFileSync(join(root, 'index.html'), 'editor');
writeFileSync(join(root, 'assets', 'solver 1.wasm'), 'code');
writeFileSync(join(folder, 'beside.txt'), 'not the editor');
symlinkSync(join(folder, 'beside.txt'), join(root, 'link.txt'));

const server = await serveEditor(root, 0);
const { address: host, port } = server.address();
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

async function ask(path, method = 'GET') {
  const response = await new Promise((resolve) => request({ host, port, path, method, agent: false }, resolve).end());
  return [response.statusCode, response.headers['content-type'], await text(response)];
}

test('serves the editor on the loopback address', async () => {
  expect(host).toBe('127.0.0.1');
  expect(await ask('/?from=link')).toEqual([200, 'text/html; charset=utf-8', 'editor']);
  expect(await ask('/assets/solver%201.wasm')).toEqual([200, 'application/wasm', 'code']);
});

test.each(['/../beside.txt', '/..%2fbeside.txt', '/link.txt', '/assets', '/index.html/x', '/%', '/missing.js'])(
  'gives out nothing at %s',
  async (path) => expect((await ask(path))[0]).toBe(404),
);

test('sends the policy that the manual asks other hosts to send', async () => {
  const { headers } = await fetch(`http://${host}:${port}/assets/solver%201.wasm`, { method: 'HEAD' });
  expect(headers.get('Content-Security-Policy')).toBe(POLICY);
  expect(readFileSync('docs/hosting.md', 'utf8')).toContain(`Content-Security-Policy: ${POLICY}\n`);
});

test('accepts no uploads', async () => expect((await ask('/', 'POST'))[0]).toBe(405));

test('says plainly that its port is taken', async () => {
  await expect(serveEditor(root, port)).rejects.toThrow(`Port ${port} is already in use. Choose another with --port.`);
});
