import { produce } from 'immer';
import { joinPlaces } from '../../src/plan/edits/doors.ts';
import { addRoom } from '../../src/plan/edits/rooms.ts';
import { emptyPlan } from '../../src/plan/plan.ts';
import { setStart } from '../../src/plan/start.ts';

export const at = (x, y) => ({ x, y });
export const box = (left, top, right, bottom) => [at(left, top), at(right, top), at(right, bottom), at(left, bottom)];

/** The plan after some edits. */
export const after = (plan, recipe) => produce(plan, (draft) => void recipe(draft));

/** A ground floor whose rooms have their names as ids, with a door for each pair. */
export const homeOf = (rooms, doors = []) =>
  after(emptyPlan(), (plan) => {
    for (const [name, polygon] of Object.entries(rooms)) {
      addRoom(plan, 'ground', polygon, { name });
      plan.rooms.at(-1).id = name;
    }
    setStart(plan, plan.rooms[0]?.id ?? null);
    for (const [from, to] of doors) joinPlaces(plan, from, to);
  });

/** Hall, Kitchen and Den in a row, each 4 m by 3 m, with doors at (4, 1.5) and (8, 1.5). */
export const terrace = () =>
  homeOf({ Hall: box(0, 0, 4, 3), Kitchen: box(4, 0, 8, 3), Den: box(8, 0, 12, 3) }, [
    ['Hall', 'Kitchen'],
    ['Kitchen', 'Den'],
  ]);

export const outlineOf = (plan, id) => [...plan.rooms, ...plan.zones].find((place) => place.id === id).polygon;
