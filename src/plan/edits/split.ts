import { isolated } from '../../text/direction.ts';
import { InputError } from '../../text/input-error.ts';
import { roundedLength } from '../../text/lengths.ts';
import { untouchedAt } from '../candidates.ts';
import { liesWithin } from '../geometry/clipping.ts';
import { cutAlong } from '../geometry/cutting.ts';
import { doorwaysOf, NARROWEST_DOOR } from '../geometry/doorways.ts';
import { areaOf, contains, distanceToOutline, edgesOf, innermostPoint } from '../geometry/polygons.ts';
import { lengthOf, middleOf, type Segment, segmentAround, sharedPart } from '../geometry/segments.ts';
import { cross, minus, plus, rightOf, rounded } from '../geometry/vectors.ts';
import { newId } from '../ids.ts';
import { namesOf } from '../names.ts';
import { type Door, type Plan, type Point, type Room, watchesArea, watchesDoor } from '../plan.ts';
import { forgetStraySpots } from './aiming.ts';
import { offeredDoors, redirected } from './doors.ts';
import { existing, snapshot } from './draft.ts';
import { checkedOutline } from './outlines.ts';
import { nameLike } from './rooms.ts';
import { routinesNaming } from './routines.ts';
import { remapPlaces, withCandidates } from './sensors.ts';

/** The part that keeps the room's id, and the new one. */
type Parts = readonly [kept: Room, added: Room];

const filling = (gap: Segment) => ({ at: rounded(middleOf(gap)), width: roundedLength(lengthOf(gap)) });

function isInAdded([kept, added]: Parts, point: Point): boolean {
  const awayFrom = ({ polygon }: Room) => (contains(polygon, point) ? 0 : distanceToOutline(polygon, point));
  return awayFrom(added) < awayFrom(kept);
}

/**
 * Cuts a room in two along a line. The larger part is still the room that routines name. An opening joins the parts
 * and the room's sensors cover both, so every walk is still possible and reports what it did. But untouched candidates
 * stay with the larger part, and the other gets its own.
 */
export function splitRoom(plan: Plan, id: string, stroke: Segment): { added: string; notes: string[] } {
  const before = snapshot(plan);
  const room = existing(before.rooms, id);
  const name = namesOf(before).place(id);
  const cut = cutAlong(room.polygon, stroke);
  if (!cut || lengthOf(cut.chord) < NARROWEST_DOOR) {
    throw new InputError(`Draw the line across ${name}, from wall to wall.`);
  }
  const [larger, smaller] = cut.parts.map(checkedOutline).sort((a, b) => areaOf(b) - areaOf(a));
  const added = { ...room, id: newId('room'), name: nameLike(before, room.name), polygon: smaller! };
  const parts: Parts = [{ ...room, polygon: larger! }, added];
  existing(plan.rooms, id).polygon = larger!;
  plan.rooms.push(added);

  for (const zone of before.zones.filter((candidate) => candidate.room === id)) {
    if (liesWithin(zone.polygon, room.polygon) && !parts.some(({ polygon }) => liesWithin(zone.polygon, polygon))) {
      throw new InputError(`That line would cut through ${namesOf(before).place(zone.id)}.`);
    }
    if (isInAdded(parts, innermostPoint(zone.polygon).at)) existing(plan.zones, zone.id).room = added.id;
  }
  const doors = before.doors.filter(({ from, to }) => from === id || to === id);
  const doorNotes = doors.flatMap((door) => shareOut(plan, before, door, parts));
  for (const door of offeredDoors(plan))
    if (isInAdded(parts, door.at)) Object.assign(door, redirected(door, id, added.id));
  const opening = { id: newId('door'), name: '', kind: 'opening', oneWay: false } as const;
  plan.doors.push({ ...opening, from: id, to: added.id, ...filling(cut.chord) });

  const untouched = new Set(untouchedAt(before, id).map((sensor) => sensor.id));
  const sensors = plan.sensors.filter(watchesArea).filter((one) => one.covers.includes(id) && !untouched.has(one.id));
  for (const sensor of sensors) sensor.covers.push(added.id);
  forgetStraySpots(plan, before);
  const inBoth = (place: string) => (place === id ? [id, added.id] : [place]);
  remapPlaces(plan, inBoth);
  for (const alert of plan.alerts ?? []) if (alert.when === 'still') alert.places = alert.places.flatMap(inBoth);
  if (untouched.size > 0) withCandidates(plan, added.id);
  const routines = routinesNaming({ ...before, alerts: [] }, [id]);
  const notes = [`An opening joins ${name} and ${isolated(added.name)}.`, ...doorNotes];
  if (sensors.length > 0) notes.push(`${sensors.length > 1 ? 'Its sensors cover' : 'Its sensor covers'} both.`);
  if (routines) notes.push(`Check ${routines}: ${name} no longer includes ${isolated(added.name)}.`);
  return { added: added.id, notes };
}

/** Gives a door to the part that it stands in. An opening that the cut meets becomes one for each part. */
function shareOut(plan: Plan, before: Plan, door: Door, parts: Parts): string[] {
  const ends = doorwaysOf(before, door);
  const { at, gap, broken } = ends.find(({ room }) => room === parts[0].id) ?? ends[0]!;
  const [own, other] = parts.map(({ polygon }) =>
    edgesOf(polygon)
      .flatMap((edge) => sharedPart(gap, edge) ?? [])
      .find((part) => lengthOf(part) >= NARROWEST_DOOR),
  );
  const intoAdded = redirected(door, parts[0].id, parts[1].id);
  if (!own || !other || broken || door.kind === 'stairs') {
    if (isInAdded(parts, at)) Object.assign(existing(plan.doors, door.id), intoAdded);
    return [];
  }
  const name = namesOf(before).door(door.id);
  if (door.kind === 'door') throw new InputError(`That line would cut through the ${name}.`);
  Object.assign(existing(plan.doors, door.id), filling(own));
  plan.doors.push({ ...door, id: newId('door'), ...intoAdded, ...filling(other) });
  const isWatched = before.sensors.some((sensor) => watchesDoor(sensor) && sensor.door === door.id);
  const routines = routinesNaming(before, [door.id]);
  return [
    `The ${name} is now two${isWatched ? ', and the new one has no sensor' : ''}.`,
    ...(routines ? [`Check ${routines}, which named it.`] : []),
  ];
}

/** A line in one direction, as near the middle of a room as it can be without meeting a door or a zone. */
export function halvingStroke(plan: Plan, room: Room, along: Point): Segment {
  const { at, clearance } = innermostPoint(room.polygon);
  const doors = plan.doors.filter(({ kind, from, to }) => kind === 'door' && (from === room.id || to === room.id));
  const obstacles = [
    ...doors.flatMap((door) => doorwaysOf(plan, door)).map(({ gap }) => [gap.a, gap.b]),
    ...plan.zones.filter((zone) => zone.room === room.id).map(({ polygon }) => polygon),
  ];
  const isMet = (spot: Point, corners: Point[]) =>
    new Set(corners.map((corner) => cross(along, minus(corner, spot)) > 0)).size > 1;
  const spots = [0, 0.2, -0.2, 0.4, -0.4, 0.6, -0.6, 0.8, -0.8].map((share) =>
    plus(at, rightOf(along), share * clearance),
  );
  return segmentAround(spots.find((spot) => !obstacles.some((corners) => isMet(spot, corners))) ?? at, along, 0.1);
}
