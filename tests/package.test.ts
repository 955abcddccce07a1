import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { examplePath } from './support/fixtures.ts';
import { asPng, drawFlat, flatOf } from './support/floor-picture.ts';
import { COTTAGE, sweetHome } from './support/sweet-home.ts';

const checkout = fileURLToPath(new URL('..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'discreet-package-'));
const [source, user] = [join(folder, 'source'), join(folder, 'user')];
const bin = join(user, 'node_modules/.bin/discreet');
const env = { ...process.env, NODE_ENV: 'production' };
const run = async (cwd, command, ...args) => (await promisify(execFile)(command, args, { cwd, env })).stdout;

// Packing builds afresh, so it happens in a copy and leaves the checkout's own build alone.
beforeAll(async () => {
  const filter = (path) => !['node_modules', 'dist', '.git', 'test-results'].includes(basename(path));
  cpSync(checkout, source, { recursive: true, filter });
  symlinkSync(join(checkout, 'node_modules'), join(source, 'node_modules'));
  await run(source, 'npm', 'pack', '--ignore-scripts=false', '--pack-destination', folder);
  mkdirSync(user);
  writeFileSync(join(user, 'package.json'), '{ "type": "module" }');
  const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'));
  await run(user, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', join(folder, tarball));
}, 600_000);

afterAll(() => rmSync(folder, { recursive: true }));

test('the installed command solves a plan', async () => {
  expect(JSON.parse(await run(user, bin, 'solve', examplePath('myra-4'), '--json'))).toMatchObject({
    status: 'optimal',
    cost: 5,
  });
});

test('the installed command imports a Sweet Home 3D file', async () => {
  writeFileSync(join(user, 'cottage.sh3d'), await sweetHome(COTTAGE));
  expect(JSON.parse(await run(user, bin, 'import', 'cottage.sh3d')).rooms).toHaveLength(7);
});

test('a program imports a picture, and reads the file that it gets', async () => {
  writeFileSync(join(user, 'flat.png'), asPng(drawFlat(flatOf(2))));
  const program = `
    import { readFileSync } from 'node:fs';
    import { importPicture, read } from 'discreet-sensors';
    const { plan, file, doubts } = await importPicture(readFileSync('flat.png'), { name: 'Flat' });
    console.log(JSON.stringify([plan.name, plan.rooms.length, read(file).images.size, doubts.length]));`;
  expect(JSON.parse(await run(user, 'node', '--input-type=module', '-e', program))).toEqual(['Flat', 5, 1, 10]);
});

test('the installed command serves the editor', async () => {
  const server = spawn(bin, ['serve', '--port', '0']);
  try {
    const [address] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
    const page = await (await fetch(address)).text();
    const script = await fetch(new URL(/<script type="module".*? src="(.*?)"/.exec(page)[1], address));
    expect(script.headers.get('Content-Type')).toContain('javascript');
  } finally {
    server.kill();
  }
});

test('a program uses the library and the schemas', async () => {
  const program = `
    import { readFileSync } from 'node:fs';
    import { createRequire } from 'node:module';
    import { check, compile, InputError, read, solve } from 'discreet-sensors';
    const problem = compile(read(readFileSync(process.argv[1])).plan);
    console.log(JSON.stringify({
      solution: await solve(problem, { spares: 1 }),
      verdicts: await check(problem, []),
      isRefused: await check(problem, ['attic']).catch((error) => error instanceof InputError),
      schema: createRequire(import.meta.url)('discreet-sensors/schemas/problem.schema.json').title,
    }));`;
  expect(JSON.parse(await run(user, 'node', '--input-type=module', '-e', program, examplePath('myra-1')))).toEqual({
    solution: { status: 'optimal', selection: ['study', 'kitchen', 'bedroom', 'bathroom'], cost: 4, warnings: [] },
    verdicts: [{ id: 'know-crossword:1', holds: false, witness: { a: ['bedroom-study:forth'], b: [] } }],
    isRefused: true,
    schema: 'Discreet problem file',
  });
});

test('the library’s types catch a misuse and let a right use through', async () => {
  const typeCheck = (body) => {
    const program = `import { solve, type ProblemInput } from 'discreet-sensors';
      export async function cost(problem: ProblemInput) { const result = await solve(problem); return ${body}; }`;
    writeFileSync(join(user, 'program.ts'), program);
    return run(
      user,
      join(checkout, 'node_modules/.bin/tsc'),
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      'program.ts',
    );
  };
  await expect(typeCheck("result.status === 'optimal' ? result.cost : null")).resolves.toBe('');
  await expect(typeCheck('result.cost')).rejects.toMatchObject({
    stdout: expect.stringContaining("Property 'cost' does not exist"),
  });
});
