import { describe, expect, test } from 'vitest';
import { readAnyFile } from '../../src/files/any-file.ts';
import { readHandIn } from '../../src/files/exercises/hand-in-file.ts';
import { readSheet, unpackSheet } from '../../src/files/exercises/sheet-file.ts';
import {
  HAND_IN_MIGRATIONS,
  latestVersion,
  migrated,
  PLAN_MIGRATIONS,
  PROBLEM_MIGRATIONS,
  SHEET_MIGRATIONS,
  versionsOf,
} from '../../src/files/migrations.ts';
import { readPlan } from '../../src/files/plan-file.ts';
import { unpackPlan } from '../../src/files/share-link.ts';
import { released } from '../support/fixtures.ts';

describe('migrations', () => {
  const noting = (mark) => (stored) => ({ ...stored, steps: stored.steps + mark });
  const migrations = { 2: noting('a'), 3: noting('b') };

  test.each([
    [1, 'ab'],
    [2, 'b'],
    [3, ''],
  ])('take version %i through the later steps, in order', (version, steps) => {
    expect(migrated({ version, steps: '' }, migrations, 'plan')).toEqual({ version: 3, steps });
  });

  test.each([0, -1, 1.5, '1', null])('leave version %j, which never existed, to be refused', (version) => {
    expect(migrated({ version }, migrations, 'plan')).toEqual({ version });
    expect(() => readPlan({ ...JSON.parse(released('plan-1.json')), version })).toThrow('"version" must be');
  });

  test('refuse a later version as one that is yet to come', () => {
    expect(() => migrated({ version: 4 }, migrations, 'plan')).toThrow('needs a newer Discreet');
  });
});

const openFile = (name) => readAnyFile(Buffer.from(released(name)));

describe.each([
  ['plan file', PLAN_MIGRATIONS, (version) => openFile(`plan-${version}.json`)],
  ['link', PLAN_MIGRATIONS, (version) => unpackPlan(released(`link-${version}.txt`))],
  ['saved plan', PLAN_MIGRATIONS, (version) => readPlan(JSON.parse(released(`saved-${version}.json`)).record.plan)],
  ['problem file', PROBLEM_MIGRATIONS, (version) => openFile(`problem-${version}.json`)],
  ['sheet file', SHEET_MIGRATIONS, (version) => readSheet(JSON.parse(released(`sheet-${version}.json`)))],
  ['sheet’s link', SHEET_MIGRATIONS, (version) => unpackSheet(released(`sheet-link-${version}.txt`))],
  ['hand-in', HAND_IN_MIGRATIONS, (version) => readHandIn(JSON.parse(released(`hand-in-${version}.json`)))],
])('a %s', (_, migrations, openSample) => {
  test('has a sample of each earlier version, which runs every later step once', async () => {
    // The extra step stands for the next version, so that a reader which skips the list fails even while it is empty.
    const next = latestVersion(migrations) + 1;
    const earlier = versionsOf(migrations);
    expect(earlier).toEqual(Array.from({ length: next - 1 }, (_, at) => at + 1));
    const before = { ...migrations };
    const ran = [];
    for (const version of [...earlier.slice(1), next]) {
      migrations[version] = (stored) => {
        ran.push(version);
        if (version === next) throw new Error('Reached the next version');
        return before[version](stored);
      };
    }
    try {
      // The latest version needs its sample once it is released, and at the latest when another follows it.
      for (const version of earlier.length > 1 ? earlier.slice(0, -1) : earlier) {
        await expect(async () => openSample(version)).rejects.toThrow('Reached the next version');
        expect(ran.splice(0)).toEqual([...earlier.slice(version), next]);
      }
    } finally {
      delete Object.assign(migrations, before)[next];
    }
  });
});

describe('what version 1 stored opens whole', () => {
  const { format: _format, version: _version, images, ...stored } = JSON.parse(released('plan-1.json'));

  test('a plan file', () => {
    const opened = openFile('plan-1.json');
    expect(opened.plan).toEqual(stored);
    expect(Buffer.from(opened.images.get('scan').bytes).toString('base64')).toBe(images[0].base64);
  });

  test('a share link', async () => {
    const floors = stored.floors.map(({ id, name }) => ({ id, name }));
    expect((await unpackPlan(released('link-1.txt'))).plan).toEqual({ ...stored, floors });
  });

  test('a problem file', () => {
    const { format: _format, version: _version, ...problem } = JSON.parse(released('problem-1.json'));
    expect(openFile('problem-1.json').problem).toEqual(problem);
  });
});

test('what version 2 stored opens whole, as a file, a link and a saved plan', async () => {
  const { format: _format, version: _version, images: _images, ...stored } = JSON.parse(released('plan-2.json'));
  expect(openFile('plan-2.json').plan).toEqual(stored);
  expect((await unpackPlan(released('link-2.txt'))).plan).toEqual(stored);
  expect(readPlan(JSON.parse(released('saved-2.json')).record.plan).plan).toEqual(stored);
});
