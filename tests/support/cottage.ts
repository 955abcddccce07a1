// A small home to try one rule at a time on. Every room leads off the hall.
import { emptyPlan } from '../../src/plan/plan.ts';

const polygon = [
  { x: 0, y: 0 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
];
const named = (id) => ({ id, name: id[0].toUpperCase() + id.slice(1) });

export function cottage({ habits = {}, ...changes } = {}) {
  const door = (id, to) => ({
    ...named(id),
    kind: 'door',
    from: 'hall',
    to,
    oneWay: false,
    at: polygon[0],
    width: 1,
    habit: habits[id],
  });
  const rooms = ['bedroom', 'bathroom', 'kitchen'];
  return {
    ...emptyPlan(),
    start: 'bed',
    rooms: ['hall', ...rooms].map((id) => ({ ...named(id), floor: 'ground', polygon, outdoor: false })),
    zones: [
      { ...named('bed'), room: 'bedroom', polygon },
      { ...named('kettle'), room: 'kitchen', polygon },
    ],
    doors: [door('front', 'outside'), ...rooms.map((room) => door(`${room} door`, room))],
    ...changes,
  };
}

const candidate = { name: '', price: 1, use: 'optional' };

export const sensor = (kind, place, more = {}) => ({
  ...candidate,
  id: `${kind}-${place}`,
  kind,
  covers: [place],
  ...more,
});

export const beam = (door, kind = 'beam', more = {}) => ({ ...candidate, id: `${kind}-${door}`, kind, door, ...more });

const routinesOf = (...conditions) => conditions.map((condition, at) => ({ id: `r${at}`, name: `R${at}`, condition }));

/** Each condition must be told from anything else. */
export const knowing = (...conditions) => ({
  routines: routinesOf(...conditions),
  requirements: conditions.map((_, at) => ({
    id: `know${at}`,
    name: '',
    kind: 'recognise',
    routines: [`r${at}`],
    enabled: true,
  })),
});

/** One requirement, over all the conditions. */
export const wishing = (kind, ...conditions) => ({
  routines: routinesOf(...conditions),
  requirements: [{ id: 'wish', name: '', kind, routines: conditions.map((_, at) => `r${at}`), enabled: true }],
});
