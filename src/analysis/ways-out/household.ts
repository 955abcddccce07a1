// Ways out that ask something of the household.

import { habitOf } from '../../plan/actions.ts';
import { roomOf } from '../../plan/moves.ts';
import { namesOf } from '../../plan/names.ts';
import { type Door, type DoorHabit, type Sensor, watchesDoor } from '../../plan/plan.ts';
import { isFromShop } from '../../plan/sensor-kinds.ts';
import { listOf } from '../../text/words.ts';
import type { Idea, Remedy } from './remedy.ts';
import { fewestFor, type Scope } from './scope.ts';
import { adding, missingSensors } from './sensors.ts';

const ASKS: [DoorHabit, (doors: string) => string][] = [
  ['kept-shut', (doors) => `Keep ${doors} shut`],
  ['only-to-pass', (doors) => `Keep ${doors} shut except to go through`],
];

/** The mildest habit that is enough, on the fewest doors. A door that has no contact is offered one too. */
export async function stricterHabits(scope: Scope): Promise<Idea[]> {
  const { plan } = scope;
  const contactsOn = (sensors: Sensor[], doors: Door[]) =>
    sensors.filter(
      (one) => watchesDoor(one) && isFromShop(one) && one.use !== 'never' && doors.some(({ id }) => id === one.door),
    );
  const missing = missingSensors(plan);
  const hasContact = (door: Door) => contactsOn(plan.sensors, [door]).length > 0;
  const doors = [
    ...plan.doors.filter(hasContact),
    ...plan.doors.filter((door) => contactsOn(missing, [door]).length > 0),
  ];
  for (const [habit, ask] of ASKS) {
    const remedyFor = (some: Door[]): Remedy => ({
      kind: 'several',
      remedies: [
        { kind: 'habit', habit, doors: some.map(({ id }) => id) },
        { kind: 'add', sensors: contactsOn(missing, some) },
      ],
    });
    const laxer = doors.filter((door) => ![habit, 'only-to-pass', null].includes(habitOf(plan, door)));
    const needed = await fewestFor(scope, laxer, remedyFor);
    if (needed.length === 0) continue;
    const added = contactsOn(missing, needed);
    const action = ask(listOf(needed.map(({ id }) => namesOf(plan).door(id))));
    return [
      {
        remedy: remedyFor(needed),
        action: added.length > 0 ? `${adding(plan, added).action}. ${action}` : action,
        note: 'Everyone at home must keep to this, every time.',
      },
    ];
  }
  return [];
}

export async function shutOutPets(scope: Scope): Promise<Idea[]> {
  const { plan } = scope;
  const { pets = [] } = plan;
  const remedyFor = (rooms: string[]): Remedy => ({
    kind: 'shut-out-pets',
    places: pets.filter((place) => rooms.includes(roomOf(plan, place))),
  });
  const rooms = await fewestFor(scope, [...new Set(pets.map((place) => roomOf(plan, place)))], remedyFor);
  if (rooms.length === 0) return [];
  const action = `Keep pets out of ${listOf(rooms.map(namesOf(plan).place))}`;
  return [{ remedy: remedyFor(rooms), action, note: 'Everyone at home must keep to this, day and night.' }];
}
