import { areaShapes, dimensionShapes, guideShapes, handleShapes, lengthShapes } from '../../drawing/measures.ts';
import { area, disc, strokes } from '../../drawing/shapes.ts';
import type { View } from '../../drawing/view.ts';
import { checkedOutline } from '../../plan/edits/outlines.ts';
import { addRoom, addZone, freePartOf, partInRoom } from '../../plan/edits/rooms.ts';
import { withCandidates } from '../../plan/edits/sensors.ts';
import { boxOf, cornersOf } from '../../plan/geometry/boxes.ts';
import { roomAt } from '../../plan/geometry/places.ts';
import { innermostPoint } from '../../plan/geometry/polygons.ts';
import type { Snap } from '../../plan/geometry/snapping.ts';
import { direction, distance, plus, rounded, touches } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';
import { useEditor } from '../../store/editor-store.ts';
import { editFor } from '../../store/plan-store.ts';
import { InputError, tried } from '../../text/input-error.ts';
import { parseLength, parseSize } from '../../text/lengths.ts';
import { type Pointer, show, snapped, type Tool } from './tool.ts';

export type OutlineKind = 'room' | 'outdoor' | 'zone';

function roomAround({ plan, floor }: View, outline: Point[]): string {
  const room = roomAt(plan, floor, innermostPoint(checkedOutline(outline)).at);
  if (!room) throw new InputError('A zone lies inside a room.');
  return room.id;
}

/** What would be left of the outline once it is trimmed to fit. */
const trimmed = (kind: OutlineKind, view: View, outline: Point[]) =>
  kind === 'zone'
    ? partInRoom(view.plan, roomAround(view, outline), outline)
    : freePartOf(view.plan, view.floor, outline);

/** Adds the shape and asks for its name, unless that would raise an on-screen keyboard. */
function add(kind: OutlineKind, { view, touch }: Pointer, outline: Point[]): boolean {
  const id = editFor((plan) =>
    withCandidates(
      plan,
      kind === 'zone'
        ? addZone(plan, roomAround(view, outline), outline)
        : addRoom(plan, view.floor, outline, { outdoor: kind === 'outdoor' }),
    ),
  );
  if (id) useEditor.setState(touch ? { unnamed: id } : { naming: id });
  return id !== undefined;
}

const cursorShapes = ({ at, guides }: Snap) => [
  ...guideShapes(guides),
  disc(at, 4, { fill: 'blue', stroke: 'floor', width: 1.5 }),
];

/** Drag from corner to corner, or click one and then the other, or click one and type the size. */
export function rectangleTool(kind: OutlineKind): Tool {
  let first: Point | null = null;
  let last: Pointer;

  const outlineTo = (corner: Point) => cornersOf(boxOf([first!, corner]));
  function hover(pointer: Pointer) {
    last = pointer;
    const snap = snapped(pointer);
    if (!first || touches(first, snap.at)) return show({ shapes: cursorShapes(snap), unfinished: !!first });
    const { value, refusal } = tried(() => trimmed(kind, pointer.view, outlineTo(snap.at)));
    const [outline, ink] = value ? [value, 'blue' as const] : [outlineTo(snap.at), 'amber' as const];
    const measures = [...dimensionShapes(pointer.view, outline), ...(value ? areaShapes(pointer.view, value) : [])];
    const shapes = [area(outline, { fill: ink, opacity: 0.1 }), area(outline, { stroke: ink, width: 2 })];
    show({ shapes: [...shapes, ...cursorShapes(snap), ...measures], refusal, unfinished: true });
  }
  function abandon() {
    first = null;
    show({});
  }
  function finishAt(corner: Point) {
    const outline = outlineTo(corner);
    abandon();
    add(kind, last, outline);
  }

  return {
    hover,
    abandon,
    stepBack: abandon,
    tap(pointer) {
      last = pointer;
      const { at } = snapped(pointer);
      if (first && !touches(first, at)) return finishAt(at);
      first = at;
      hover(pointer);
    },
    grab(pointer) {
      first = snapped(pointer).at;
      return { move: hover, end: (end) => (first ? finishAt(snapped(end).at) : undefined), cancel: abandon };
    },
    type(text) {
      if (!first) return;
      const [width, depth] = parseSize(text, last.view.plan.units);
      const way = (axis: 'x' | 'y') => (last.at[axis] < first![axis] - last.reach * 2 ? -1 : 1);
      finishAt(plus(first, { x: width * way('x'), y: depth * way('y') }));
    },
  };
}

/** Click each corner, or point and type each wall's length. The first corner, a double click or Enter closes it. */
export function polygonTool(kind: OutlineKind): Tool {
  let corners: Point[] = [];
  let last: Pointer;

  function hover(pointer: Pointer) {
    last = pointer;
    const snap = snapped(pointer, corners);
    const line = [...corners, snap.at];
    const wall = corners.length > 0 ? lengthShapes(pointer.view, { a: corners.at(-1)!, b: snap.at }) : [];
    const outline = tried(() => checkedOutline(line)).value;
    const drawn = [area(line, { fill: 'blue', opacity: 0.1 }), strokes([line], { stroke: 'blue', width: 2 })];
    const measures = [...wall, ...(outline ? areaShapes(pointer.view, outline) : [])];
    show({
      shapes: [...drawn, ...handleShapes(corners), ...cursorShapes(snap), ...measures],
      unfinished: corners.length > 0,
    });
  }
  function abandon() {
    corners = [];
    show({});
  }
  function finish() {
    if (add(kind, last, corners)) abandon();
    else hover(last);
  }
  function addCorner(at: Point, pointer: Pointer) {
    last = pointer;
    const repeats = (corner: Point | undefined) =>
      corner && distance(corner, at) <= (pointer.free ? pointer.reach : 0.02);
    if (corners.length >= 3 && (repeats(corners[0]) || repeats(corners.at(-1)))) return finish();
    if (!repeats(corners.at(-1))) corners = [...corners, at];
    hover(pointer);
  }
  const tap = (pointer: Pointer) => addCorner(snapped(pointer, corners).at, pointer);

  return {
    hover,
    tap,
    finish,
    abandon,
    grab(pointer) {
      const before = corners;
      if (corners.length === 0) tap(pointer);
      const cancel = () => {
        corners = before;
        hover(last);
      };
      return { move: hover, end: tap, cancel };
    },
    stepBack() {
      corners = corners.slice(0, -1);
      hover(last);
    },
    type(text) {
      const from = corners.at(-1);
      if (!from) return;
      const heading = direction(from, snapped(last, corners).at);
      addCorner(rounded(plus(from, heading, parseLength(text, last.view.plan.units))), last);
    },
  };
}
