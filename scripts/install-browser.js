// Makes sure that the browser tests have a browser: the machine's own, else Debian's, else Playwright's.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findBrowser } from './find-browser.js';

const run = (command) =>
  execSync(command, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });

if (!findBrowser()) {
  const rootOnDebian = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  run(rootOnDebian ? 'apt-get update && apt-get install -y chromium' : 'npx playwright install chromium');
}
