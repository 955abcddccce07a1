import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../src/files/limits.ts';
import { importSweetHome } from '../../../src/files/sweet-home/import-home.ts';
import { InputError } from '../../../src/text/input-error.ts';
import { changed, changesOf, expectPlanOrRefusal, imported } from '../../support/importing.ts';
import { COTTAGE, door, homeXml, outline, room, sweetHome, wall, zipOf } from '../../support/sweet-home.ts';

const holding = (xml) => zipOf({ 'Home.xml': xml });
const XML = homeXml(COTTAGE);
const BOX = [0, 0, 400, 400];

async function understated() {
  const bytes = Buffer.from(await holding(XML + ' '.repeat(1e6)));
  bytes.writeUInt32LE(100, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each([
  ['is empty', () => ''],
  ['not a Sweet Home 3D file', () => '{}'],
  ['it has no Home.xml', () => zipOf({ 'letter.txt': 'Dear all' })],
  ['cut short or damaged: its zip', async () => (await sweetHome(COTTAGE)).subarray(0, 500)],
  ['cannot be unpacked', understated],
  ['has a password', () => zipOf({ 'Home.xml': XML }, { password: 'word' })],
  ['unpacks to 21 MB, and the limit is 20 MB', () => holding(' '.repeat(LIMITS.homeXmlBytes + 1))],
  ['XML goes wrong on line', () => holding(XML.slice(0, 900))],
  ['XML goes wrong on line 1', () => holding('<!DOCTYPE home [<!ENTITY a "b">]><home name="&a;"/>')],
  ['nested too deeply', () => holding('<home>'.repeat(50_000))],
  ['more than 300,000 tags', () => holding(`<home>${'<a/>'.repeat(300_000)}</home>`)],
  ['holds a "window"', () => holding('<window/>')],
  ['"xEnd" "far", which is not a number', () => sweetHome([wall(0, 0, 'far', 0)])],
  ['has no rooms', () => sweetHome([wall(0, 0, 100, 0)])],
  ['5,001 rooms, and the limit is 5,000', () => sweetHome(Array(5001).fill(room('A', BOX)))],
  ['2,001 corners', () => sweetHome([outline('A', Array(2001).fill([0, 0]))])],
  ['on top of each other', () => sweetHome(Array(400).fill(room('A', BOX)))],
])('a file is refused with “%s”', async (words, make) => {
  const error = await imported(make()).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(words);
});

test('a file past the limit is refused unread', async () => {
  await expect(importSweetHome({ size: LIMITS.sweetHomeBytes + 1 })).rejects.toThrow('the limit is 300 MB');
});

test('encodings, line ends and a stored archive make no difference', async () => {
  const expected = await imported(holding(XML));
  const texts = [`\uFEFF${XML}`, XML.replaceAll('\n', '\r\n'), Buffer.from(`\uFEFF${XML}`, 'utf16le')];
  for (const text of [...texts, Buffer.from(XML, 'latin1')]) expect(await imported(holding(text))).toEqual(expected);
  expect(await imported(zipOf({ 'Home.xml': XML }, { level: 0, dataDescriptor: false }))).toEqual(expected);
});

const FUZZ = { seed: 1, numRuns: 80 };

test('a damaged archive gives a plan or a refusal', async () => {
  const bytes = await sweetHome(COTTAGE);
  await fc.assert(
    fc.asyncProperty(changesOf(fc.nat(255)), (changes) => expectPlanOrRefusal(changed(bytes, changes))),
    FUZZ,
  );
});

test('damaged XML gives a plan or a refusal', async () => {
  const odd = fc.constantFrom('', '0', '-1', '1e9', 'NaN', '1e-9', 'false', '__proto__', '<', '&', '\0', '399999');
  const changes = changesOf(fc.oneof(odd, fc.integer({ min: -300, max: 1200 }).map(String)));
  const property = fc.asyncProperty(changes, (list) => {
    const values = list.map(([at, value]) => [at * 2 + 1, value]);
    return expectPlanOrRefusal(
      holding(
        changed([...XML.split("'"), ''], values)
          .slice(0, -1)
          .join("'"),
      ),
    );
  });
  await fc.assert(property, FUZZ);
});

test('a scribble gives a plan or a refusal', async () => {
  const length = fc.integer({ min: 0, max: 40 }).map((steps) => steps * 20);
  const point = fc.tuple(length, length);
  const part = fc.oneof(
    fc.array(point, { maxLength: 7 }).map((corners) => outline('A', corners)),
    fc.tuple(point, point, fc.nat(2)).map(([a, b, arcExtent]) => wall(...a, ...b, { arcExtent })),
    fc.tuple(point, fc.nat(6)).map(([at, angle]) => door(...at, { angle })),
  );
  const parts = fc.array(part, { minLength: 5, maxLength: 25 });
  await fc.assert(
    fc.asyncProperty(parts, (list) => expectPlanOrRefusal(sweetHome(list))),
    FUZZ,
  );
});
