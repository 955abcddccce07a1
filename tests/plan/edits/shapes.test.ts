import { describe, expect, test } from 'vitest';
import { brokenDoors, drawingFaults } from '../../../src/plan/drawing-faults.ts';
import { addCorner, moveCorner, removeCorner } from '../../../src/plan/edits/corners.ts';
import { joinPlaces } from '../../../src/plan/edits/doors.ts';
import { moveItems } from '../../../src/plan/edits/move.ts';
import { addRoom, addZone, outlineBeside } from '../../../src/plan/edits/rooms.ts';
import { addAreaSensor } from '../../../src/plan/edits/sensors.ts';
import { moveWall, resize } from '../../../src/plan/edits/walls.ts';
import { areaOf } from '../../../src/plan/geometry/polygons.ts';
import { emptyPlan } from '../../../src/plan/plan.ts';
import { after, at, box, homeOf, outlineOf, terrace } from '../../support/homes.ts';

const move = (plan, kind, id, x, y) => after(plan, (draft) => moveItems(draft, 'ground', [{ kind, id }], at(x, y)));
const faultsOf = (plan) => drawingFaults(plan).map(({ message }) => message);

describe('drawing', () => {
  test('the first room becomes the start, and later ones get names of their own', () => {
    const plan = after(emptyPlan(), (draft) => [0, 3].map((x) => addRoom(draft, 'ground', box(x, 0, x + 3, 3))));
    expect(plan.start).toBe(plan.rooms[0].id);
    expect(plan.rooms.map(({ name }) => name)).toEqual(['Room', 'Room 2']);
  });

  test('a room drawn over others takes only the free space', () => {
    const plan = after(terrace(), (draft) => addRoom(draft, 'ground', box(10, 1, 14, 5)));
    expect(areaOf(plan.rooms[3].polygon)).toBe(12);
    expect(faultsOf(plan)).toEqual([]);
  });

  test.each([
    ['That space is taken by Hall', box(1, 1, 2, 2)],
    ['would surround Hall, Kitchen and Den', box(-1, -1, 13, 4)],
    ['would be cut apart by Kitchen', box(5, -2, 6, 5)],
    ['Walls cannot cross', [at(0, 5), at(3, 8), at(3, 5), at(0, 7)]],
    ['too small', box(0, 5, 0.1, 5.1)],
    ['at most 5 km', box(0, 5, 1e7, 9)],
  ])('a room is refused: %s', (reason, outline) => {
    expect(() => after(terrace(), (draft) => addRoom(draft, 'ground', outline))).toThrow(reason);
  });

  test.each(['right', 'below', 'left', 'above'])('a room added %s of another can be joined to it', (side) => {
    const bent = [at(0, 0), at(2, 0), at(2, 3), at(5, 3), at(5, 6), at(0, 6)];
    const plan = homeOf({ Hall: bent, New: outlineBeside(bent, side, 2, 2) }, [['Hall', 'New']]);
    expect([areaOf(outlineOf(plan, 'New')), plan.doors.length]).toEqual([4, 1]);
  });

  test('a zone is trimmed to its room', () => {
    expect(areaOf(after(terrace(), (draft) => addZone(draft, 'Hall', box(3, 1, 5, 2))).zones[0].polygon)).toBe(1);
  });
});

