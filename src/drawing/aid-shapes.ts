import { isAstray, type Overlap, overlapsOf, overlapsOn } from '../plan/drawing-faults.ts';
import { type Box, boxesMeet, boxOf } from '../plan/geometry/boxes.ts';
import { floorOf, roomsBelow, shapeOf } from '../plan/geometry/places.ts';
import { boundsOf, crossesItself } from '../plan/geometry/polygons.ts';
import { gridStep } from '../plan/geometry/snapping.ts';
import type { ItemRef, PlaceId, Plan, Point, Room } from '../plan/plan.ts';
import { turnerOf, turnerShapes } from './cone-shapes.ts';
import type { FloorPart } from './floor-part.ts';
import { highlightShapes } from './highlights.ts';
import { areaShapes, dimensionShapes, handleShapes } from './measures.ts';
import { area, type Shape, strokes } from './shapes.ts';
import type { View } from './view.ts';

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

/** Pixels. */
const CLOSEST_DOTS = 20;
const DOT = 1.6;

/** Dots on the grid within a box. Each row is one dashed line, which is far cheaper to paint than its dots. */
export function paperShapes(box: Box, units: Plan['units'], scale: number): Shape[] {
  const pitch = gridStep(units, CLOSEST_DOTS / scale);
  const firstX = Math.floor(box.minX / pitch) * pitch - DOT / 2 / scale;
  const rows: Point[][] = [];
  for (let row = Math.floor(box.minY / pitch); row * pitch <= box.maxY; row++) {
    rows.push([
      { x: firstX, y: row * pitch },
      { x: box.maxX, y: row * pitch },
    ]);
  }
  return rows.map((row) => strokes([row], { stroke: 'grid', width: DOT, dash: [DOT, pitch * scale - DOT] }));
}

/** The room or zone that is selected alone on this floor, and so shows its corners. */
export function editedPlace({ plan, floor }: View, selection: readonly ItemRef[]): PlaceId | undefined {
  const [only, ...more] = selection;
  const isShape = only && more.length === 0 && (only.kind === 'room' || only.kind === 'zone');
  return isShape && floorOf(plan, only.id) === floor ? only.id : undefined;
}

/** Outlines the selection. A lone room or zone also shows its corners and lengths, and while it changes its area. */
export function selectionShapes(view: View, selection: readonly ItemRef[], isChanging: boolean): Shape[] {
  const edited = editedPlace(view, selection);
  const polygon = edited === undefined ? undefined : shapeOf(view.plan, edited)?.polygon;
  const turner = turnerOf(view, selection);
  if (!polygon) return [...highlightShapes(view, selection), ...(turner ? turnerShapes(turner, view.scale) : [])];
  const measures = [...dimensionShapes(view, polygon), ...(isChanging ? areaShapes(view, polygon) : [])];
  return [...highlightShapes(view, selection), ...handleShapes(polygon), ...measures];
}
