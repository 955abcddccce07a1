import { defineConfig } from '@playwright/test';
import config from '../../playwright.config.ts';

/** The measurements that need a browser, one at a time. */
export default defineConfig({
  ...config,
  testDir: '.',
  workers: 1,
  webServer: config.webServer && { ...config.webServer, cwd: '../..' },
});
