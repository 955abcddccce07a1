import { TriangleAlert } from 'lucide-react';
import { type Tool, useFeedback } from '../../../canvas/tools/tool.ts';
import { shapeOf } from '../../../plan/geometry/places.ts';
import { byId } from '../../../plan/ids.ts';
import { isAimed } from '../../../plan/sight/aim.ts';
import { useEditor } from '../../../store/editor-store.ts';
import { usePlanStore } from '../../../store/plan-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { useTouch } from '../../../ui/hooks.ts';
import { TOOLS } from './tool-list.ts';

const forFingers = (hint: string) => hint.replaceAll('Click', 'Tap').replaceAll('click', 'tap');

function useHint(isUnfinished: boolean, isTouch: boolean): string {
  const tool = useEditor((state) => state.tool);
  const isShape = useEditor(({ selection }) => selection.length === 1 && ['room', 'zone'].includes(selection[0]!.kind));
  const lone = useEditor(({ selection }) => (selection.length === 1 ? selection[0]!.id : ''));
  const isTurnable = usePlanStore(({ settled }) => isAimed(settled, byId(settled.sensors).get(lone)));
  const isDragging = useEditor((state) => state.isDragging);
  const lacksDoors = usePlanStore(({ settled }) => settled.rooms.length > 1 && settled.doors.length === 0);
  if (isUnfinished && !isDragging && tool !== 'measure') {
    if (isTouch) return `Click the ${tool.endsWith('polygon') ? 'next' : 'opposite'} corner.`;
    return tool.endsWith('polygon')
      ? 'Click the next corner, or type its distance.'
      : 'Click the opposite corner, or type a size: 4 x 3.';
  }
  if (tool !== 'select') return [TOOLS[tool].hint, !isTouch && TOOLS[tool].keyHint].filter(Boolean).join(' ');
  if (isTurnable)
    return `Drag the sensor to move it, and its handle to turn it.${isTouch ? '' : ' Or use the arrows, Q and E.'}`;
  if (isShape) return 'Drag a wall or a corner. Double-click a wall to add a corner.';
  return lacksDoors ? 'Rooms that only touch are not joined: add a door.' : '';
}

/** One line on how to use the tool, or on why it would refuse. */
export function Hint({ tool }: { tool: Tool }) {
  const refusal = useFeedback((state) => state.refusal);
  const isUnfinished = useFeedback((state) => state.unfinished === true);
  const isTouch = useTouch();
  const hint = useHint(isUnfinished, isTouch);
  if (!refusal && !hint) return null;
  return (
    <div className="hint" data-refusal={refusal ? true : undefined}>
      {refusal && <TriangleAlert size={14} aria-hidden />}
      <span>{refusal ?? (isTouch ? forFingers(hint) : hint)}</span>
      {!isUnfinished && !refusal && <OfferToName />}
      {isUnfinished && tool.finish && (
        <>
          <Button variant="link" onPress={tool.stepBack}>
            Step back
          </Button>
          <Button variant="link" onPress={tool.finish}>
            Finish
          </Button>
        </>
      )}
    </div>
  );
}

function OfferToName() {
  const unnamed = useEditor((state) => state.unnamed);
  const isThere = usePlanStore(({ settled }) => unnamed !== null && shapeOf(settled, unnamed) !== undefined);
  return (
    isThere && (
      <Button variant="link" onPress={() => useEditor.setState({ naming: unnamed, unnamed: null })}>
        Name it
      </Button>
    )
  );
}
