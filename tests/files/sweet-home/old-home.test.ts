import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readJavaStream } from '../../../src/files/sweet-home/java-stream.ts';
import { InputError } from '../../../src/text/input-error.ts';
import { changed, changesOf, expectPlanOrRefusal, imported } from '../../support/importing.ts';
import { COTTAGE, sweetHome, zipOf } from '../../support/sweet-home.ts';

/** The fictional cottage, as Sweet Home 3D 7.0.2's own classes serialise it. */
const HOME = new Uint8Array(readFileSync(new URL('../../fixtures/sweet-home/cottage.ser', import.meta.url)));

const bytes = (...parts) =>
  Buffer.concat(parts.flat(9).map((part) => (typeof part === 'string' ? Buffer.from(part, 'hex') : part)));
const text = (words) => [words.length.toString(16).padStart(4, '0'), Buffer.from(words)];
const stream = (...parts) => bytes('aced0005', parts);
/** A serialisable class with no parent, whose fields all hold objects. */
const described = (name, ...fields) => [
  '72',
  text(name),
  '0000000000000001',
  '02',
  fields.length.toString(16).padStart(4, '0'),
  fields.map((field) => ['4c', text(field), '70']),
  '7870',
];
const handle = (number) => `71007e${number.toString(16).padStart(4, '0')}`;

test('a file with no Home.xml gives the plan that its Home.xml would', async () => {
  expect(await imported(zipOf({ Home: HOME }))).toEqual(await imported(sweetHome(COTTAGE)));
});

test('names are read in any script, with Java’s way of writing an emoji', () => {
  expect(readJavaStream(stream('74000c', '41', 'c3a9', 'e58da7', 'eda0bdedb88a'))).toBe('Aé卧😊');
});

test('a field named __proto__ is a field like any other', () => {
  const object = readJavaStream(stream('73', described('A', '__proto__'), '74', text('x')));
  expect([...object.fields]).toEqual([['__proto__', 'x']]);
});

test.each([
  ['does not begin as Sweet Home 3D writes it', () => 'serialised'],
  ['ends too soon', () => HOME.subarray(0, 3000)],
  ['its Home is no home', () => stream('73', described('java.lang.Runtime'))],
  ['refers to a part that it does not hold', () => stream(handle(7))],
  ['ends too soon', () => stream('75', described('[F'), '7fffffff')],
  ['more than 2,000,000 values', () => stream('75', described('[Z'), '7fffffff', Buffer.alloc(3e6))],
  ['nested too deeply', () => stream('73', described('A', 'next'), `73${handle(0)}`.repeat(100_000), '70')],
  ['unpacks to 21 MB', () => Buffer.alloc(20 * 2 ** 20 + 1)],
  // A list that wraps itself, and a group that holds itself.
  ['has no rooms', () => stream('73', described('Home', 'walls', 'c'), handle(1), handle(1))],
  [
    'has no rooms',
    () => stream('73', described('Home', 'walls', 'furniture'), '70', '75', described('[L'), '00000001', handle(1)),
  ],
])('an old file is refused with “%s”', async (words, make) => {
  const error = await imported(zipOf({ Home: make() })).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(words);
});

test('a damaged Home gives a plan or a refusal', async () => {
  const byte = fc.oneof(fc.nat(255), fc.integer({ min: 0x70, max: 0x7e }), fc.constantFrom(0, 255));
  const law = (changes) => expectPlanOrRefusal(zipOf({ Home: changed(HOME, changes) }, { level: 0 }));
  await fc.assert(fc.asyncProperty(changesOf(byte), law), { seed: 1, numRuns: 400 });
});
