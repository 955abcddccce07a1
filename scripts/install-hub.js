// Installs Home Assistant Core for `npm run test:hub`, in node_modules/.cache, on a Python of its own from conda-forge.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

const PYTHON = '3.14';
const REQUIREMENTS = 'tests/hub/requirements.txt';

const folder = resolve('node_modules/.cache/hub');
const [python, installed] = [`${folder}/bin/python`, `${folder}/installed.txt`];
const wanted = readFileSync(REQUIREMENTS, 'utf8');
const run = (program, ...args) => execFileSync(program, args, { stdio: 'inherit' });

if (!existsSync(python)) {
  try {
    run(
      'micromamba',
      'create',
      '-qy',
      '-p',
      folder,
      '--override-channels',
      '-c',
      'conda-forge',
      `python=${PYTHON}`,
      'pip',
    );
  } catch (error) {
    if (error.code !== 'ENOENT') throw error;
    console.error(`Home Assistant needs Python ${PYTHON}. Install micromamba, which fetches it, and try again.`);
    process.exit(1);
  }
}
if (!existsSync(installed) || readFileSync(installed, 'utf8') !== wanted) {
  run(python, '-m', 'pip', 'install', '--quiet', '--no-compile', '-r', REQUIREMENTS);
  writeFileSync(installed, wanted);
}
