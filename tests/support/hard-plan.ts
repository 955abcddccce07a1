import { exampleNamed } from './fixtures.ts';
import { box } from './homes.ts';
import { range, seeded } from './random.ts';

/** Rooms off one hall, each watched by three of a hundred sensors. Choosing among them is a hard covering problem. */
export function planThatNeedsHighs() {
  const { below } = seeded(7);
  const base = exampleNamed('myra-1');
  const wards = range(170).map((at) => ({ id: `w${at}`, left: 3 * at, watchers: range(3).map(() => below(100)) }));
  const room = (id, polygon) => ({ id, name: id, floor: 'ground', polygon, outdoor: false });
  const sensors = range(100).map((at) => {
    const covers = wards.filter(({ watchers }) => watchers.includes(at)).map(({ id }) => id);
    return { ...base.sensors[0], id: `s${at}`, name: `Sensor ${at}`, price: 10 + ((at * 37) % 90), covers };
  });
  return {
    ...base,
    start: 'hall',
    goal: { ...base.goal, prefer: 'cheapest' },
    rooms: [room('hall', box(0, 3, 510, 5)), ...wards.map(({ id, left }) => room(id, box(left, 0, left + 3, 3)))],
    doors: wards.map(({ id, left }) => ({ ...base.doors[0], id, from: 'hall', to: id, at: { x: left + 1, y: 3 } })),
    sensors: sensors.filter(({ covers }) => covers.length > 0),
    routines: [
      { id: 'still', name: 'Still', condition: { kind: 'stays-put' } },
      ...wards.map(({ id }) => ({ id, name: id, condition: { kind: 'sketch', stops: ['hall', id], mode: 'once' } })),
    ],
    requirements: wards.map(({ id }) => ({ id, name: '', kind: 'tell-apart', routines: [id, 'still'], enabled: true })),
  };
}
