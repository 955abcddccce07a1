// Makes sure that the tests can run an exported package's templates.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findJinjaPython } from './find-python.js';

if (!findJinjaPython()) {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) {
    console.error(
      'The tests need Python 3 with Jinja and PyYAML. On Debian: apt-get install python3-jinja2 python3-yaml',
    );
    process.exit(1);
  }
  execSync('apt-get update && apt-get install -y python3-jinja2 python3-yaml tzdata', {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}
