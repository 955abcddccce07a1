import { expect, test } from 'vitest';
import { readClipping } from '../../src/files/clipping-text.ts';
import { copyItems, paste } from '../../src/plan/edits/clipboard.ts';
import { mendDoubt } from '../../src/plan/edits/doubts.ts';
import { refsTo } from '../../src/plan/items.ts';
import { emptyPlan } from '../../src/plan/plan.ts';
import { importDoubts } from '../../src/plan/start.ts';
import { InputError } from '../../src/text/input-error.ts';
import { exampleNamed } from '../support/fixtures.ts';
import { after } from '../support/homes.ts';

const copied = copyItems(
  exampleNamed('bungalow'),
  ['hall', 'bedroom'].map((id) => ({ kind: 'room', id })),
);
const read = (text) => readClipping(text, emptyPlan(), 'ground');

test('a copy comes through text whole, and takes the prices of the plan that it is pasted in', () => {
  expect(read(JSON.stringify(copied))).toEqual(copied);
  const plan = after({ ...emptyPlan(), currency: 'JPY' }, (draft) => paste(draft, 'ground', copied));
  expect(plan.sensors.map(({ price }) => price > 1000)).toEqual([true, true, true]);
});

test('a guessed door is still a guess in the plan that it is pasted in, and mending it removes the copy', () => {
  const bungalow = exampleNamed('bungalow');
  const guess = (id, door) => ({
    id,
    message: 'Is this a door?',
    floor: bungalow.floors[0].id,
    at: door.at,
    item: { kind: 'door', id: door.id },
    mend: { kind: 'remove' },
  });
  const stays = bungalow.doors.find(({ id }) => id !== copied.doors[0].id);
  const doubted = { ...bungalow, doubts: [guess('goes', copied.doors[0]), guess('stays', stays)] };
  const clipping = read(JSON.stringify(copyItems(doubted, refsTo('room', copied.rooms))));
  const plan = after(emptyPlan(), (draft) => paste(draft, 'ground', clipping));
  expect(importDoubts(plan)).toEqual([{ ...guess(expect.any(String), plan.doors[0]), floor: 'ground' }]);
  expect(after(plan, (draft) => mendDoubt(draft, importDoubts(plan)[0].id)).doors).toEqual([]);
});

test('a numbered room keeps its name in a plan where that is free', () => {
  const numbered = { ...copied, rooms: copied.rooms.map((room, i) => ({ ...room, name: `Bedroom ${i + 1}` })) };
  const plan = after(emptyPlan(), (draft) => paste(draft, 'ground', numbered));
  expect(plan.rooms.map(({ name }) => name)).toEqual(['Bedroom 1', 'Bedroom 2']);
});

test.each([
  ['cut short', JSON.stringify(copied).slice(0, 200)],
  ['with a room of no corners', JSON.stringify({ ...copied, rooms: [{ ...copied.rooms[0], polygon: [] }] })],
  ['with a door to its own room', JSON.stringify({ ...copied, doors: [{ ...copied.doors[0], to: 'hall' }] })],
])('a copy %s is refused', (_, text) => {
  expect(() => read(text)).toThrow(InputError);
});
