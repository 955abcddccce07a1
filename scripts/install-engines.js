// Makes sure that Firefox and WebKit can be driven: with what the machine has, or else with Debian's packages.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findCommand } from './find-browser.js';

const PACKAGES = {
  'firefox-esr': ['firefox-esr', 'firefox'],
  'webkit2gtk-driver': ['WebKitWebDriver'],
  xvfb: ['xvfb-run'],
  xauth: ['xauth'],
  'dbus-x11': ['dbus-launch'],
};

const missing = Object.keys(PACKAGES).filter((name) => !findCommand(PACKAGES[name]));

if (missing.length > 0) {
  const install = `apt-get install -y --no-install-recommends ${missing.join(' ')}`;
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) {
    console.error(`These tests need Linux, and more programs. On Debian, run as root:\n  ${install}`);
    process.exit(1);
  }
  execSync(`apt-get update && ${install}`, {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}
