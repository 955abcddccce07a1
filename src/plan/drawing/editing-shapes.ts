import { isAstray, overlapsOn } from '../drawing-faults.ts';
import { floorOf, roomsBelow, roomsOn, shapeOf, zonesOn } from '../geometry/places.ts';
import { crossesItself } from '../geometry/polygons.ts';
import type { ItemRef, PlaceId, Plan } from '../plan.ts';
import { highlightShapes, type View } from './highlights.ts';
import { areaShapes, dimensionShapes, handleShapes } from './measures.ts';
import { area, type Shape, strokes } from './shapes.ts';

/** The walls of the floor below, faintly. */
export function ghostShapes(plan: Plan, floor: string): Shape[] {
  const outlines = roomsBelow(plan, floor)
    .filter(({ outdoor }) => !outdoor)
    .map(({ polygon }) => polygon);
  return outlines.length === 0 ? [] : [strokes(outlines, { closed: true, stroke: 'thin', width: 3, opacity: 0.3 })];
}

/** Hatches where rooms overlap, zones that reach outside their rooms, and outlines that cross themselves. */
export function faultShapes(plan: Plan, floor: string): Shape[] {
  const zones = zonesOn(plan, floor);
  return [
    ...overlapsOn(plan, floor).flatMap(({ pieces }) => pieces),
    ...zones.filter((zone) => isAstray(plan, zone)).map(({ polygon }) => polygon),
    ...[...roomsOn(plan, floor), ...zones].map(({ polygon }) => polygon).filter(crossesItself),
  ].flatMap((polygon) => [
    area(polygon, { fill: 'amberFloor', opacity: 0.7 }),
    area(polygon, { fill: 'amber', pattern: 'hatch', stroke: 'amber', width: 2 }),
  ]);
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
  if (!polygon) return highlightShapes(view, selection);
  const measures = [...dimensionShapes(view, polygon), ...(isChanging ? areaShapes(view, polygon) : [])];
  return [...highlightShapes(view, selection), ...handleShapes(polygon), ...measures];
}
