import { floorOf, shapeOf } from '../geometry/places.ts';
import type { ItemRef, PlaceId } from '../plan.ts';
import { highlightShapes } from './highlights.ts';
import { areaShapes, dimensionShapes, handleShapes } from './measures.ts';
import type { Shape } from './shapes.ts';
import type { View } from './view.ts';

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
