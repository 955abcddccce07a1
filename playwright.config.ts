import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/find-browser.js';

const PORT = Number(process.env.DISCREET_PORT ?? 4719);
/** Set DISCREET_URL to test an editor that is already being served. */
const servedAt = process.env.DISCREET_URL;

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '**/*.spec.ts',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    baseURL: servedAt ?? `http://127.0.0.1:${PORT}/`,
    viewport: { width: 1440, height: 900 },
    locale: 'en-GB',
    // Only the offline test wants the whole editor cached.
    serviceWorkers: 'block',
    actionTimeout: 20_000,
    launchOptions: { executablePath: findBrowser() },
  },
  webServer: servedAt ? undefined : { command: `node dist/node/cli.js serve --port ${PORT}`, port: PORT },
});
