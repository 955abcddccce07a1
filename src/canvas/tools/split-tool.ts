import { areaShapes, guideShapes } from '../../drawing/measures.ts';
import { strokes } from '../../drawing/shapes.ts';
import { mergeRooms } from '../../plan/edits/merge.ts';
import { splitRoom } from '../../plan/edits/split.ts';
import { heightOf, widthOf } from '../../plan/geometry/boxes.ts';
import { union } from '../../plan/geometry/clipping.ts';
import { cutAlong } from '../../plan/geometry/cutting.ts';
import { roomAt } from '../../plan/geometry/places.ts';
import { areaOf, boundsOf, type Polygon } from '../../plan/geometry/polygons.ts';
import { middleOf, type Segment, segmentAround } from '../../plan/geometry/segments.ts';
import { wallAt } from '../../plan/geometry/walls.ts';
import { byId } from '../../plan/ids.ts';
import type { Point, Room } from '../../plan/plan.ts';
import { tellOfEdit, useEditor } from '../../store/editor-store.ts';
import { notify } from '../../store/notices.ts';
import { editFor } from '../../store/plan-store.ts';
import { type Pointer, show, snapped, type Tool } from './tool.ts';

/** The line through a point that crosses a shape the short way. */
function shortWayAcross(polygon: Polygon, at: Point): Segment {
  const bounds = boundsOf(polygon);
  return segmentAround(at, widthOf(bounds) >= heightOf(bounds) ? { x: 0, y: 1 } : { x: 1, y: 0 }, 0.1);
}

/** Splits a room, says what that did, and gives the new part. */
export function split(room: string, stroke: Segment): string | undefined {
  const result = editFor((plan) => splitRoom(plan, room, stroke));
  tellOfEdit(result?.notes);
  return result?.added;
}

/** Drag a line across a room, or click in it to cut it the short way. */
export function splitTool(): Tool {
  function planned(pointer: Pointer, from?: Point) {
    const { at, guides } = snapped(pointer, from && [from]);
    const room = roomAt(pointer.view.plan, pointer.view.floor, from ? middleOf({ a: from, b: at }) : pointer.at);
    return { room, guides, stroke: from ? { a: from, b: at } : room && shortWayAcross(room.polygon, at) };
  }
  function preview(pointer: Pointer, from?: Point) {
    const { room, stroke, guides } = planned(pointer, from);
    const cut = room && stroke && cutAlong(room.polygon, stroke);
    const line = cut?.chord ?? stroke;
    const drawn = line ? [strokes([[line.a, line.b]], { stroke: 'blue', width: 2.5 }), ...guideShapes(guides)] : [];
    show({ shapes: [...drawn, ...(cut?.parts.flatMap((part) => areaShapes(pointer.view, part)) ?? [])] });
  }
  function finish(pointer: Pointer, from?: Point) {
    const { room, stroke } = planned(pointer, from);
    show({});
    if (!room || !stroke) return notify('Draw the line across a room.', { tone: 'warning' });
    const added = split(room.id, stroke);
    if (added && !pointer.touch) useEditor.setState({ naming: added });
  }
  return {
    hover: (pointer) => preview(pointer),
    tap: (pointer, count) => count === 1 && finish(pointer),
    grab(pointer) {
      const from = snapped(pointer).at;
      return { move: (to) => preview(to, from), end: (to) => finish(to, from), cancel: () => show({}) };
    },
  };
}

/** The rooms on the two sides of the wall that is nearest the pointer, the larger first. */
function roomsAcross({ view: { plan, floor }, at, reach }: Pointer): [Room, Room] | undefined {
  const wall = wallAt(plan, floor, at, reach);
  const other = wall && byId(plan.rooms).get(wall.beyond);
  if (!other) return undefined;
  return areaOf(wall.room.polygon) >= areaOf(other.polygon) ? [wall.room, other] : [other, wall.room];
}

/** Click a wall to take it out. */
export const mergeTool = (): Tool => ({
  hover(pointer) {
    const { pieces } = union(roomsAcross(pointer)?.map(({ polygon }) => polygon) ?? []);
    show({
      shapes: [
        strokes(
          pieces.map((piece) => [...piece, piece[0]!]),
          { stroke: 'blue', width: 3 },
        ),
      ],
    });
  },
  tap(pointer, count) {
    if (count > 1) return;
    const rooms = roomsAcross(pointer);
    show({});
    if (rooms) tellOfEdit(editFor((plan) => mergeRooms(plan, rooms[0].id, rooms[1].id)));
    else notify('Click a wall that two rooms share.', { tone: 'warning' });
  },
});
