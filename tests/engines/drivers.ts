// Playwright drives only its own builds of Firefox and WebKit, so Debian's are driven here, behind one small interface.
import { spawn } from 'node:child_process';
import { createServer } from 'node:net';
import { launch } from 'puppeteer-core';
import { vi } from 'vitest';
import { findCommand } from '../../scripts/find-browser.js';

type Point = { x: number; y: number };

export interface Driver {
  goto(address: string): Promise<unknown>;
  reload(): Promise<unknown>;
  /** Runs a function in the page. Its arguments and its result are JSON. */
  run(script: (...values: never[]) => unknown, ...values: unknown[]): Promise<unknown>;
  /** Presses the mouse at the first point, and lets go at the last. */
  press(...points: Point[]): Promise<unknown>;
  /** A line break stands for Enter. */
  type(text: string): Promise<unknown>;
  /** Answers the page's file input. */
  upload(path: string): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<unknown>;
}

const SIZE = { width: 1440, height: 900 };

export async function firefox(folder: string): Promise<Driver> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findCommand(['firefox-esr', 'firefox']),
    defaultViewport: SIZE,
    // Puppeteer turns most background requests off, and with no name lookups the rest go nowhere.
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'browser.download.folderList': 2,
      'browser.download.dir': folder,
      'browser.download.alwaysOpenPanel': false,
    },
  });
  const page = await browser.newPage();
  return {
    goto: (address) => page.goto(address),
    reload: () => page.reload(),
    run: (script, ...values) => page.evaluate(script, ...values),
    async press(first, ...rest) {
      await page.mouse.move(first.x, first.y);
      await page.mouse.down();
      for (const { x, y } of rest) await page.mouse.move(x, y, { steps: 3 });
      await page.mouse.up();
    },
    type: (text) => page.keyboard.type(text),
    upload: async (path) => (await page.waitForSelector('input[type=file]')).uploadFile(path),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** WebKitGTK's own small browser, which fetches nothing by itself. Under automation its window is a private one. */
export async function webkit(folder: string): Promise<Driver> {
  const port = await freePort();
  const screen = ['--auto-servernum', '--server-args=-screen 0 1600x1100x24'];
  const driver = spawn('xvfb-run', [...screen, 'dbus-run-session', 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, HOME: folder, TMPDIR: folder, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  });
  const stop = () => process.kill(-driver.pid);

  let root = `http://127.0.0.1:${port}`;
  async function send(method, path, body) {
    const response = await fetch(root + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
    return value;
  }
  const post = (path, body = {}) => send('POST', path, body);

  try {
    await vi.waitFor(() => send('GET', '/status'), { timeout: 60_000, interval: 200 });
    root += `/session/${(await post('/session', { capabilities: {} })).sessionId}`;
    await post('/window/rect', { ...SIZE, height: SIZE.height + 40 });
  } catch (error) {
    stop();
    throw error;
  }

  const act = (type, actions) => post('/actions', { actions: [{ id: type, type, actions }] });
  const moveTo = ({ x, y }) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  const stroke = (value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }));
  return {
    goto: (url) => post('/url', { url }),
    reload: () => post('/refresh'),
    run: (script, ...args) => post('/execute/sync', { script: `return (${script})(...arguments)`, args }),
    press: (first, ...rest) =>
      act('pointer', [
        moveTo(first),
        { type: 'pointerDown', button: 0 },
        ...rest.map(moveTo),
        { type: 'pointerUp', button: 0 },
      ]),
    type: (text) => act('key', [...text.replaceAll('\n', '\uE007')].flatMap(stroke)),
    async upload(text) {
      const [input] = Object.values(await post('/element', { using: 'css selector', value: 'input[type=file]' }));
      await post(`/element/${input}/value`, { text });
    },
    screenshot: async () => Buffer.from(await send('GET', '/screenshot'), 'base64'),
    close: () => send('DELETE', '').finally(stop),
  };
}
