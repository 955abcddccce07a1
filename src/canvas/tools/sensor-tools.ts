import { highlightShapes } from '../../drawing/highlights.ts';
import { doorwayAt, markerAt } from '../../drawing/hits.ts';
import { addDoorSensor, doorFor, placeAreaSensor, setCovers } from '../../plan/edits/sensors.ts';
import { shapeAt } from '../../plan/geometry/places.ts';
import { byId } from '../../plan/ids.ts';
import { refTo } from '../../plan/items.ts';
import { type Plan, type Room, watchesArea, type Zone } from '../../plan/plan.ts';
import { type AreaKind, type DoorKind, fitsOn, SENSOR_KINDS } from '../../plan/sensor-kinds.ts';
import { reveal } from '../../store/editor-store.ts';
import { edit, editFor } from '../../store/plan-store.ts';
import { InputError, tried } from '../../text/input-error.ts';
import { capitalised } from '../../text/words.ts';
import { type Pointer, show, type Tool } from './tool.ts';

const shapeUnder = ({ view, at }: Pointer) => shapeAt(view.plan, view.floor, at);

/** A click on a sensor that is already there opens it, instead of hiding it under another. */
function opensSensor({ view, at }: Pointer): boolean {
  const marker = markerAt(view, at, 0);
  if (marker) reveal({ kind: 'sensor', id: marker.sensor.id });
  return marker !== undefined;
}

/** Click a room or zone. Drag through several, or Shift-click more, for one sensor that covers them all. */
export function areaSensorTool(kind: AreaKind): Tool {
  let latest: string | undefined;
  const highlight = (pointer: Pointer, shapes: (Room | Zone)[]) =>
    show({ shapes: highlightShapes(pointer.view, shapes.map(refTo)) });

  function add(plan: Plan, shapes: (Room | Zone)[], { at }: Pointer) {
    if (shapes.length === 0) throw new InputError('Click inside a room or a zone.');
    return placeAreaSensor(
      plan,
      kind,
      shapes.map(({ id }) => id),
      at,
    );
  }

  return {
    hover: (pointer) => highlight(pointer, [shapeUnder(pointer) ?? []].flat()),
    tap(pointer, count) {
      const shape = shapeUnder(pointer);
      const sensor = byId(pointer.view.plan.sensors).get(latest ?? '');
      if (shape && pointer.shift && watchesArea(sensor)) {
        edit((plan) => setCovers(plan, sensor.id, [...sensor.covers, shape.id]));
      } else if (count === 1 && !opensSensor(pointer)) {
        latest = editFor((plan) => add(plan, shape ? [shape] : [], pointer));
      }
    },
    grab(first) {
      const begin = shapeUnder(first);
      if (!begin) return null;
      const shapes = new Set([begin]);
      return {
        move(pointer) {
          shapes.add(shapeUnder(pointer) ?? begin);
          highlight(pointer, [...shapes]);
        },
        end() {
          latest = editFor((plan) => add(plan, [...shapes], first));
        },
        cancel: () => show({}),
      };
    },
  };
}

export function doorSensorTool(kind: DoorKind): Tool {
  const doorUnder = ({ view, at, reach }: Pointer) => doorwayAt(view, at, reach * 2)?.door;
  return {
    hover(pointer) {
      const door = doorUnder(pointer);
      show({
        shapes: door && highlightShapes(pointer.view, [{ kind: 'door', id: door.id }]),
        refusal: door && tried(() => doorFor(pointer.view.plan, kind, door.id)).refusal,
      });
    },
    tap(pointer, count) {
      const door = doorUnder(pointer);
      const twin = pointer.view.plan.sensors.find((sensor) => sensor.kind === kind && sensor.door === door?.id);
      if (count > 1) return;
      if (twin) return reveal({ kind: 'sensor', id: twin.id });
      edit((plan) => {
        const ways = fitsOn(kind, { kind: 'opening' }) ? 'a door, an opening or stairs' : 'a door';
        if (!door) throw new InputError(`${capitalised(SENSOR_KINDS[kind].noun)} goes on ${ways}.`);
        addDoorSensor(plan, kind, door.id);
      });
    },
  };
}
