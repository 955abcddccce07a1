import { isAstray, type Overlap, overlapsOf, overlapsOn } from '../drawing-faults.ts';
import { boxesMeet, boxOf } from '../geometry/boxes.ts';
import { roomsBelow } from '../geometry/places.ts';
import { boundsOf, crossesItself } from '../geometry/polygons.ts';
import type { Room } from '../plan.ts';
import type { FloorPart } from './floor-part.ts';
import { area, type Shape, strokes } from './shapes.ts';

/** What helps with drawing a floor: the walls of the one below, and the faults that lie wholly in this part. */
export function aidShapes(part: FloorPart): Shape[] {
  const own = new Set(part.rooms);
  const overlaps = overlapsOn(part.plan, part.floor).filter(({ rooms }) => rooms.every((room) => own.has(room)));
  return [...ghostShapes(roomsBelow(part.plan, part.floor)), ...faultShapes(part, overlaps)];
}

/** The same for rooms that are drawn over the rest: the walls that they would hide, and all of their overlaps. */
export function liftedAidShapes(part: FloorPart): Shape[] {
  const box = boxOf(part.rooms.flatMap(({ polygon }) => polygon));
  const hidden = roomsBelow(part.plan, part.floor).filter(({ polygon }) => boxesMeet(box, boundsOf(polygon)));
  return [...ghostShapes(hidden), ...faultShapes(part, overlapsOf(part.plan, part.rooms))];
}

function ghostShapes(rooms: readonly Room[]): Shape[] {
  const outlines = rooms.filter(({ outdoor }) => !outdoor).map(({ polygon }) => polygon);
  return outlines.length === 0 ? [] : [strokes(outlines, { closed: true, stroke: 'thin', width: 3, opacity: 0.3 })];
}

/** Hatches where rooms overlap, zones that reach outside their rooms, and outlines that cross themselves. */
function faultShapes({ plan, rooms, zones }: FloorPart, overlaps: Overlap[]): Shape[] {
  return [
    ...overlaps.flatMap(({ pieces }) => pieces),
    ...zones.filter((zone) => isAstray(plan, zone)).map(({ polygon }) => polygon),
    ...[...rooms, ...zones].map(({ polygon }) => polygon).filter(crossesItself),
  ].flatMap((polygon) => [
    area(polygon, { fill: 'amberFloor', opacity: 0.7 }),
    area(polygon, { fill: 'amber', pattern: 'hatch', stroke: 'amber', width: 2 }),
  ]);
}
