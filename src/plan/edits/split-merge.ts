import { liesWithin, union } from '../geometry/clipping.ts';
import { cutAlong } from '../geometry/cutting.ts';
import { doorwaysOf, NARROWEST_DOOR } from '../geometry/doorways.ts';
import { areaOf, contains, distanceToOutline, heartOf } from '../geometry/polygons.ts';
import { lengthOf, middleOf, type Segment } from '../geometry/segments.ts';
import { rounded, roundedLength } from '../geometry/vectors.ts';
import { newId } from '../ids.ts';
import { InputError } from '../input-error.ts';
import { namesOf } from '../names.ts';
import type { PlaceId, Plan, Point } from '../plan.ts';
import { deleteItems } from './delete.ts';
import { found, refsTo, snapshot } from './draft.ts';
import { checkedOutline } from './outlines.ts';
import { freePlaceName } from './rooms.ts';
import { routinesNaming } from './routines-naming.ts';

function redirectDoors(plan: Plan, ids: readonly string[], from: PlaceId, to: PlaceId): void {
  for (const door of plan.doors.filter(({ id }) => ids.includes(id))) {
    if (door.from === from) door.from = to;
    if (door.to === from) door.to = to;
  }
}

/**
 * Cuts a room in two along a line. The larger part is still the room that routines name. An opening joins the parts
 * and the room's sensors cover both, so every walk is still possible and reports what it did.
 */
export function splitRoom(plan: Plan, id: string, stroke: Segment): { added: string; notes: string[] } {
  const before = snapshot(plan);
  const room = found(before.rooms, id);
  const name = namesOf(before).place(id);
  const cut = cutAlong(room.polygon, stroke);
  if (!cut || lengthOf(cut.chord) < NARROWEST_DOOR)
    throw new InputError(`Draw the line across ${name}, from wall to wall.`);
  const [kept, parted] = cut.parts.map(checkedOutline).sort((a, b) => areaOf(b) - areaOf(a)) as [Point[], Point[]];
  const added = { ...room, id: newId('room'), name: freePlaceName(before, name), polygon: parted };
  found(plan.rooms, id).polygon = kept;
  plan.rooms.push(added);

  const awayFrom = (polygon: Point[], point: Point) =>
    contains(polygon, point) ? 0 : distanceToOutline(polygon, point);
  const isParted = (point: Point) => awayFrom(parted, point) < awayFrom(kept, point);
  for (const zone of before.zones.filter((candidate) => candidate.room === id)) {
    if (liesWithin(zone.polygon, room.polygon) && ![kept, parted].some((part) => liesWithin(zone.polygon, part))) {
      throw new InputError(`That line would cut through ${namesOf(before).place(zone.id)}.`);
    }
    if (isParted(heartOf(zone.polygon).at)) found(plan.zones, zone.id).room = added.id;
  }
  const moved = before.doors.filter((door) => {
    const ends = door.from === id || door.to === id ? doorwaysOf(before, door) : [];
    const end = ends.find((doorway) => doorway.room === id) ?? ends[0];
    return end && isParted(end.at);
  });
  redirectDoors(
    plan,
    moved.map((door) => door.id),
    id,
    added.id,
  );
  const [at, width] = [rounded(middleOf(cut.chord)), roundedLength(lengthOf(cut.chord))];
  plan.doors.push({ id: newId('door'), name: '', kind: 'opening', from: id, to: added.id, oneWay: false, at, width });

  const sensors = plan.sensors
    .filter((sensor) => sensor.kind === 'occupancy')
    .filter(({ covers }) => covers.includes(id));
  for (const sensor of sensors) sensor.covers.push(added.id);
  const routines = routinesNaming(before, [id]);
  const notes = [`An opening joins ${name} and ${added.name}.`];
  if (sensors.length > 0) notes.push(`${sensors.length > 1 ? 'Its sensors cover' : 'Its sensor covers'} both.`);
  if (routines) notes.push(`Check ${routines}: ${name} no longer includes ${added.name}.`);
  return { added: added.id, notes };
}

/** Makes the second room part of the first, which takes over its doors, zones and sensors, but not its routines. */
export function mergeRooms(plan: Plan, keptId: string, lostId: string): string[] {
  const before = snapshot(plan);
  const [kept, lost] = [found(before.rooms, keptId), found(before.rooms, lostId)];
  const [keptName, lostName] = [kept, lost].map(({ id }) => namesOf(before).place(id));
  const { pieces, holes } = union([kept.polygon, lost.polygon]);
  if (kept === lost || kept.floor !== lost.floor || pieces.length !== 1) {
    throw new InputError(`${keptName} and ${lostName} share no wall.`);
  }
  if (holes.length > 0) throw new InputError(`Together, ${keptName} and ${lostName} would surround another space.`);
  found(plan.rooms, keptId).polygon = checkedOutline(pieces[0]!);

  const isPart = (place: PlaceId) => place === keptId || place === lostId;
  const inner = before.doors.filter(({ from, to }) => isPart(from) && isPart(to));
  redirectDoors(
    plan,
    before.doors.filter((door) => !inner.includes(door)).map(({ id }) => id),
    lostId,
    keptId,
  );
  for (const zone of plan.zones) if (zone.room === lostId) zone.room = keptId;
  const sensors = plan.sensors
    .filter((sensor) => sensor.kind === 'occupancy')
    .filter(({ covers }) => covers.some(isPart));
  const widens = sensors.some(({ covers }) => covers.filter(isPart).length === 1);
  for (const sensor of sensors)
    sensor.covers = [...new Set(sensor.covers.map((place) => (isPart(place) ? keptId : place)))];
  if (plan.start === lostId) plan.start = keptId;
  deleteItems(plan, refsTo('room', [lost]));

  const widened = routinesNaming(before, [keptId]);
  const broken = routinesNaming(before, [lostId, ...inner.map(({ id }) => id)]);
  return [
    `${lostName} is now part of ${keptName}.`,
    widens ? 'Their sensors cover the whole room.' : '',
    plan.sensors.length < before.sensors.length ? 'The beams between them are gone.' : '',
    widened && `Check ${widened}: ${keptName} now includes it.`,
    broken && `Mend ${broken}, which named what is gone.`,
  ].filter(Boolean);
}
