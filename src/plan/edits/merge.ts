import { removeFrom } from '../../collections/lists.ts';
import { InputError } from '../../text/input-error.ts';
import { untouchedAt } from '../candidates.ts';
import { union } from '../geometry/clipping.ts';
import { refsTo } from '../items.ts';
import { namesOf } from '../names.ts';
import { type PlaceId, type Plan, watchesArea, watchesDoor } from '../plan.ts';
import { deleteItems } from './delete.ts';
import { offeredDoors, redirected } from './doors.ts';
import { existing, snapshot } from './draft.ts';
import { checkedOutline } from './outlines.ts';
import { routinesNaming } from './routines.ts';
import { remapPlaces } from './sensors.ts';

/** Makes the second room part of the first, which takes over its doors, zones and sensors, but not its routines. */
export function mergeRooms(plan: Plan, keptId: string, lostId: string): string[] {
  const before = snapshot(plan);
  const [kept, lost] = [existing(before.rooms, keptId), existing(before.rooms, lostId)];
  const [keptName, lostName] = [kept, lost].map(({ id }) => namesOf(before).place(id));
  const { pieces, holes } = union([kept.polygon, lost.polygon]);
  if (kept === lost || kept.floor !== lost.floor || pieces.length !== 1) {
    throw new InputError(`${keptName} and ${lostName} share no wall.`);
  }
  if (holes.length > 0) throw new InputError(`Together, ${keptName} and ${lostName} would surround another space.`);
  existing(plan.rooms, keptId).polygon = checkedOutline(pieces[0]!);

  const isPart = (place: PlaceId) => place === keptId || place === lostId;
  const inner = before.doors.filter(({ from, to }) => isPart(from) && isPart(to));
  removeFrom(plan.doubts, ({ mend }) => mend?.kind === 'add' && isPart(mend.door.from) && isPart(mend.door.to));
  for (const door of [...plan.doors, ...offeredDoors(plan)]) {
    if (!isPart(door.from) || !isPart(door.to)) Object.assign(door, redirected(door, lostId, keptId));
  }
  for (const zone of plan.zones) if (zone.room === lostId) zone.room = keptId;
  const twins = untouchedAt(before, lostId).filter(({ kind }) =>
    before.sensors.some((sensor) => sensor.kind === kind && watchesArea(sensor) && sensor.covers.join() === keptId),
  );
  const sensors = plan.sensors.filter(watchesArea).filter(({ covers }) => covers.some(isPart));
  const widens = sensors.some(({ covers }) => covers.filter(isPart).length === 1);
  for (const sensor of sensors)
    sensor.covers = [...new Set(sensor.covers.map((place) => (isPart(place) ? keptId : place)))];
  remapPlaces(plan, (place) => [isPart(place) ? keptId : place]);
  for (const alert of plan.alerts ?? []) {
    if (alert.when === 'still' && alert.places.includes(keptId))
      alert.places = alert.places.filter((id) => id !== lostId);
  }
  if (plan.start === lostId) {
    plan.start = keptId;
    // A start that was a guess is still one.
    for (const { topic, item } of plan.doubts) if (topic === 'item' && item?.id === lostId) item.id = keptId;
  }
  deleteItems(plan, [...refsTo('room', [lost]), ...refsTo('sensor', twins)]);

  const widened = routinesNaming(before, [keptId]);
  const broken = routinesNaming({ ...before, alerts: snapshot(plan).alerts }, [lostId, ...inner.map(({ id }) => id)]);
  return [
    `${lostName} is now part of ${keptName}.`,
    widens ? 'Their sensors cover the whole room.' : '',
    before.sensors.some((sensor) => watchesDoor(sensor) && inner.some(({ id }) => id === sensor.door))
      ? 'The sensors between them are gone.'
      : '',
    widened && `Check ${widened}: ${keptName} now includes it.`,
    broken && `Mend ${broken}, which named what is gone.`,
  ].filter(Boolean);
}
