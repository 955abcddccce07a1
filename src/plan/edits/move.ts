import { valueAt } from '../../collections/caches.ts';
import { liesWithin } from '../geometry/clipping.ts';
import { doorwaysOf } from '../geometry/doorways.ts';
import { floorOf, roomAt } from '../geometry/places.ts';
import { innermostPoint, shifted } from '../geometry/polygons.ts';
import { plus } from '../geometry/vectors.ts';
import { idsOfKind } from '../items.ts';
import type { ItemRef, Plan, Point } from '../plan.ts';
import { forgetStraySpots } from './aiming.ts';
import { moveDoor } from './doors.ts';
import { existing, snapshot } from './draft.ts';
import { reshape } from './reshape.ts';

/**
 * Moves rooms with all that is in them, and zones, which join the room that they are carried wholly into.
 * Doors slide along their walls when they are moved alone, and otherwise follow their rooms.
 */
export function moveItems(plan: Plan, floor: string, items: readonly ItemRef[], by: Point): void {
  const before = snapshot(plan);
  const [roomIds, zoneIds] = [idsOfKind(items, 'room'), idsOfKind(items, 'zone')];
  const rooms = before.rooms.filter(({ id }) => roomIds.has(id));
  const zones = before.zones.filter(({ id, room }) => zoneIds.has(id) || roomIds.has(room));
  const outlines = new Map([...rooms, ...zones].map(({ id, polygon }) => [id, shifted(polygon, by)]));
  reshape(plan, outlines, (point) => plus(point, by));

  for (const zone of zones.filter(({ room }) => !roomIds.has(room))) {
    const outline = valueAt(outlines, zone.id);
    const room = roomAt(snapshot(plan), floorOf(before, zone.room)!, innermostPoint(outline).at);
    if (!room || room.id === zone.room || !liesWithin(outline, room.polygon)) continue;
    existing(plan.zones, zone.id).room = room.id;
    forgetStraySpots(plan, before);
  }
  if (outlines.size > 0) return;
  for (const id of idsOfKind(items, 'door')) {
    const doorway = doorwaysOf(before, existing(before.doors, id)).find((end) => end.floor === floor);
    if (doorway) moveDoor(plan, id, floor, plus(doorway.at, by));
  }
}
