import { editedPlace } from '../../drawing/aid-shapes.ts';
import { TURNER_RADIUS, type Turner, turnerOf } from '../../drawing/cone-shapes.ts';
import { highlightShapes } from '../../drawing/highlights.ts';
import { type Hit, hitAt, isOnPerson, markerAt, placeAt } from '../../drawing/hits.ts';
import { tagShapes } from '../../drawing/measures.ts';
import type { Shape } from '../../drawing/shapes.ts';
import { addCorner, removeCorner } from '../../plan/edits/corners.ts';
import { shapeOf } from '../../plan/geometry/places.ts';
import { edgesOf, outwardFrom } from '../../plan/geometry/polygons.ts';
import { distance, plus } from '../../plan/geometry/vectors.ts';
import { describeItems } from '../../plan/items.ts';
import type { PlaceId } from '../../plan/plan.ts';
import { isSelected, select, toggleSelected, useEditor } from '../../store/editor-store.ts';
import { edit } from '../../store/plan-store.ts';
import {
  cornerDrag,
  marqueeDrag,
  moveDrag,
  resizeCursor,
  sensorDrag,
  startDrag,
  turnDrag,
  wallDrag,
} from './select-drags.ts';
import { type Pointer, show, snapped, type Tool } from './tool.ts';

export const hitUnder = ({ view, at, reach }: Pointer): Hit | null =>
  hitAt(view, at, reach, editedPlace(view, useEditor.getState().selection));

function turnerUnder({ view, at, reach }: Pointer): Turner | undefined {
  const turner = turnerOf(view, useEditor.getState().selection);
  return turner && distance(turner.at, at) <= TURNER_RADIUS / view.scale + reach ? turner : undefined;
}

function cursorFor({ view }: Pointer, { item, corner, edge }: Hit): string {
  if (corner !== undefined) return 'crosshair';
  if (edge === undefined) return item.kind === 'room' || item.kind === 'zone' ? 'move' : 'grab';
  const { polygon } = shapeOf(view.plan, item.id)!;
  return resizeCursor(outwardFrom(polygon, edgesOf(polygon)[edge]!));
}

const tagAbove = ({ view, at }: Pointer, text: string) =>
  tagShapes(plus(at, { x: 0, y: -26 / view.scale }), text, view.scale, 'ink');

/** Names a sensor, or a room or zone that is too small on screen for its whole label. */
function nameShapes(pointer: Pointer, { item }: Hit): Shape[] {
  const { plan, signage } = pointer.view;
  const name = describeItems(plan, [item]);
  const isPlain =
    item.kind === 'door' || (item.kind !== 'sensor' && signage.labels.get(item.id)?.lines.join(' ') === name);
  return isPlain ? [] : tagAbove(pointer, name);
}

/** Click to select, and drag whatever is under the pointer. A double click adds or removes a corner, or renames. */
const selectTool = (): Tool => ({
  hover(pointer) {
    if (turnerUnder(pointer)) return show({ cursor: 'grab', shapes: tagAbove(pointer, 'Drag to turn') });
    if (isOnPerson(pointer.view, pointer.at)) return show({ cursor: 'grab', shapes: tagAbove(pointer, 'The start') });
    const hit = hitUnder(pointer);
    if (!hit) return show({});
    const outline = isSelected(hit.item) ? [] : highlightShapes(pointer.view, [hit.item], 0.45);
    show({ cursor: cursorFor(pointer, hit), shapes: [...outline, ...nameShapes(pointer, hit)] });
  },

  tap(pointer, count) {
    if (turnerUnder(pointer)) return;
    const hit = hitUnder(pointer);
    show({});
    if (!hit) return pointer.shift ? undefined : select([]);
    const { item, corner, edge } = hit;
    if (pointer.shift) return toggleSelected(item);
    select([item]);
    if (count === 1) return;
    if (corner !== undefined) edit((plan) => removeCorner(plan, item.id, corner));
    else if (edge !== undefined) edit((plan) => addCorner(plan, item.id, snapped(pointer).at));
    else if (item.kind === 'room' || item.kind === 'zone') useEditor.setState({ naming: item.id });
  },

  grab(pointer) {
    const turner = turnerUnder(pointer);
    if (turner) return turnDrag(turner);
    if (isOnPerson(pointer.view, pointer.at)) return startDrag();
    const hit = hitUnder(pointer);
    if (!hit || pointer.shift) return pointer.touch ? null : marqueeDrag(pointer);
    const { item, corner, edge } = hit;
    const { selection } = useEditor.getState();
    if (item.kind !== 'sensor' && isSelected(item) && selection.length > 1) return moveDrag(pointer, selection);
    // A finger that lands on a room is more often panning than moving it.
    if (pointer.touch && !isSelected(item) && (item.kind === 'room' || item.kind === 'zone')) return null;
    select([item]);
    if (item.kind === 'sensor') return sensorDrag(pointer, markerAt(pointer.view, pointer.at, pointer.reach)!);
    if (corner !== undefined) return cornerDrag(shapeOf(pointer.view.plan, item.id)!, corner);
    if (edge !== undefined) return wallDrag(pointer, shapeOf(pointer.view.plan, item.id)!, edge);
    return moveDrag(pointer, [item]);
  },
});

export interface Pickers {
  onPlace?(place: PlaceId): void;
  onSensor?(id: string): void;
}

/** Selecting, except that clicks on places or on sensors go to whoever is asking for them at the time. */
export function pickingTool(picking: () => Pickers): Tool {
  const selecting = selectTool();
  function pick({ view, at, reach }: Pointer): (() => void) | undefined {
    const { onPlace, onSensor } = picking();
    const [marker, place] = [markerAt(view, at, reach), placeAt(view, at, reach)];
    if (onSensor && marker) return () => onSensor(marker.sensor.id);
    if (onPlace && place !== null) return () => onPlace(place);
    return undefined;
  }
  return {
    hover(pointer) {
      if (pick(pointer)) show({ cursor: 'pointer' });
      else if (picking().onPlace) show({});
      else selecting.hover?.(pointer);
    },
    tap(pointer, count) {
      const picked = pick(pointer);
      if (picked) picked();
      else if (!picking().onPlace) selecting.tap?.(pointer, count);
    },
    grab: (pointer) => (picking().onPlace ? null : (selecting.grab?.(pointer) ?? null)),
  };
}
