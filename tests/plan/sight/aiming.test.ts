import { expect, test } from 'vitest';
import { leaningsOf } from '../../../src/analysis/leanings.ts';
import { planSvg } from '../../../src/files/plan-svg.ts';
import { shoppingList } from '../../../src/files/shopping-list.ts';
import { copyItems, paste } from '../../../src/plan/edits/clipboard.ts';
import { moveCorner } from '../../../src/plan/edits/corners.ts';
import { deleteItems } from '../../../src/plan/edits/delete.ts';
import { setDevice } from '../../../src/plan/edits/devices.ts';
import { mergeRooms } from '../../../src/plan/edits/merge.ts';
import { moveItems } from '../../../src/plan/edits/move.ts';
import { moveSensor, setCovers } from '../../../src/plan/edits/sensors.ts';
import { splitRoom } from '../../../src/plan/edits/split.ts';
import { resize } from '../../../src/plan/edits/walls.ts';
import { fieldWarnings } from '../../../src/plan/field-faults.ts';
import { meaningOf, wordingOf } from '../../../src/sensing/meaning.ts';
import { knowing, wishing } from '../../support/cottage.ts';
import { after, at, box } from '../../support/homes.ts';
import { eye, row } from './homes.ts';

const HALL = [{ kind: 'room', id: 'Hall' }];
const inCorner = eye('Hall', [3.9, 2.9], 315);
const acrossHall = { a: at(3, 0), b: at(3, 3) };

test.each([
  ['its room is moved', (plan) => moveItems(plan, 'ground', HALL, at(-2, 5)), at(1.9, 7.9)],
  ['its room grows', (plan) => resize(plan, 'Hall', 'y', 5), at(3.9, 4.9)],
  ['its room shrinks', (plan) => resize(plan, 'Hall', 'x', 2), at(1.9, 2.9)],
  ['its corner is dragged', (plan) => moveCorner(plan, 'Hall', 2, at(5, 4)), at(4.9, 3.9)],
  ['its room is split', (plan) => splitRoom(plan, 'Hall', acrossHall), at(3.9, 2.9)],
  ['its room is merged into another', (plan) => mergeRooms(plan, 'Kitchen', 'Hall'), at(3.9, 2.9)],
  ['its room is copied', (plan) => paste(plan, 'ground', copyItems(row(inCorner), HALL)), at(15.9, 2.9)],
  ['it covers one more room', (plan) => setCovers(plan, 'eye', ['Kitchen', 'Hall']), at(3.9, 2.9)],
  ['it is pushed through the far corner', (plan) => moveSensor(plan, 'eye', 'ground', at(5, -1)), at(3.9, 0.1)],
])('a sensor keeps to its corner and its direction when %s', (_, change, spot) => {
  const sensor = after(row(inCorner), change).sensors.at(-1);
  expect(sensor.facing).toBe(315);
  expect(Math.hypot(sensor.at.x - spot.x, sensor.at.y - spot.y)).toBeLessThan(0.08);
});

test.each([
  ['the room that it stands in is deleted', (plan) => deleteItems(plan, HALL)],
  ['it no longer covers that room', (plan) => setCovers(plan, 'eye', ['Kitchen'])],
  ['it becomes a mat', (plan) => setDevice(plan, 'eye', 'pressure-mat')],
  ['it is copied alone', (plan) => paste(plan, 'ground', copyItems(row(inCorner), [{ kind: 'sensor', id: 'eye' }]))],
])('a sensor loses its spot when %s', (_, change) => {
  const sensor = after(row({ ...inCorner, covers: ['Hall', 'Kitchen'] }), change).sensors.at(-1);
  expect([sensor.at, sensor.facing]).toEqual([undefined, undefined]);
});

test('a direction with no spot is kept, and said to be ignored', () => {
  expect(fieldWarnings(row({ ...inCorner, at: undefined })).join()).toMatch(/direction needs a spot.*Eye/);
});

const prying = eye('Hall', [0.1, 1.5], 90, { angle: 180 });

test('aiming never changes the meaning, and changes the wording only with what is seen amiss', () => {
  const [sound, turned, moved] = [inCorner, { ...inCorner, facing: 320 }, { ...prying, angle: undefined }].map((one) =>
    row(one),
  );
  expect(new Set([sound, turned, moved].map(meaningOf)).size).toBe(1);
  expect(wordingOf(turned)).toBe(wordingOf(sound));
  expect(wordingOf(moved)).not.toBe(wordingOf(sound));
});

const endsIn = (place) => ({ kind: 'ends-in', places: [place] });
const leanings = async (sensor, changes) =>
  (await leaningsOf(row(sensor, changes), ['eye'], {})).map(({ message }) => message);

test('a tick warns if a glimpse that is not recorded would take it away', async () => {
  const BROKEN = ['This does not hold as the sensors are placed: Eye sees into Kitchen.'];
  const secret = wishing('look-like', endsIn('Kitchen'), endsIn('Den'));
  for (const wish of [knowing(endsIn('Hall')), secret]) {
    expect(await leanings(inCorner, wish)).toEqual([]);
    expect(await leanings(prying, wish)).toEqual(BROKEN);
  }
  const zones = ['Desk', 'Sofa'].map((id, i) => ({ id, name: id, room: 'Den', polygon: box(9 + i, 0, 10 + i, 1) }));
  expect(await leanings(prying, { zones, ...wishing('look-like', endsIn('Desk'), endsIn('Sofa')) })).toEqual([]);
});

test('a tick warns if it needs a sensor that misses some of its room', async () => {
  const blind = eye('Hall', [2, 1.5], 270);
  expect(await leanings(blind, knowing(endsIn('Hall')))).toEqual([
    'This may not hold as the sensors are placed: Eye misses Hall-Kitchen and much of Hall.',
  ]);
  const zones = [{ id: 'Loo', name: 'Loo', room: 'Hall', polygon: box(3, 0, 4, 1) }];
  const [leaning] = await leanings(blind, { zones, ...wishing('never-certain', endsIn('Loo')) });
  expect(leaning).toMatch(/^Going out of view may give this away.*much of Loo/);
});

test('the shopping list says where a sensor goes, and a picture shows the cones of the chosen only', () => {
  const listOf = (sensor) => shoppingList(row(sensor), { selection: ['eye'], by: 'solver' }, [], new Map());
  expect(listOf(inCorner).items[0].setting).toContain('fix it in the bottom right corner, facing the top left.');
  expect(listOf(prying).warnings.join()).toContain('Eye sees into Kitchen');
  const pictureOf = (look) => planSvg(row(inCorner), 'ground', { sensors: new Map([['eye', look]]) });
  const cone = /<path d="M210.6 156.6L[^>]*opacity="0.14"/;
  expect(pictureOf('chosen')).toMatch(cone);
  expect(pictureOf('unused')).not.toMatch(cone);
});
