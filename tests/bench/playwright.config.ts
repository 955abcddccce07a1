import { defineConfig } from '@playwright/test';
import config from '../../playwright.config.ts';

/** The measurements that need a browser, one at a time. */
export default defineConfig({
  ...config,
  testDir: '.',
  workers: 1,
  timeout: 300_000,
  reporter: './rows-only.ts',
  webServer: config.webServer && { ...config.webServer, cwd: '../..' },
});