describe('moving', () => {
  test('a room takes its zones, markers and outer doors with it', () => {
    const plan = after(homeOf({ Hut: box(0, 0, 4, 3) }, [['Hut', 'outside']]), (draft) => {
      addZone(draft, 'Hut', box(0, 1, 1, 2));
      addAreaSensor(draft, 'occupancy', ['Hut'], at(3, 2));
    });
    const moved = move(plan, 'room', 'Hut', 10, 20);
    expect([moved.doors[0].at, moved.sensors[0].at]).toEqual([at(12, 20), at(13, 22)]);
    expect(faultsOf(moved)).toEqual([]);
  });

  test('a door keeps to what is left of its wall', () => {
    const plan = move(terrace(), 'room', 'Den', 0, 2);
    expect(plan.doors[1].at).toEqual(at(8, 2.55));
    expect(brokenDoors(plan)).toEqual([]);
  });

  test('a door that loses its wall is broken, still counts, and is whole again when the wall is back', () => {
    const apart = move(terrace(), 'room', 'Den', 2, 0);
    expect(brokenDoors(apart)).toMatchObject([{ from: 'Kitchen', to: 'Den' }]);
    expect(faultsOf(apart)).toEqual([
      'The door between Kitchen and Den has lost its wall. It still counts as a way through.',
    ]);
    expect(faultsOf(move(apart, 'room', 'Den', -2, 0))).toEqual([]);
  });

  test('overlapping rooms and a zone that sticks out are flagged', () => {
    expect(faultsOf(move(homeOf({ A: box(0, 0, 2, 2), B: box(2, 0, 4, 2) }), 'room', 'B', -1, 0))).toEqual([
      'B overlaps A.',
    ]);
    const plan = after(terrace(), (draft) => addZone(draft, 'Hall', box(2, 0, 3, 1), 'Mat'));
    expect(faultsOf(move(plan, 'zone', plan.zones[0].id, 1.5, 0))).toEqual(['Mat reaches outside its room, Hall.']);
    expect(move(plan, 'zone', plan.zones[0].id, 3, 0).zones[0].room).toBe('Kitchen');
  });

  test('a move by nothing is no edit', () => {
    const plan = terrace();
    expect(move(plan, 'room', 'Den', 0, 0)).toBe(plan);
    expect(move(plan, 'door', plan.doors[0].id, 0, 0)).toBe(plan);
  });
});

describe('walls and corners', () => {
  test('every room along a dragged wall follows, with the doors in it', () => {
    const before = homeOf({ A: box(0, 0, 4, 6), B: box(4, 0, 8, 3), C: box(4, 3, 8, 6) }, [['A', 'C']]);
    const plan = after(before, (draft) => moveWall(draft, 'B', 3, -1));
    expect(plan.rooms.map(({ polygon }) => polygon)).toEqual([box(0, 0, 5, 6), box(5, 0, 8, 3), box(5, 3, 8, 6)]);
    expect(plan.doors[0].at).toEqual(at(5, 4.5));
  });

  test('a wall cannot be pushed through a neighbour', () => {
    expect(() => after(terrace(), (draft) => moveWall(draft, 'Hall', 1, 5))).toThrow('Walls cannot cross');
  });

  test('dragging half a wall makes a step', () => {
    const plan = after(terrace(), (draft) => {
      addCorner(draft, 'Hall', at(2, 0));
      moveWall(draft, 'Hall', 0, 1);
    });
    expect(outlineOf(plan, 'Hall')).toEqual([at(0, -1), at(2, -1), at(2, 0), at(4, 0), at(4, 3), at(0, 3)]);
  });

  test('a corner in a shared wall is added, moved and removed on both sides', () => {
    const bent = after(terrace(), (draft) => {
      addCorner(draft, 'Hall', at(4, 0.5));
      moveCorner(draft, 'Hall', 2, at(5, 0.5));
    });
    expect(bent.rooms.map(({ polygon }) => areaOf(polygon))).toEqual([13.5, 10.5, 12]);
    expect(faultsOf(bent)).toEqual([]);
    const straight = after(bent, (draft) => removeCorner(draft, 'Hall', 2));
    expect(straight.rooms).toEqual(terrace().rooms);
    expect(faultsOf(straight)).toEqual([]);
  });

  test('a typed width moves the right wall, and leaves a door in the top one where it is', () => {
    const before = after(terrace(), (draft) => joinPlaces(draft, 'Hall', 'outside'));
    const plan = after(before, (draft) => resize(draft, 'Hall', 'x', 5.5));
    expect([outlineOf(plan, 'Hall'), outlineOf(plan, 'Kitchen')]).toEqual([box(0, 0, 5.5, 3), box(5.5, 0, 8, 3)]);
    expect(plan.doors[2].at).toEqual(at(2, 0));
  });
});
