// npm run bench [-- --full] [-- WORD]: the rows whose names hold WORD, and with --full the slow ones too.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { ROWS } from './rows.ts';

const options = { full: { type: 'boolean' }, row: { type: 'string' } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });

if (values.row) {
  const { met, result } = await ROWS.find(({ name }) => name === values.row).measure(values.full);
  console.log(`${result} | ${met ? 'yes' : 'NO'} | ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
} else {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
  console.log('| Work | Target | Median | Met | Peak memory |\n| --- | --- | --- | --- | --- |');
  for (const { name, target, slow } of ROWS) {
    if (positionals[0] ? !name.includes(positionals[0]) : slow && !values.full) continue;
    // A process for each row keeps its peak memory, and its compiled code, its own.
    const args = [process.argv[1], '--row', name, ...(values.full ? ['--full'] : [])];
    console.log(`| ${name} | ${target} | ${execFileSync(process.execPath, args, { encoding: 'utf8' }).trim()} |`);
  }
  // The rows that need a browser.
  const only = positionals[0] ? ['--grep', positionals[0], '--pass-with-no-tests'] : [];
  const playwright = ['node_modules/@playwright/test/cli.js', 'test', '--config', 'tests/bench', ...only];
  process.exitCode = spawnSync(process.execPath, playwright, { stdio: 'inherit' }).status;
}
