import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

/** The layers of `src/`, from the top. A folder may import from those in later rows, and from no others. */
const LAYERS = [
  ['app'],
  ['workspaces/design', 'workspaces/explain', 'workspaces/monitor', 'workspaces/classroom'],
  ['canvas'],
  ['ui'],
  ['store'],
  ['worker', 'cli', 'library'],
  ['files'],
  ['analysis'],
  ['monitor'],
  ['drawing'],
  ['sensing'],
  ['plan'],
  ['solver'],
  ['automata'],
  ['text'],
  ['collections'],
];

/** From this row down there is no page, so that the worker, the command line and the tests can share the code. */
const FIRST_WITHOUT_A_PAGE = LAYERS.findIndex((row) => row.includes('worker'));

const PAGE_PACKAGES = /^(react|lucide-react|zustand|idb)/;

const folderOf = (path) => LAYERS.flat().find((folder) => path.startsWith(`${folder}/`));
const depthOf = (path) => LAYERS.findIndex((row) => row.includes(folderOf(path)));

const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\.tsx?$/.test(path));

const imports = sources.flatMap((file) =>
  [...readFileSync(`src/${file}`, 'utf8').matchAll(/(?:from |import |import\()'([^']+)'/g)].map(([, name]) => ({
    file,
    name,
  })),
);

test('every source file is in a layer', () => {
  expect(sources.filter((file) => !folderOf(file))).toEqual([]);
});

test('imports go down the layers', () => {
  const inner = imports
    .filter(({ name }) => name.startsWith('.'))
    .map(({ file, name }) => ({ file, target: posix.join(posix.dirname(file), name) }))
    .filter(({ file, target }) => !target.startsWith('..') && folderOf(file) !== folderOf(target));
  expect(inner.length).toBeGreaterThan(100);
  expect(inner.filter(({ file, target }) => depthOf(target) <= depthOf(file))).toEqual([]);
});

test('the lower layers know nothing of the page', () => {
  expect(imports.filter(({ file, name }) => depthOf(file) >= FIRST_WITHOUT_A_PAGE && PAGE_PACKAGES.test(name))).toEqual(
    [],
  );
});
