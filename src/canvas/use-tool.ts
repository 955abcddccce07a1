import { type RefObject, useEffect, useMemo, useRef } from 'react';
import { partWithin } from '../drawing/floor-part.ts';
import type { Marks } from '../drawing/marks.ts';
import { viewOfPart } from '../drawing/view.ts';
import { useEditor } from '../store/editor-store.ts';
import { usePlanStore } from '../store/plan-store.ts';
import { useLatest } from '../ui/hooks.ts';
import { panningAtEdges } from './edge-panning.ts';
import type { Contact, Drag, Gestures } from './gestures.ts';
import { type Pointer, pointerOf, show, type Tool, useFeedback } from './tools/tool.ts';
import { type Listeners, TOOL_MAKERS } from './tools/tools.ts';
import { useGestures } from './use-gestures.ts';
import type { Viewport } from './viewport.ts';

export interface ToolInHand {
  tool: Tool;
  gestures: Gestures;
  pointerAt(contact: Pick<Contact, 'at' | 'touch' | 'shift' | 'free'>): Pointer;
}

/** Makes the editor's current tool, and feeds it the gestures made on an element. */
export function useTool(
  surface: RefObject<HTMLElement | null>,
  viewport: Viewport,
  marks: Marks,
  listeners: Listeners,
): ToolInHand {
  const name = useEditor((state) => state.tool);
  const floor = useEditor((state) => state.floor);
  const opened = usePlanStore((state) => state.opened);
  const latest = useLatest(listeners);
  // Half-drawn work belongs to one floor of one plan.
  const tool = useMemo(() => TOOL_MAKERS[name](() => latest.current), [name, floor, opened, latest]);

  const pointerAt: ToolInHand['pointerAt'] = (contact) => {
    const { camera, sheet } = viewport.getState();
    const { settled } = usePlanStore.getState();
    const part = partWithin(settled, useEditor.getState().floor, sheet.reach);
    return pointerOf(contact, camera, viewOfPart(part, sheet.camera.scale, marks));
  };
  // A click that only leaves the name field does not also begin the next shape.
  const closedField = useRef(false);
  useEffect(() => {
    const element = surface.current!;
    const note = () => {
      closedField.current = useEditor.getState().naming !== null && useEditor.getState().tool !== 'select';
    };
    element.addEventListener('pointerdown', note, true);
    return () => element.removeEventListener('pointerdown', note, true);
  }, [surface]);

  const gestures = useGestures(
    surface,
    viewport,
    {
      hover: (contact) => (contact ? tool.hover?.(pointerAt(contact)) : clearHover()),
      tap: (contact, count) => closedField.current || tool.tap?.(pointerAt(contact), count),
      grab(contact) {
        const drag = tool.grab?.(pointerAt(contact));
        if (!drag) return null;
        useEditor.setState({ isDragging: true });
        const held: Drag<Contact> = {
          move: (next) => drag.move(pointerAt(next)),
          end(last) {
            useEditor.setState({ isDragging: false });
            drag.end(pointerAt(last));
          },
          cancel() {
            useEditor.setState({ isDragging: false });
            drag.cancel();
          },
        };
        return panningAtEdges(held, contact.at, viewport);
      },
    },
    true,
  );

  // A new tool must not inherit the last one's gesture.
  useEffect(
    () => () => {
      gestures.cancel();
      show({});
    },
    [tool, gestures],
  );
  // An undo or another edit pulls the plan out from under a drag, and from under whatever was hovered.
  useEffect(
    () =>
      usePlanStore.subscribe(({ past }, before) => {
        if (past === before.past) return;
        gestures.cancel();
        clearHover();
      }),
    [gestures],
  );
  return { tool, gestures, pointerAt };
}

function clearHover(): void {
  if (!useFeedback.getState().unfinished) show({});
}
