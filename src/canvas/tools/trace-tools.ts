import { handleShapes } from '../../drawing/measures.ts';
import { strokes } from '../../drawing/shapes.ts';
import { changeBackground } from '../../plan/edits/backgrounds.ts';
import { distance, minus, plus, rounded } from '../../plan/geometry/vectors.ts';
import { byId } from '../../plan/ids.ts';
import type { Point } from '../../plan/plan.ts';
import { useEditor } from '../../store/editor-store.ts';
import { attempt } from '../../store/notices.ts';
import { commitGesture, preview, rollBackGesture } from '../../store/plan-store.ts';
import { type Pointer, show, type Tool } from './tool.ts';

function movableBackground({ view }: Pointer) {
  const background = byId(view.plan.floors).get(view.floor)?.background;
  return background?.locked ? undefined : background;
}

/** Drags the floor's picture, unless it is locked. */
export const traceTool = (): Tool => ({
  hover: (pointer) => show({ cursor: movableBackground(pointer) ? 'move' : 'grab' }),
  grab(first) {
    const background = movableBackground(first);
    if (!background) return null;
    const move = ({ at }: Pointer) => {
      const centre = rounded(plus(background.centre, minus(at, first.at)));
      preview((plan) => changeBackground(plan, first.view.floor, { centre }));
    };
    return { move, end: commitGesture, cancel: rollBackGesture };
  },
});

/** Marks a line on the picture, by a drag or by two clicks. Nothing snaps, since the picture is not yet to scale. */
export function measureTool(): Tool {
  let start: Point | null = null;

  function draw(a: Point, b: Point) {
    show({ shapes: [strokes([[a, b]], { stroke: 'blue', width: 2.5 }), ...handleShapes([a, b])], unfinished: true });
  }

  function abandon() {
    start = null;
    show({});
    useEditor.setState({ measured: null });
  }

  function finish(a: Point, { at: b, reach }: Pointer) {
    if (distance(a, b) < reach) return abandon();
    start = null;
    draw(a, b);
    useEditor.setState({ measured: { a, b } });
  }

  return {
    abandon,
    hover: ({ at }) => start && draw(start, at),
    tap(pointer) {
      if (start) return finish(start, pointer);
      abandon();
      start = pointer.at;
      draw(start, start);
    },
    grab: ({ at: from }) => ({ move: ({ at }) => draw(from, at), end: (last) => finish(from, last), cancel: abandon }),
  };
}

/** Click inside an enclosed area of the picture to make it a room. */
export const enclosedTool = (): Tool => ({
  tap({ view, at, touch }, count) {
    if (count > 1) return;
    show({ cursor: 'progress' });
    void attempt(async () => {
      const room = await (await import('../../store/picture-rooms.ts')).addEnclosedArea(view.floor, at);
      if (room && !touch && useEditor.getState().floor === view.floor) useEditor.setState({ naming: room });
    }).then(() => show({}));
  },
});
