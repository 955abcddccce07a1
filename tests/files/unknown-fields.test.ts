import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readPlan, writePlan } from '../../src/files/plan-file.ts';
import { readProblem } from '../../src/files/problem-file.ts';
import { packPlan, unpackPlan } from '../../src/files/share-link.ts';
import { shoppingList } from '../../src/files/shopping-list.ts';
import { compile, read, solve, unknownFieldWarnings, writeProblem } from '../../src/library/index.ts';
import { examplePath, faultPath, problemPath, released } from '../support/fixtures.ts';
import { range } from '../support/random.ts';

const jsonAt = (path) => JSON.parse(readFileSync(path, 'utf8'));
const misspelt = () => read(readFileSync(faultPath('misspelt-field.json'))).plan;
const WARNING = expect.stringMatching(/field "Use" of ".+" in "sensors" is unknown.*Did you mean "use"\?/);

const objectsIn = (value) =>
  value && typeof value === 'object'
    ? [...(Array.isArray(value) ? [] : [value]), ...Object.values(value).flatMap(objectsIn)]
    : [];

test.each([
  ['plan', JSON.parse(released('plan-1.json')), (file) => readPlan(file).plan],
  ['problem', jsonAt(problemPath('myra-4')), readProblem],
])('a field is found in every object of a %s, and changes nothing else', (_, file, readFile) => {
  const before = readFile(file);
  const objects = objectsIn(file);
  for (const [at, object] of objects.entries()) object.remark = { at };
  const { unknownFields, ...rest } = readFile(file);
  expect(rest).toEqual(before);
  expect(unknownFields.map(({ value }) => JSON.parse(value).at).sort((a, b) => a - b)).toEqual(range(objects.length));
  expect(unknownFieldWarnings({ unknownFields })).toEqual([
    `The file’s field "remark" (and in ${objects.length - 1} more places) is unknown, and was ignored.`,
  ]);
});

test('our own files have none, and $schema is no fault', () => {
  for (const name of readdirSync(new URL('../../public/examples/', import.meta.url))) {
    const file = { $schema: 'plan.schema.json', ...jsonAt(examplePath(name.replace('.json', ''))) };
    expect(readPlan(file).plan).not.toHaveProperty('unknownFields');
  }
});

test.each([
  ['doors', 'one_way', 'oneWay'],
  ['doors', 'Landng', 'landing'],
  ['sensors', 'sue', 'use'],
  ['sensors', 'cost', 'price'],
  ['requirements', 'enable', 'enabled'],
  ['rooms', 'colour', undefined],
  ['rooms', 'constructor', undefined],
  ['rooms', '__proto__', undefined],
])('in %s, %s stands for %s', (list, name, likely) => {
  const file = jsonAt(examplePath('myra-4'));
  Object.defineProperty(file[list][0], name, { value: true, enumerable: true });
  const holder = expect.stringContaining(` in "${list}"`);
  expect(readPlan(file).plan.unknownFields).toEqual([{ name, holder, value: 'true', likely }]);
});

test('a likely slip is told first, however many other fields there are', () => {
  const file = { ...Object.fromEntries(range(100).map((at) => [`note${at}`, at])), ...jsonAt(examplePath('myra-4')) };
  file.goal = { spare: 1 };
  const warnings = unknownFieldWarnings(readPlan(file).plan);
  expect(warnings[0]).toMatch(/"spare" of "goal".*"spares"/);
  expect(warnings.at(-1)).toMatch(/^Also unknown.* and 66 others\.$/);
});

test('the field and its value outlast a file and a link, and reach the shopping list', async () => {
  const plan = misspelt();
  expect(plan.unknownFields).toMatchObject([{ name: 'Use', value: '"always"' }]);
  expect(read(writePlan(plan)).plan).toEqual(plan);
  expect((await unpackPlan(await packPlan(plan))).plan).toEqual(plan);
  expect(shoppingList(plan, { selection: [], by: 'solver' }, [], []).warnings).toContainEqual(WARNING);
});

test('a link warns of a long value without carrying it, and a value too deep to keep still opens', async () => {
  const deep = JSON.parse('['.repeat(100_000) + ']'.repeat(100_000));
  const { plan } = readPlan({ ...jsonAt(examplePath('myra-1')), scan: 'x'.repeat(5000), deep });
  expect(plan.unknownFields[0].value).toHaveLength(5002);
  expect((await unpackPlan(await packPlan(plan))).plan.unknownFields).toEqual([
    { name: 'scan', holder: '' },
    { name: 'deep', holder: '' },
  ]);
});

test('the library warns through read, compile and solve, and of a problem that a program made', async () => {
  const problem = compile(misspelt());
  expect((await solve(problem)).warnings).toEqual([WARNING]);
  expect((await solve(read(writeProblem(problem)).problem)).warnings).toEqual([WARNING]);
  const made = jsonAt(problemPath('myra-4'));
  made.sensors[0].Use = 'never';
  expect((await solve(made)).warnings).toEqual([WARNING]);
});
