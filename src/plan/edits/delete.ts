import { removeFrom } from '../../collections/lists.ts';
import { countOf, listOf } from '../../text/words.ts';
import { describeItems, ITEM_KINDS, idsOfKind, listFor } from '../items.ts';
import { type ItemRef, type Plan, watchesArea } from '../plan.ts';
import { forgetSpot, forgetStraySpots } from './aiming.ts';
import { snapshot } from './draft.ts';
import { routinesNaming } from './routines.ts';
import { remapPlaces } from './sensors.ts';

/**
 * Deletes items, with the zones and doors of deleted rooms and the sensors left with nothing to watch. Routines and
 * alerts keep the ids that they name, and so break visibly. Returns what else went and what needs mending.
 */
export function deleteItems(plan: Plan, items: readonly ItemRef[]): string[] {
  const before = snapshot(plan);
  const gone = {
    room: idsOfKind(items, 'room'),
    zone: idsOfKind(items, 'zone'),
    door: idsOfKind(items, 'door'),
    sensor: idsOfKind(items, 'sensor'),
  };
  const asked = ITEM_KINDS.map((kind) => gone[kind].size);
  const isGone = (place: string) => gone.room.has(place) || gone.zone.has(place);
  for (const { id, room } of before.zones) if (gone.room.has(room)) gone.zone.add(id);
  for (const { id, from, to } of before.doors) if (isGone(from) || isGone(to)) gone.door.add(id);
  for (const sensor of plan.sensors) {
    if (watchesArea(sensor) && sensor.covers.some(isGone)) {
      sensor.covers = sensor.covers.filter((place) => !isGone(place));
      if (sensor.facing === undefined) forgetSpot(sensor);
    }
    if (watchesArea(sensor) ? sensor.covers.length === 0 : gone.door.has(sensor.door)) gone.sensor.add(sensor.id);
  }
  for (const kind of ITEM_KINDS) removeFrom(listFor(plan, kind), ({ id }) => gone[kind].has(id));
  remapPlaces(plan, (place) => (isGone(place) ? [] : [place]));
  forgetStraySpots(plan, before);
  removeFrom(plan.doubts, ({ item }) => !!item && gone[item.kind].has(item.id));
  if (plan.picked?.some((id) => gone.sensor.has(id))) plan.picked = null;

  const notes: string[] = [];
  const also = ITEM_KINDS.flatMap((kind, i) =>
    gone[kind].size > asked[i]! ? countOf(gone[kind].size - asked[i]!, kind) : [],
  );
  if (also.length > 0)
    notes.push(
      `Deleted ${describeItems(before, items)}, and with ${items.length > 1 ? 'them' : 'it'} ${listOf(also)}.`,
    );
  if (plan.start !== null && isGone(plan.start)) {
    plan.start = null;
    if (plan.rooms.length > 0) notes.push('That was the start: choose another.');
  }
  const broken = routinesNaming(before, [...gone.room, ...gone.zone, ...gone.door]);
  if (broken) notes.push(`Mend ${broken}, which named what is gone.`);
  return notes;
}
