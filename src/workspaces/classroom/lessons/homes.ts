import { gridPlan } from '../../../analysis/classroom/grid.ts';
import type { Source } from '../../../analysis/classroom/subject.ts';
import type { Plan, Sensor } from '../../../plan/plan.ts';
import type { During } from '../../../plan/routines/condition.ts';

// Homes for the lessons beyond the paper, small enough for every edge to be read.

const ROOM_SIDE = 2.5;

/** Rooms in rows of two, joined by these doors. She starts in the first. */
function homeOf(name: string, rooms: string[], doors: [number, number][]): Plan & Source {
  const grid = gridPlan({ rows: rooms.length / 2, columns: 2, seed: 0 });
  const ids = rooms.map((room) => room.toLowerCase());
  return {
    ...grid,
    name,
    isWhole: true,
    start: ids[0]!,
    rooms: grid.rooms.map((room, at) => ({ ...room, id: ids[at]!, name: rooms[at]! })),
    doors: doors.map(([from, to]) => ({
      ...grid.doors.find((door) => door.from === grid.rooms[from]!.id && door.to === grid.rooms[to]!.id)!,
      from: ids[from]!,
      to: ids[to]!,
    })),
  };
}

const CANDIDATE = { price: 1, use: 'optional' } as const;

const flat = homeOf(
  'A small flat',
  ['Bedroom', 'Study', 'Kitchen', 'Lounge'],
  [
    [0, 1],
    [0, 2],
    [2, 3],
  ],
);

export const HOME_WITH_MOTION_SENSORS: Plan = {
  ...flat,
  sensors: flat.rooms.map(({ id, name, polygon: [corner] }) => {
    const at = { x: corner!.x + 0.5, y: corner!.y + 0.5 };
    return { ...CANDIDATE, id, name, kind: 'motion', covers: [id], at };
  }),
  routines: [{ id: 'kitchen', name: 'In the Kitchen', condition: { kind: 'ends-in', places: ['kitchen'] } }],
  requirements: [{ id: 'know', name: '', kind: 'recognise', routines: ['kitchen'], enabled: true }],
};

const inKitchen = (id: string, name: string, position: number, until?: string): Sensor => ({
  ...CANDIDATE,
  id,
  name,
  kind: 'occupancy',
  covers: ['kitchen'],
  at: { x: ROOM_SIDE + 0.5 + 0.75 * position, y: 2 },
  ...(until && { hours: { from: '04:00', to: until } }),
});

const visit = (from: string, to: string, which: During['which']): During => ({
  kind: 'during',
  from,
  to,
  which,
  part: { kind: 'enters', places: ['kitchen'] },
});

export const HOME_WITH_A_CLOCK: Plan = {
  ...homeOf('Two rooms and a clock', ['Bedroom', 'Kitchen'], [[0, 1]]),
  sensors: [
    inKitchen('all-day', 'All day', 0),
    inKitchen('until-23', 'Until 23', 1, '23:00'),
    inKitchen('until-22', 'Until 22', 2, '22:00'),
  ],
  routines: [
    { id: 'day', name: 'A visit by day', condition: visit('04:00', '22:00', 'latest') },
    { id: 'night', name: 'A visit at night', condition: visit('23:00', '04:00', 'some') },
  ],
  requirements: [
    { id: 'know', name: '', kind: 'recognise', routines: ['day'], enabled: true },
    { id: 'hide', name: '', kind: 'never-certain', routines: ['night'], enabled: true },
  ],
};
