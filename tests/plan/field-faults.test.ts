import { expect, test } from 'vitest';
import { readAnyFile } from '../../src/files/any-file.ts';
import { writePlan } from '../../src/files/plan-file.ts';
import { drawingWarnings, warningsAbout } from '../../src/plan/drawing-warnings.ts';
import { fieldFaults, fieldWarnings } from '../../src/plan/field-faults.ts';
import { unknownFieldWarnings } from '../../src/text/unknown-fields.ts';
import { beam, cottage, knowing, sensor } from '../support/cottage.ts';
import { after } from '../support/homes.ts';

const reopened = (text) => readAnyFile(new TextEncoder().encode(text)).plan;
const withFront = (fields) => cottage().doors.map((door) => (door.id === 'front' ? { ...door, ...fields } : door));
const inHall = (kind, fields) => ({ sensors: [sensor(kind, 'hall', fields)] });
const inBed = knowing({ kind: 'ends-in', places: ['bed'] });

test.each([
  [/no door to open.*Front contact/, { doors: withFront({ kind: 'stairs' }), sensors: [beam('front', 'contact')] }],
  [/habit given for Front is ignored/, { doors: withFront({ kind: 'opening', habit: 'kept-shut' }) }],
  [/clearing time of Hall motion is negative/, inHall('motion', { clearsAfter: -5 })],
  [/no device "acme".*Hall motion/, inHall('motion', { device: 'acme' })],
  [/a presence sensor for Hall presence, but/, inHall('presence', { device: 'hue-motion' })],
  [/Hall mat to see a whole room/, inHall('presence', { device: 'pressure-mat' })],
  [/no glimpses or clearing time.*Hall/, inHall('occupancy', { glimpses: ['kitchen'], clearsAfter: 5 })],
  [/"from" is ignored for .*R0/, { ...inBed, requirements: [{ ...inBed.requirements[0], from: 'carer' }] }],
  [/A pet can set off Hall motion/, { ...inHall('motion', { glimpses: ['kitchen'] }), pets: ['kettle'] }],
  [
    /Hall motion and Bed presence share/,
    { sensors: [sensor('motion', 'hall', { entity: 'a' }), sensor('presence', 'bed', { entity: 'a' })] },
  ],
])('a field that makes no sense is kept, and named: %s', (sentence, changes) => {
  const plan = reopened(writePlan(cottage(changes)));
  expect(plan).toEqual(cottage(changes));
  expect(fieldWarnings(plan)).toEqual([expect.stringMatching(sentence)]);
  const [{ message, mend }] = fieldFaults(plan);
  expect(drawingWarnings(plan)).toContain(message);
  if (mend) expect(fieldWarnings(after(plan, mend.apply))).toEqual([]);
});

test('a key that is written twice is named, and the warning outlasts saving', () => {
  const text = writePlan(cottage(inHall('motion')));
  const plan = reopened(text.replace('"use": "optional"', '"use": "never", "\\u0075se": "optional"'));
  expect(unknownFieldWarnings(reopened(writePlan(plan)))).toEqual([
    'The file’s field "use" of "motion-hall" in "sensors" is written more than once. Only its last value was used, which could change the answer.',
  ]);
  expect(unknownFieldWarnings(reopened(text))).toEqual([]);
});

test('a warning about the chosen sensors calls each by its name in the whole plan', () => {
  const second = sensor('motion', 'hall', { id: 'second', clearsAfter: -1 });
  const plan = cottage({ sensors: [sensor('motion', 'hall'), second] });
  expect(warningsAbout(plan, ['second'])[0]).toMatch(/^The clearing time of Hall motion 2 is negative/);
});
