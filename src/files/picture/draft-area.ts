// Puts one enclosed area of a floor's picture into the plan, beside the rooms that are there.

import { lowest, removeFrom } from '../../collections/lists.ts';
import { redirected } from '../../plan/edits/doors.ts';
import { existing, snapshot } from '../../plan/edits/draft.ts';
import { addRoom } from '../../plan/edits/rooms.ts';
import { withCandidates } from '../../plan/edits/sensors.ts';
import { leadsOutside, otherSide } from '../../plan/geometry/doorways.ts';
import { floorOf, roomAt, roomsOn } from '../../plan/geometry/places.ts';
import { contains, distanceToOutline, edgesOf } from '../../plan/geometry/polygons.ts';
import { distance, TOUCHING } from '../../plan/geometry/vectors.ts';
import { type Door, OUTSIDE, type Plan, type Point, type Room } from '../../plan/plan.ts';
import { InputError } from '../../text/input-error.ts';
import { closeGaps } from '../drafting/close-gaps.ts';
import { doorsOf, doubtsOf, type Finding } from '../drafting/finding.ts';
import { freePartsOf, untangled } from '../drafting/outlines.ts';
import type { TracedArea } from './area.ts';
import { backgroundOf, numberedName, placingOf } from './draft.ts';
import { findingsOf, type PlacedWay } from './ways.ts';

/** In metres: a room's wall is taken to be this thick, when a new neighbour is drawn up to it. */
const WALL = 0.3;

/** Adds the part of an enclosed area that is free and holds `at`, with a doubt for each way in. Gives the room's id. */
export function draftArea(plan: Plan, floor: string, area: TracedArea, at: Point): string {
  const before = snapshot(plan);
  const { scale, placed } = placingOf(backgroundOf(before, floor), area);
  const others = roomsOn(before, floor).map(({ polygon }) => polygon);
  const walls = others.flatMap(edgesOf).map((edge) => ({ ...edge, thickness: WALL, isCurved: false }));
  const outlines = untangled(area.polygon.map(placed)).map((polygon) => ({ polygon }));
  const parts = closeGaps(outlines, walls).flatMap(({ polygon }) => freePartsOf(polygon, others));
  const outline = lowest(parts, (part) => (contains(part, at) ? 0 : distanceToOutline(part, at)), WALL);
  if (!outline) throw new InputError('That area is too narrow to be a room.');
  const name = numberedName([...before.rooms, ...before.zones]);
  const id = addRoom(plan, floor, outline, { name, outdoor: area.outdoor });
  withCandidates(plan, id);
  const taken = takeOverDoors(plan, existing(snapshot(plan).rooms, id));

  const ways = area.ways.flatMap(({ beyond, ...way }): PlacedWay[] => {
    const other = beyond ? roomAt(before, floor, placed(beyond))?.id : OUTSIDE;
    const isOwn = distanceToOutline(outline, placed(way.at)) <= 2 * WALL;
    return other && isOwn ? [{ ...way, at: placed(way.at), width: way.width * scale, sides: [[id], [other]] }] : [];
  });
  const isNew = ({ at }: Finding) => taken.every((door) => distance(door.at, at) > door.width / 2);
  const findings = findingsOf(snapshot(plan), floor, ways).filter(isNew);
  for (const door of doorsOf(findings, `${id}-`)) {
    plan.doors.push(door);
    withCandidates(plan, door.id);
  }
  plan.doubts.push(...doubtsOf(findings, `${id}-`));
  return id;
}

/** Doors in the new room's walls led to Outside, and now lead into it. Each is a guess again. Gives those doors. */
function takeOverDoors(plan: Plan, { id, floor, polygon }: Room): Door[] {
  const before = snapshot(plan);
  const isCovered = (door: Door) =>
    leadsOutside(door) &&
    floorOf(before, otherSide(door, OUTSIDE)) === floor &&
    distanceToOutline(polygon, door.at) <= TOUCHING;
  const doors = before.doors.filter(isCovered);
  removeFrom(plan.doubts, ({ item, mend }) =>
    mend?.kind === 'add' ? isCovered(mend.door) : doors.some((door) => door.id === item?.id),
  );
  for (const door of doors) {
    Object.assign(existing(plan.doors, door.id), redirected(door, OUTSIDE, id));
    plan.doubts.push({
      id: `${id}-doubt-${door.id}`,
      message: 'this led to Outside before the room was added. If it is the way out, that room needs one too.',
      floor,
      at: door.at,
      topic: 'item',
      item: { kind: 'door', id: door.id },
      mend: { kind: 'remove' },
    });
  }
  return doors;
}
