import type { Turner } from '../../drawing/cone-shapes.ts';
import { doorwayAt, placeAt } from '../../drawing/hits.ts';
import { guideShapes } from '../../drawing/measures.ts';
import { area } from '../../drawing/shapes.ts';
import type { Marker } from '../../drawing/signage.ts';
import { type View, viewOf } from '../../drawing/view.ts';
import { aimSensor } from '../../plan/edits/aiming.ts';
import { moveCorner } from '../../plan/edits/corners.ts';
import { moveItems } from '../../plan/edits/move.ts';
import { moveDoorSensor, moveSensor } from '../../plan/edits/sensors.ts';
import { moveWall } from '../../plan/edits/walls.ts';
import { type Box, boxHolds, boxOf, cornersOf } from '../../plan/geometry/boxes.ts';
import { bearingOf } from '../../plan/geometry/cones.ts';
import { shapeOf } from '../../plan/geometry/places.ts';
import { edgesOf, outwardFrom } from '../../plan/geometry/polygons.ts';
import type { Segment } from '../../plan/geometry/segments.ts';
import { snapShift } from '../../plan/geometry/snapping.ts';
import { cross, dot, minus, plus } from '../../plan/geometry/vectors.ts';
import { refsTo, sameItem } from '../../plan/items.ts';
import { type ItemRef, type Point, type Room, watchesArea, type Zone } from '../../plan/plan.ts';
import { setStart } from '../../plan/start.ts';
import { select, useEditor } from '../../store/editor-store.ts';
import { commitGesture, preview, type Recipe, rollBackGesture } from '../../store/plan-store.ts';
import type { Drag } from '../gestures.ts';
import { magnetsFor, type Pointer, show, snapped } from './tool.ts';

/** Previews an edit as the pointer moves, and makes the last one that was allowed a single undo step. */
function editingDrag(
  cursor: string,
  step: (pointer: Pointer) => { recipe: Recipe; guides?: Segment[] },
): Drag<Pointer> {
  const closing = (close: () => void) => () => {
    close();
    show({});
  };
  return {
    move(pointer) {
      const { recipe, guides = [] } = step(pointer);
      show({ shapes: guideShapes(guides), cursor: preview(recipe) ? cursor : 'not-allowed' });
    },
    end: closing(commitGesture),
    cancel: closing(rollBackGesture),
  };
}

export const resizeCursor = ({ x, y }: Point): string =>
  Math.abs(x) > 0.92 ? 'ew-resize' : Math.abs(y) > 0.92 ? 'ns-resize' : x * y > 0 ? 'nwse-resize' : 'nesw-resize';

export function cornerDrag(shape: Room | Zone, corner: number): Drag<Pointer> {
  return editingDrag('crosshair', (pointer) => {
    const { at, guides } = snapped(pointer);
    return { recipe: (plan) => moveCorner(plan, shape.id, corner, at), guides };
  });
}

export function wallDrag(first: Pointer, shape: Room | Zone, index: number): Drag<Pointer> {
  const edge = edgesOf(shape.polygon)[index]!;
  const normal = outwardFrom(shape.polygon, edge);
  const magnets = magnetsFor(first);
  return editingDrag(resizeCursor(normal), (pointer) => {
    const shift = plus({ x: 0, y: 0 }, normal, dot(minus(pointer.at, first.at), normal));
    const snap = pointer.free ? { at: shift, guides: [] } : snapShift([edge.a], shift, magnets);
    const guides = snap.guides.filter(
      ({ a, b }) => Math.abs(cross(minus(b, a), normal)) > Math.abs(dot(minus(b, a), normal)),
    );
    return { recipe: (plan) => moveWall(plan, shape.id, index, dot(snap.at, normal)), guides };
  });
}

export function moveDrag(first: Pointer, items: readonly ItemRef[]): Drag<Pointer> {
  const { plan, floor } = first.view;
  const shapes = items.flatMap(({ kind, id }) => (kind === 'room' || kind === 'zone' ? (shapeOf(plan, id) ?? []) : []));
  const corners = shapes.flatMap(({ polygon }) => polygon);
  const magnets = magnetsFor(first, new Set(shapes.map(({ id }) => id)));
  return editingDrag('grabbing', (pointer) => {
    const shift = minus(pointer.at, first.at);
    const { at, guides } =
      pointer.free || shapes.length === 0 ? { at: shift, guides: [] } : snapShift(corners, shift, magnets);
    return { recipe: (draft) => moveItems(draft, floor, items, at), guides };
  });
}

export function sensorDrag(first: Pointer, { sensor, at, spot = at }: Marker): Drag<Pointer> {
  return editingDrag('grabbing', (pointer) => {
    if (watchesArea(sensor)) {
      return {
        recipe: (plan) => moveSensor(plan, sensor.id, first.view.floor, plus(spot, minus(pointer.at, first.at))),
      };
    }
    const door = doorwayAt(pointer.view, pointer.at, pointer.reach * 3)?.door.id ?? sensor.door;
    return { recipe: (plan) => moveDoorSensor(plan, sensor.id, door) };
  });
}

/** Degrees. */
const TURN_STEP = 5;

export function turnDrag({ sensor: { id, at } }: Turner): Drag<Pointer> {
  return editingDrag('grabbing', (pointer) => {
    const bearing = bearingOf(minus(pointer.at, at));
    const facing = pointer.free ? bearing : Math.round(bearing / TURN_STEP) * TURN_STEP;
    return { recipe: (plan) => aimSensor(plan, id, { at, facing }) };
  });
}

/** Carries the person, and with her the start, to another place. */
export function startDrag(): Drag<Pointer> {
  return editingDrag('grabbing', ({ view, at, reach }) => {
    const start = placeAt(view, at, reach) ?? view.plan.start;
    return { recipe: (plan) => setStart(plan, start) };
  });
}

/** The rooms and zones that lie wholly in a box; or, if it holds none, the doors and sensors in it. */
function itemsIn({ plan, floor, scale, marks }: View, box: Box): ItemRef[] {
  // The camera may have moved on since the box was begun.
  const view = viewOf(plan, floor, scale, marks);
  const isIn = ({ polygon }: Room | Zone) => polygon.every((corner) => boxHolds(box, corner));
  const rooms = view.rooms.filter(isIn);
  const zones = view.zones.filter((zone) => isIn(zone) && !rooms.some(({ id }) => id === zone.room));
  if (rooms.length + zones.length > 0) return [...refsTo('room', rooms), ...refsTo('zone', zones)];
  const doors = view.doorways.flatMap(({ door, at }) => (boxHolds(box, at) ? door : []));
  const sensors = view.signage.markers.flatMap(({ sensor, at }) => (boxHolds(box, at) ? sensor : []));
  return [...refsTo('door', doors), ...refsTo('sensor', sensors)];
}

export function marqueeDrag(first: Pointer): Drag<Pointer> {
  const before = useEditor.getState().selection;
  const kept = first.shift ? before : [];
  return {
    move({ at, view }) {
      const box = boxOf([first.at, at]);
      select([...kept, ...itemsIn(view, box).filter((item) => !kept.some((other) => sameItem(item, other)))]);
      show({
        shapes: [
          area(cornersOf(box), { fill: 'blue', opacity: 0.07 }),
          area(cornersOf(box), { stroke: 'blue', width: 1 }),
        ],
      });
    },
    end: () => show({}),
    cancel() {
      select(before);
      show({});
    },
  };
}
