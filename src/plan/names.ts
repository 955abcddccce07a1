import { keyedCache } from '../collections/caches.ts';
import { isolated, withoutIsolates } from '../text/direction.ts';
import { CATALOGUE } from './devices.ts';
import { type Door, OUTSIDE, type PlaceId, type Plan, type Sensor, watchesArea } from './plan.ts';
import { SENSOR_KINDS } from './sensor-kinds.ts';

/**
 * What people call each thing in a plan. Names of one kind never repeat, and none is a raw id. Each is `isolated`, ready
 * for a sentence: pass it through `withoutIsolates` before you store it.
 */
export interface Names {
  floor(id: string): string;
  place(id: PlaceId): string;
  door(id: string): string;
  sensor(id: string): string;
  routine(id: string): string;
}

export const DOOR_KIND_NAMES: Record<Door['kind'], string> = { door: 'Door', opening: 'Opening', stairs: 'Stairs' };

export const USE_NAMES: Record<Sensor['use'], string> = {
  optional: 'Candidate',
  always: 'Already installed',
  never: 'Ruled out',
};

const knownNames = keyedCache<Names>();

export const namesOf = (plan: Plan): Names =>
  knownNames(plan.rooms, [plan.floors, plan.zones, plan.doors, plan.sensors, plan.routines], () =>
    nameEverything(plan),
  );

const SUFFIXES = new Map(CATALOGUE.map(({ id, suffix }) => [id, suffix]));

const suffixOf = ({ kind, device = '' }: Sensor) => SUFFIXES.get(device) ?? SENSOR_KINDS[kind].suffix;

function nameEverything(plan: Plan): Names {
  const places = [{ id: OUTSIDE, name: 'Outside' }, ...plan.rooms, ...plan.zones];
  const place = distinctNames(places, () => 'Unnamed room', 'a deleted room');
  const door = distinctNames(
    plan.doors,
    ({ from, to, kind }) => `${place(from)}–${place(to)} ${kind}`,
    'a deleted door',
  );
  const sensor = distinctNames(
    plan.sensors,
    (item) => `${watchesArea(item) ? item.covers.map(place).join(' + ') : door(item.door)} ${suffixOf(item)}`.trimEnd(),
    'a deleted sensor',
  );
  const floor = distinctNames(plan.floors, (item) => `Floor ${plan.floors.indexOf(item) + 1}`, 'a deleted floor');
  return {
    floor,
    place,
    door,
    sensor,
    routine: distinctNames(plan.routines, () => 'Unnamed routine', 'a deleted routine'),
  };
}

/** Numbers the second and later uses of a name, as in "Bedroom 2", passing over numbers that are in use. */
function distinctNames<Item extends { id: string; name: string }>(
  items: Item[],
  fallback: (item: Item) => string,
  missing: string,
): (id: string) => string {
  let names: Map<string, string> | undefined;
  // Each kind is named when it is first asked for: a drag makes a new plan every frame, and needs only the places.
  return (id) => {
    names ??= numbered(items, fallback);
    return names.get(id) ?? missing;
  };
}

function numbered<Item extends { id: string; name: string }>(items: Item[], fallback: (item: Item) => string) {
  const given = items.map(({ name }) => withoutIsolates(name).trim().replace(/\s+/g, ' '));
  const wanted = items.map((item, index) => given[index] || fallback(item));
  const taken = new Set(wanted.map(foldName));
  const lastNumber = new Map<string, number>();
  const names = new Map<string, string>();
  items.forEach((item, index) => {
    const name = wanted[index]!;
    let number = (lastNumber.get(foldName(name)) ?? 0) + 1;
    while (number > 1 && taken.has(foldName(`${name} ${number}`))) number++;
    lastNumber.set(foldName(name), number);
    const distinct = number === 1 ? name : `${name} ${number}`;
    // A fallback is made of names that are isolated already.
    names.set(item.id, given[index] ? isolated(distinct) : distinct);
  });
  return names;
}

/** Names that differ only in case, in isolates or in how their accents are encoded count as the same. */
export const foldName = (name: string): string => withoutIsolates(name).normalize('NFC').toLowerCase();

/** `base`, or else the first of "base 2", "base 3" and so on that none of the items has. */
export function freeName(base: string, items: readonly { name: string }[]): string {
  const taken = new Set(items.map((item) => foldName(item.name)));
  const bare = withoutIsolates(base);
  let name = bare;
  for (let number = 2; taken.has(foldName(name)); number++) name = `${bare} ${number}`;
  return name;
}

export const residentOf = (plan: Plan): string => isolated(plan.resident.trim()) || 'the resident';
