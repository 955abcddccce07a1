import { wallWidth } from '../../drawing/arrange.ts';
import { doorShapes } from '../../drawing/door-shapes.ts';
import { tagShapes } from '../../drawing/measures.ts';
import { type Shape, strokes } from '../../drawing/shapes.ts';
import type { View } from '../../drawing/view.ts';
import { addDoor, addStairs, doorIn, stairsAt } from '../../plan/edits/doors.ts';
import { withCandidates } from '../../plan/edits/sensors.ts';
import { doorwaysOf } from '../../plan/geometry/doorways.ts';
import { isUpstairs } from '../../plan/geometry/places.ts';
import { plus } from '../../plan/geometry/vectors.ts';
import { wallAt } from '../../plan/geometry/walls.ts';
import { namesOf } from '../../plan/names.ts';
import { type Door, OUTSIDE } from '../../plan/plan.ts';
import { useEditor } from '../../store/editor-store.ts';
import { currentPlan, edit } from '../../store/plan-store.ts';
import { InputError, tried } from '../../text/input-error.ts';
import { type Pointer, show, type Tool } from './tool.ts';

/** Goes ahead, but first asks if the way would lead Outside from an upper floor. */
export function unlessBalcony(floor: string, beyond: string, add: () => void): void {
  if (beyond === OUTSIDE && isUpstairs(currentPlan(), floor)) useEditor.setState({ upstairsExit: add });
  else add();
}

function previewShapes({ plan, floor, scale }: View, door: Door): Shape[] {
  const { place } = namesOf(plan);
  return doorwaysOf(plan, door)
    .filter((doorway) => doorway.floor === floor)
    .flatMap((doorway) => [
      strokes([[doorway.gap.a, doorway.gap.b]], {
        stroke: 'blue',
        width: door.kind === 'stairs' ? 1 : wallWidth(scale) + 2,
      }),
      ...doorShapes(plan, doorway, scale),
      ...tagShapes(plus(door.at, { x: 0, y: -1 }, 0.7 + 14 / scale), `${place(door.from)} – ${place(door.to)}`, scale),
    ]);
}

function wallUnder({ view, at, reach }: Pointer) {
  return wallAt(view.plan, view.floor, at, reach * 2.5);
}

export function doorTool(kind: 'door' | 'opening'): Tool {
  return {
    hover(pointer) {
      const wall = wallUnder(pointer);
      const { value, refusal } = tried(() => wall && doorIn(pointer.view.plan, wall, pointer.at, kind));
      show({ shapes: value && previewShapes(pointer.view, value), refusal });
    },
    tap(pointer, count) {
      if (count > 1) return;
      const wall = wallUnder(pointer);
      unlessBalcony(pointer.view.floor, wall?.beyond ?? '', () =>
        edit((plan) => {
          if (!wall) throw new InputError('Click a wall: one that two rooms share, or an outer one.');
          withCandidates(plan, addDoor(plan, wall, pointer.at, kind));
        }),
      );
    },
  };
}

export const stairsTool = (): Tool => ({
  hover({ view, at }) {
    const { value, refusal } = tried(() => stairsAt(view.plan, view.floor, at));
    show({ shapes: value && previewShapes(view, value), refusal });
  },
  tap: ({ view, at }, count) => count === 1 && edit((plan) => addStairs(plan, view.floor, at)),
});
