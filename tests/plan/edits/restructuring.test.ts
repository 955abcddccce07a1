import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drawingFaults } from '../../../src/plan/drawing-faults.ts';
import { copyItems, paste } from '../../../src/plan/edits/clipboard.ts';
import { deleteItems } from '../../../src/plan/edits/delete.ts';
import { addFloor, deleteFloor } from '../../../src/plan/edits/floors.ts';
import { mergeRooms } from '../../../src/plan/edits/merge.ts';
import { addZone } from '../../../src/plan/edits/rooms.ts';
import { addRoutine } from '../../../src/plan/edits/routines.ts';
import { addAreaSensor, addDoorSensor } from '../../../src/plan/edits/sensors.ts';
import { halvingStroke, splitRoom } from '../../../src/plan/edits/split.ts';
import { areaOf } from '../../../src/plan/geometry/polygons.ts';
import { reachablePlaces } from '../../../src/plan/moves.ts';
import { after, at, box, homeOf, outlineOf, terrace } from '../../support/homes.ts';

const room = (id) => ({ kind: 'room', id });

const furnished = after(terrace(), (plan) => {
  addAreaSensor(plan, 'occupancy', [addZone(plan, 'Kitchen', box(7.2, 0, 8, 0.8), 'Fridge')]);
  addAreaSensor(plan, 'occupancy', ['Kitchen']);
  addAreaSensor(plan, 'occupancy', ['Kitchen', 'Den']);
  addDoorSensor(plan, 'beam', plan.doors[0].id);
  addRoutine(plan, 'Snack', { kind: 'enters', places: ['Kitchen'] });
});

/** The plan after an edit, and what the edit returned. */
function outcome(recipe, before = furnished) {
  let result: unknown;
  const plan = after(before, (draft) => {
    result = recipe(draft);
  });
  return [plan, result];
}

describe('deleting', () => {
  test('a room takes its zones, doors and idle sensors, says so, and leaves routines to break visibly', () => {
    const [plan, notes] = outcome((draft) => deleteItems(draft, [room('Kitchen')]));
    expect(notes).toEqual([
      'Deleted Kitchen, and with it 1 zone, 2 doors and 3 sensors.',
      'Mend "Snack", which named what is gone.',
    ]);
    expect(plan.sensors.map(({ covers }) => covers)).toEqual([['Den']]);
    expect(plan.routines).toBe(furnished.routines);
  });

  test('no other room is made the start in silence', () => {
    const [plan, notes] = outcome((draft) => deleteItems(draft, [room('Hall')]));
    expect([plan.start, notes.at(-1)]).toEqual([null, 'That was the start: choose another.']);
  });

  test('the last floor stays', () => {
    expect(() => outcome((draft) => deleteFloor(draft, 'ground'))).toThrow('at least one floor');
  });
});

describe('splitting', () => {
  const across = (x) => ({ a: at(x, 1), b: at(x, 2) });

  test('the larger part keeps the id, the other its doors and zones, and every place can still be reached', () => {
    const [plan, { added, notes }] = outcome((draft) => splitRoom(draft, 'Kitchen', across(7)));
    expect([areaOf(outlineOf(plan, 'Kitchen')), areaOf(outlineOf(plan, added))]).toEqual([9, 3]);
    expect([plan.doors[1].from, plan.zones[0].room, plan.sensors[1].covers]).toEqual([
      added,
      added,
      ['Kitchen', added],
    ]);
    expect(reachablePlaces(plan).size).toBe(5);
    expect(drawingFaults(plan)).toEqual([]);
    expect(notes).toContain('Check "Snack": Kitchen no longer includes Kitchen 2.');
  });

  test('an opening that the cut meets stays open to both parts', () => {
    const [open, first] = outcome((draft) => splitRoom(draft, 'Kitchen', across(7)));
    const [plan, { added }] = outcome((draft) => splitRoom(draft, 'Kitchen', { a: at(5, 2.2), b: at(6, 2.2) }), open);
    const ways = plan.doors.filter(({ to }) => to === first.added);
    expect(ways).toMatchObject([
      { from: 'Kitchen', width: 2.2 },
      { from: added, width: 0.8 },
    ]);
    expect(drawingFaults(plan)).toEqual([]);
  });

  test('halving steps aside for a door', () => {
    const [plan] = outcome((draft) => splitRoom(draft, 'Hall', halvingStroke(furnished, furnished.rooms[0], at(1, 0))));
    expect([areaOf(outlineOf(plan, 'Hall')), drawingFaults(plan)]).toEqual([expect.closeTo(8.4), []]);
  });

  test('a zone or a door is not cut in two', () => {
    expect(() => outcome((draft) => splitRoom(draft, 'Hall', { a: at(1, 1.5), b: at(2, 1.5) }))).toThrow(
      'cut through the Hall–Kitchen door',
    );
    expect(() => outcome((draft) => splitRoom(draft, 'Kitchen', across(7.5)))).toThrow('would cut through Fridge');
  });
});

