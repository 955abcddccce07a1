import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJsonFile } from '../../src/files/json.ts';
import { readProblem, writeProblem } from '../../src/files/problem-file.ts';
import { learn } from '../../src/solver/learn/learn.ts';
import { prepare } from '../../src/solver/prepared.ts';
import { InputError } from '../../src/text/input-error.ts';
import { problemPath } from '../support/fixtures.ts';
import { range } from '../support/random.ts';

const TEXT = readFileSync(problemPath('myra-4'), 'utf8');

function edited(edit) {
  const file = JSON.parse(TEXT);
  edit(file);
  return file;
}

function setAt(file, path, value) {
  const keys = path.split('.');
  keys.slice(0, -1).reduce((holder, key) => holder[key], file)[keys.at(-1)] = value;
}

test('what is written reads back the same', () => {
  const problem = readProblem(JSON.parse(TEXT));
  expect(readProblem(JSON.parse(writeProblem(problem)))).toEqual(problem);
  expect(problem.sensors[0]).toMatchObject({ cost: 1, use: 'optional' });
});

test('takes a decimal comma, beside an unknown field', () => {
  const file = edited(({ sensors }) => Object.assign(sensors[0], { cost: '1,50', colour: 'red' }));
  expect(readProblem(file).sensors[0].cost).toBe(1.5);
});

test('ids such as __proto__ and constructor are ordinary', async () => {
  const renamed = TEXT.replaceAll('"study"', '"__proto__"').replaceAll('"pool"', '"constructor"');
  const { selection } = await learn(prepare(readProblem(JSON.parse(renamed))));
  expect(selection).toEqual(['__proto__', 'lounge', 'backyard', 'frontyard', 'constructor']);
});

test.each([
  ['', /is empty/],
  [' \r\n', /is empty/],
  [TEXT.slice(0, 500), /cut short/],
  ['{"a": "b', /cut short/],
  ['{\n"a": 1,\n}', /line 3/],
  ['PK\x03\x04', /zip archive/],
  ['<svg/>', /XML/],
  ['// Exported today\n{}', /a comment/],
  ['```json\n{}\n```', /a code fence/],
  ['rooms,doors', /not JSON/],
])('refuses bytes that are not JSON (%#)', (text, cause) => {
  expect(() => parseJsonFile(Buffer.from(text))).toThrow(cause);
});

test('refuses a file of over 50 MB', () => {
  expect(() => parseJsonFile(new Uint8Array(50 * 2 ** 20 + 1))).toThrow('The file is 51 MB, and the limit is 50 MB.');
});

const chain = range(20_001).map((at) => ({ from: `${at}`, on: 'else', to: `${at}` }));

test.each([
  ['version', 2, /version 2.*newer/],
  ['world', undefined, /"world" is missing/],
  ['world.start', 'attic', /"start".*"attic"/],
  ['world.vertices.8', 'study', /vertex id "study" is used twice/],
  ['world.edges.0.to', 'attic', /edge "bedroom>study".*"attic"/],
  ['world.edges.0.events', ['bang'], /"bang".*no sensor/],
  ['world.edges.0.id', '', /"world.edges\[0\].id" must not be empty/],
  ['sensors.0.events.2', 'pool+', /"pool\+" belongs to two sensors/],
  ['sensors.1.cost', -1, /"cost" of "study" in "sensors" must not be negative/],
  ['sensors.1.cost', 1.005, /"study".*two decimals/],
  ['sensors.1.cost', 'cheap', /"study".*number/],
  ['sensors.1.cost', 1e7, /at most 1,000,000/],
  ['sensors.1.use', 'maybe', /"optional", "always", "never" or "given", but it is "maybe"/],
  ['constraints.0.kind', 'discriminat', /"kind" of "k1".*"discriminat"/],
  ['constraints.0.b', 'nap', /"k1".*"nap"/],
  ['constraints.1.id', 'k1', /"k1" is used twice/],
  ['itineraries.0.transitions.0.on', ['leap'], /edge "leap"/],
  ['itineraries.0.transitions.0.on', 'els', /list of edge ids or "else"/],
  ['itineraries.0.transitions', ['x', 'y'].map((to) => ({ from: 'q', on: 'else', to })), /two transitions from "q"/],
  ['itineraries.0.transitions', chain, /limit is 20,000/],
  ['world.vertices', Array(200_001).fill('v'), /200,001 vertices/],
  ['sensors', Array(5001).fill(0), /5,001 sensors/],
])('names the cause when %s is wrong (%#)', (path, value, cause) => {
  const read = () => readProblem(edited((file) => setAt(file, path, value)));
  expect(read).toThrow(InputError);
  expect(read).toThrow(cause);
});

const pathsIn = (value) =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]) => [key, ...pathsIn(inner).map((path) => `${key}.${path}`)])
    : [];

test('a mutated file is solved or refused, and nothing else', async () => {
  const odd = fc.constantFrom(undefined, null, '', 'study', 'else', '__proto__', 0, -1, 1e308, [], ['pool+'], {});
  const byField = fc
    .tuple(fc.constantFrom(...pathsIn(JSON.parse(TEXT))), odd)
    .map(([path, value]) => Buffer.from(JSON.stringify(edited((file) => setAt(file, path, value)))));
  const byByte = fc.tuple(fc.nat(TEXT.length - 1), fc.nat(255)).map(([at, byte]) => Buffer.from(TEXT).with(at, byte));
  const outcomes = new Set();
  const law = async (bytes) => {
    try {
      outcomes.add((await learn(prepare(readProblem(parseJsonFile(bytes))))).status);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      outcomes.add('refused');
    }
  };
  await fc.assert(fc.asyncProperty(fc.noBias(fc.oneof(byField, byByte)), law), { seed: 7, numRuns: 600 });
  expect([...outcomes]).toEqual(expect.arrayContaining(['optimal', 'refused']));
});
