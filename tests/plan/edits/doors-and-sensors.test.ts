import { describe, expect, test } from 'vitest';
import { brokenDoors } from '../../../src/plan/drawing-faults.ts';
import { addDoor, addStairs, moveDoor, setOneWay } from '../../../src/plan/edits/doors.ts';
import { addFloor } from '../../../src/plan/edits/floors.ts';
import { mendDoor, mendsFor } from '../../../src/plan/edits/mend.ts';
import { addRoom } from '../../../src/plan/edits/rooms.ts';
import { addAreaSensor, addCandidatesEverywhere, addDoorSensor, moveSensor } from '../../../src/plan/edits/sensors.ts';
import { isUpstairs } from '../../../src/plan/geometry/places.ts';
import { wallAt } from '../../../src/plan/geometry/walls.ts';
import { movesOf } from '../../../src/plan/moves.ts';
import { after, at, box, terrace } from '../../support/homes.ts';

const withDoorAt = (plan, point) =>
  after(plan, (draft) => addDoor(draft, wallAt(plan, 'ground', point, 0.3), point, 'door'));

describe('doors', () => {
  test('a click near a wall joins what is on its two sides', () => {
    expect(withDoorAt(terrace(), at(4.1, 0.5)).doors[2]).toMatchObject({ from: 'Kitchen', to: 'Hall' });
    expect(withDoorAt(terrace(), at(-0.1, 1)).doors[2]).toMatchObject({ from: 'Hall', to: 'outside', at: at(0, 1) });
  });

  test('a door is not put on top of another', () => {
    expect(() => withDoorAt(terrace(), at(4, 1.5))).toThrow('a way through here already');
  });

  test('a dragged door stays between the same rooms', () => {
    const plan = after(terrace(), (draft) => moveDoor(draft, draft.doors[0].id, 'ground', at(8, 9)));
    expect(plan.doors[0]).toMatchObject({ from: 'Hall', to: 'Kitchen', at: at(4, 2.55) });
  });

  test('a one-way door can be turned round', () => {
    const plan = after(terrace(), (draft) => setOneWay(draft, draft.doors[0].id, 'Kitchen'));
    expect(movesOf(plan).filter(({ door }) => door === plan.doors[0].id)).toMatchObject([
      { from: 'Kitchen', to: 'Hall' },
    ]);
  });

  test('a porch breaks the front door, which can be moved aside or lead into it', () => {
    const plan = after(withDoorAt(terrace(), at(0, 1.5)), (draft) => addRoom(draft, 'ground', box(-2, 0, 0, 3)));
    const [door] = brokenDoors(plan);
    const mends = mendsFor(plan, door);
    expect(mends.map(({ to }) => to)).toEqual(['outside', plan.rooms[3].id]);
    for (const mend of mends) expect(brokenDoors(after(plan, (draft) => mendDoor(draft, door.id, mend)))).toEqual([]);
  });

  test('stairs join the rooms that are straight above one another', () => {
    const plan = after(terrace(), (draft) => addRoom(draft, addFloor(draft, 'top'), box(0, 0, 6, 3)));
    expect(after(plan, (draft) => addStairs(draft, plan.floors[1].id, at(5, 1))).doors[2]).toMatchObject({
      kind: 'stairs',
      from: 'Kitchen',
      to: plan.rooms[3].id,
    });
    expect(() => after(plan, (draft) => addStairs(draft, 'ground', at(10, 1)))).toThrow('there is none');
  });

  test('a basement does not make the ground floor an upper one', () => {
    const { floors, ...plan } = after(terrace(), (draft) => [addFloor(draft, 'top'), addFloor(draft, 'bottom')]);
    expect(floors.map(({ id, name }) => [name, isUpstairs({ ...plan, floors }, id)])).toEqual([
      ['Basement', false],
      ['Ground floor', false],
      ['Upstairs', true],
    ]);
  });
});

describe('sensors', () => {
  test('a new ideal sensor copies the price of its own kind, or else of the latest, or else has a guide price', () => {
    const plan = after(terrace(), (draft) => {
      addAreaSensor(draft, 'occupancy', ['Hall']);
      draft.sensors[0].price = 24.5;
      addAreaSensor(draft, 'occupancy', ['Den']);
      addDoorSensor(draft, 'beam', draft.doors[0].id);
      draft.sensors[2].price = 9;
      addAreaSensor(draft, 'occupancy', ['Kitchen']);
      addDoorSensor(draft, 'directional-beam', draft.doors[0].id);
    });
    expect(plan.sensors.map(({ price }) => price)).toEqual([24.5, 24.5, 9, 24.5, 24.5]);
    expect(after(terrace(), (draft) => addAreaSensor(draft, 'occupancy', ['Hall'])).sensors[0].price).toBe(50);
  });

  test('candidates everywhere fill only the gaps', () => {
    const plan = after(terrace(), (draft) => {
      addAreaSensor(draft, 'occupancy', ['Hall']);
      addAreaSensor(draft, 'occupancy', ['Kitchen', 'Den']);
      expect([1, 2].map(() => addCandidatesEverywhere(draft, 'occupancy'))).toEqual([2, 0]);
    });
    expect(plan.sensors.slice(2).map(({ covers }) => covers)).toEqual([['Kitchen'], ['Den']]);
  });

  test('Outside cannot be covered', () => {
    expect(() => after(terrace(), (draft) => addAreaSensor(draft, 'occupancy', ['outside']))).toThrow(
      'Draw an outdoor area',
    );
  });

  test('a marker is always in a place that its sensor covers', () => {
    const carried = (covers) =>
      after(terrace(), (draft) => moveSensor(draft, addAreaSensor(draft, 'occupancy', covers), 'ground', at(10, 1)));
    expect(carried(['Hall']).sensors[0].covers).toEqual(['Den']);
    expect(carried(['Hall', 'Den']).sensors[0].covers).toEqual(['Hall', 'Den']);
    expect(() => carried(['Hall', 'Kitchen'])).toThrow('a place that it covers');
  });
});