describe('merging', () => {
  test('the kept room takes over doors, zones and sensors, and says whose meaning grew', () => {
    const [plan, notes] = outcome((draft) => mergeRooms(draft, 'Kitchen', 'Hall'));
    expect([areaOf(outlineOf(plan, 'Kitchen')), plan.start, plan.doors.length, plan.sensors.length]).toEqual([
      24,
      'Kitchen',
      1,
      3,
    ]);
    expect(notes).toContain('Check "Snack": Kitchen now includes it.');
    expect(notes).toContain('The sensors between them are gone.');
  });

  test('a routine that named the lost room is not redirected', () => {
    const [plan, notes] = outcome((draft) => mergeRooms(draft, 'Den', 'Kitchen'));
    expect(plan.routines).toBe(furnished.routines);
    expect(plan.sensors[2].covers).toEqual(['Den']);
    expect(notes).toContain('Mend "Snack", which named what is gone.');
  });

  test('rooms drawn against a slanting wall leave no crack, and merge with it', () => {
    fc.assert(
      fc.property(fc.nat(8), fc.nat(8), fc.nat(3), (top, bottom, down) => {
        const bay = [at(0, 0), at(5 + top / 4, 0), at(7 + bottom / 4, 6), at(0, 7)];
        const drawn = homeOf({ Bay: bay, Den: box(3, 1 + down / 4, 12, 3), Nook: box(3, 2.5, 11, 5.25) });
        const plan = after(drawn, (draft) => ['Nook', 'Den'].map((lost) => mergeRooms(draft, 'Bay', lost)));
        expect(areaOf(outlineOf(plan, 'Bay'))).toBeCloseTo(
          drawn.rooms.reduce((sum, { polygon }) => sum + areaOf(polygon), 0),
        );
      }),
      { seed: 1 },
    );
  });

  test('rooms that share no wall are refused', () => {
    expect(() => outcome((draft) => mergeRooms(draft, 'Hall', 'Den'))).toThrow('Hall and Den share no wall');
  });
});

describe('pasting', () => {
  const clipping = copyItems(furnished, [room('Hall'), room('Kitchen')]);

  test('copies land in free space, and refer only to one another', () => {
    const [plan, added] = outcome((draft) => paste(draft, 'ground', clipping));
    const [hall, kitchen] = added.map(({ id }) => id);
    expect(plan.rooms.slice(3).map(({ name }) => name)).toEqual(['Hall 2', 'Kitchen 2']);
    expect(plan.doors.slice(2)).toMatchObject([{ from: hall, to: kitchen }]);
    expect(plan.sensors.slice(4)).toMatchObject([
      { covers: [plan.zones[1].id] },
      { covers: [kitchen] },
      { door: plan.doors[2].id },
    ]);
    expect(drawingFaults(plan)).toEqual([]);
  });

  test('on another floor they land straight above', () => {
    const [plan] = outcome((draft) => paste(draft, addFloor(draft, 'top'), clipping));
    expect(plan.rooms[3].polygon).toEqual(outlineOf(plan, 'Hall'));
  });

  test('a sensor whose room is not here is refused', () => {
    const sensor = copyItems(furnished, [{ kind: 'sensor', id: furnished.sensors[1].id }]);
    expect(() => outcome((draft) => paste(draft, addFloor(draft, 'top'), sensor))).toThrow('no room to go in');
  });
});
