import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answerPlan } from '../../src/analysis/answer-plan.ts';
import { readAnyFile } from '../../src/files/any-file.ts';
import { readPlan, writePlan } from '../../src/files/plan-file.ts';
import { packPlan, unpackPlan } from '../../src/files/share-link.ts';
import { InputError } from '../../src/text/input-error.ts';
import { idealHome, released } from '../support/fixtures.ts';
import { conditions, homes } from '../support/random-plans.ts';

const flat = idealHome('flat');

test('saving and opening changes nothing', () => {
  const law = (home, condition, name) => {
    const plan = { ...home, name, routines: [...home.routines, { id: '__proto__', name, condition }] };
    expect(readAnyFile(Buffer.from(writePlan(plan))).plan).toEqual(plan);
  };
  fc.assert(fc.property(homes, conditions, fc.string({ unit: 'binary' }), law), { seed: 2, numRuns: 100 });
});

const nested = (depth) =>
  Array.from({ length: depth }).reduce((part) => ({ kind: 'not', part }), { kind: 'stays-put' });

test.each([
  [(plan) => Object.assign(plan, { version: 99 }), 'version 99, and needs a newer Discreet'],
  [(plan) => plan.rooms.push(plan.rooms[0]), 'The room id "bedroom" is used twice.'],
  [(plan) => plan.rooms.pop(), 'The door "balcony-living" refers to the room "balcony", which does not exist.'],
  [(plan) => plan.doors.pop(), 'The sensor "outside-hall-beam" refers to the door "outside-hall"'],
  [(plan) => Object.assign(plan, { start: 'loft' }), '"start" refers to the room or zone "loft"'],
  [(plan) => Object.assign(plan.sensors[0], { price: -1 }), '"price" of "bedroom" in "sensors" must not be negative'],
  [(plan) => Object.assign(plan.requirements[0], { kind: 'recognize' }), /"kind" of "know-bed".*"recognize"/],
  [(plan) => Object.assign(plan.routines[1].condition, { kind: 'entres' }), /"condition.kind" of "meal".*"entres"/],
  [(plan) => Object.assign(plan.routines[0], { condition: nested(50) }), '"out-of-bed" is nested more than 50 deep'],
  [(plan) => Object.assign(plan.routines[0], { condition: nested(100_000) }), 'nested more than 50 deep'],
  [(plan) => Object.assign(plan, { rooms: Array(5001).fill(0) }), 'has 5,001 rooms, and the limit is 5,000'],
])('a faulty plan is refused with its cause (%#)', (damage, message) => {
  const value = JSON.parse(writePlan(flat));
  damage(value);
  expect(() => readPlan(value)).toThrow(message);
});

test('a plan whose requirement was broken by a deletion opens, and gets no selection', async () => {
  const { plan } = readPlan(JSON.parse(writePlan({ ...flat, routines: flat.routines.slice(1) })));
  expect(await answerPlan(plan, {})).toMatchObject({
    status: 'unready',
    cautions: [{ kind: 'broken', requirement: 'know-bed' }],
  });
});

async function expectAnswerOrRefusal(read) {
  const [opened] = await Promise.allSettled([Promise.resolve().then(read)]);
  if (opened.status === 'rejected') expect(opened.reason).toBeInstanceOf(InputError);
  else expect(await answerPlan(opened.value.plan, {})).toHaveProperty('status');
}

const pathsIn = (value) =>
  value && typeof value === 'object'
    ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])])
    : [];

test('a plan with any one field changed is answered or refused', async () => {
  const text = released('plan-1.json');
  const odd = fc.constantFrom(
    undefined,
    null,
    -1,
    1e308,
    0.5,
    '',
    'hall',
    'bed',
    'outside',
    '__proto__',
    [],
    {},
    [[]],
    true,
  );
  const law = (path, replacement) => {
    const value = JSON.parse(text);
    path.slice(0, -1).reduce((holder, key) => holder[key], value)[path.at(-1)] = replacement;
    return expectAnswerOrRefusal(() => readAnyFile(Buffer.from(JSON.stringify(value))));
  };
  await fc.assert(fc.asyncProperty(fc.noBias(fc.constantFrom(...pathsIn(JSON.parse(text)))), odd, law), {
    seed: 4,
    numRuns: 600,
  });
});

describe('a share link', () => {
  test('holds the plan, even with a full stop after it', async () => {
    const packed = await packPlan(flat);
    expect(packed).toMatch(/^[\w-]+$/);
    expect((await unpackPlan(`${packed}).`)).plan).toEqual(flat);
  });

  test('is refused when it is cut short', async () => {
    await expect(unpackPlan((await packPlan(flat)).slice(0, -40))).rejects.toThrow('cut short or damaged');
  });

  test('is refused when it unpacks to too much', async () => {
    const huge = deflateSync(Buffer.alloc(30_000_000, ' ')).toString('base64url');
    await expect(unpackPlan(huge)).rejects.toThrow('more than 20 MB');
  });

  test('with any stretch changed is answered or refused', async () => {
    const packed = await packPlan(flat);
    const law = (at, length, junk) =>
      expectAnswerOrRefusal(() => unpackPlan(packed.slice(0, at) + junk + packed.slice(at + length)));
    await fc.assert(fc.asyncProperty(fc.nat(packed.length), fc.nat(9), fc.string(), law), { seed: 8, numRuns: 200 });
  });
});

test('a file of millions of empty objects is refused before they are built', () => {
  expect(() => readAnyFile(Buffer.from(`[${'{},'.repeat(3_000_000)}{}]`))).toThrow(
    'more than 3,000,000 lists and objects',
  );
});

test('a plan that compares too many pairs of routines opens, and says so', async () => {
  const wide = { name: '', kind: 'tell-apart', routines: Array(100).fill('meal'), enabled: true };
  const requirements = Array.from({ length: 30 }, (_, at) => ({ ...wide, id: `k${at}` }));
  const { plan } = readPlan(JSON.parse(writePlan({ ...flat, requirements })));
  expect((await answerPlan(plan, {})).message).toContain('more than 100,000 pairs');
});
