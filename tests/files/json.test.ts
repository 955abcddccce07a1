import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { parseJsonFile } from '../../src/files/json.ts';
import { released } from '../support/fixtures.ts';

const text = released('plan-1.json').trimEnd();
const reading = (json) => () => parseJsonFile(Buffer.from(json));

// Only V8 says where JSON goes wrong in the words that it does.
beforeEach(() => {
  const { parse } = JSON;
  vi.spyOn(JSON, 'parse').mockImplementation((json) => {
    try {
      return parse(json);
    } catch {
      throw new SyntaxError('JSON Parse error');
    }
  });
});
afterEach(() => vi.restoreAllMocks());

test.each([
  ['{\n"a": NaN\n}', 2],
  ['{\r\n"a": 1,\r\n}', 3],
  ['{\n"a": 1\n"b": 2\n}', 3],
  ['{\n// why\n"a": 1}', 2],
  ['{"a": "two\nlines"\n}', 1],
  ['{"a":\n[1, 2}', 2],
  ['{}\n\n{}', 3],
])('%j goes wrong on line %i, in any browser', (json, line) => {
  expect(reading(json)).toThrow(`goes wrong on line ${line}.`);
});

test('a stray sign is found on whichever line it is put', () => {
  const lines = text.split('\n');
  const law = (at) => {
    expect(reading(lines.with(at, `${lines[at]}?`).join('\n'))).toThrow(`on line ${at + 1}.`);
  };
  fc.assert(fc.property(fc.nat(lines.length - 1), law), { seed: 1 });
});

test('a file that stops anywhere is called cut short', () => {
  const law = (length) => {
    expect(reading(text.slice(0, length))).toThrow('cut short');
  };
  fc.assert(fc.property(fc.integer({ min: 1, max: text.length - 1 }), law), { seed: 1, numRuns: 500 });
});

test('damage deep in a nest of lists is still refused plainly', () => {
  expect(reading(`${'['.repeat(200_000)}?${']'.repeat(200_000)}`)).toThrow('The file is damaged');
});
