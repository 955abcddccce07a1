import { type KeyboardEvent, useEffect, useState } from 'react';
import { useFeedback } from '../../../canvas/tools/tool.ts';
import type { ToolInHand } from '../../../canvas/use-tool.ts';
import type { Viewport } from '../../../canvas/viewport.ts';
import { viewOf } from '../../../drawing/view.ts';
import { changeBackground } from '../../../plan/edits/backgrounds.ts';
import { moveItems } from '../../../plan/edits/move.ts';
import { moveSensor } from '../../../plan/edits/sensors.ts';
import { plus, rounded, scaled } from '../../../plan/geometry/vectors.ts';
import { byId } from '../../../plan/ids.ts';
import type { Point } from '../../../plan/plan.ts';
import { select, setTool, useEditor } from '../../../store/editor-store.ts';
import { currentPlan, edit } from '../../../store/plan-store.ts';
import { plainDigits } from '../../../text/numbers.ts';
import type { Command } from '../../../ui/command.ts';
import { usePastedText, useShortcuts } from '../../../ui/use-shortcuts.ts';
import { turningCommands } from './aiming.ts';
import { pasteText } from './clipboard.ts';
import { editCommands } from './commands.ts';
import { useToolCommands } from './tool-list.ts';

const ARROWS = new Map([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);

/** Metres for a nudge, without Shift and with it; and pixels for a pan. */
const NUDGES = { metric: [0.1, 1], imperial: [0.0254, 0.3048] } as const;
const PAN = 60;

/** Whether the user was last busy with the drawing, and not with a panel beside it. */
function useIsDrawing(): boolean {
  const [isDrawing, setDrawing] = useState(true);
  useEffect(() => {
    const listening = new AbortController();
    const note = ({ target }: Event) =>
      setDrawing(target instanceof Element && !!target.closest('.plan-editor, .inspector, .outline'));
    for (const name of ['focusin', 'pointerdown'])
      document.addEventListener(name, note, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  return isDrawing;
}

function nudge(by: Point, scale: number): void {
  const { selection, floor } = useEditor.getState();
  const isSensors = selection.every(({ kind }) => kind === 'sensor');
  const markers = viewOf(currentPlan(), floor, scale).signage.markers.filter(({ sensor }) =>
    selection.some(({ id }) => id === sensor.id),
  );
  edit((plan) => {
    if (isSensors) for (const { sensor, at, spot = at } of markers) moveSensor(plan, sensor.id, floor, plus(spot, by));
    else moveItems(plan, floor, selection, by);
  });
}

/** Binds the editor's shortcuts, and returns the handler for the keys that count only on the canvas itself. */
export function useEditorKeys(
  { tool, gestures }: ToolInHand,
  viewport: Viewport,
  viewCommands: readonly Command[],
  onTypeLength: (first: string) => void,
): (event: KeyboardEvent) => void {
  const selection = useEditor((state) => state.selection);
  const isSelecting = useEditor((state) => state.tool === 'select');
  const isSketched = useEditor((state) => state.sketch.length > 0);
  const isUnfinished = useFeedback((state) => state.unfinished === true) || isSketched;
  const isDrawing = useIsDrawing();
  const toolCommands = useToolCommands();

  const commands = isDrawing ? [...editCommands(selection), ...turningCommands(selection)] : [];

  function cancel() {
    if (gestures.cancel()) return;
    if (isUnfinished) tool.abandon?.();
    else if (isSelecting) select([]);
    else setTool('select');
  }
  useShortcuts([
    { label: 'Cancel', shortcut: 'Escape', enabled: !isSelecting || selection.length > 0, run: cancel },
    { label: 'Step back', shortcut: ['Backspace', 'Delete'], enabled: isUnfinished, run: () => tool.stepBack?.() },
    ...toolCommands,
    ...viewCommands,
    ...commands.filter(({ shortcut }) => shortcut !== 'Mod+V'),
  ]);
  usePastedText((text) => isDrawing && pasteText(text));

  return (event) => {
    const arrow = ARROWS.get(event.key);
    const { camera, move } = viewport.getState();
    const [only, ...more] = selection;
    const { floor, tool: toolName } = useEditor.getState();
    const picture = toolName === 'trace' && byId(currentPlan().floors).get(floor)?.background;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (arrow && only) nudge(scaled(arrow, NUDGES[currentPlan().units][event.shiftKey ? 1 : 0]), camera.scale);
    else if (arrow && picture && !picture.locked) {
      const centre = rounded(plus(picture.centre, arrow, (event.shiftKey ? 10 : 1) / camera.scale));
      edit((plan) => changeBackground(plan, floor, { centre }));
    } else if (arrow) move({ left: arrow.x * PAN, top: arrow.y * PAN }, { left: 0, top: 0 });
    else if (event.key === 'Escape' && gestures.cancel()) event.stopPropagation();
    else if (event.key === 'Enter' && isUnfinished) tool.finish?.();
    else if (event.key === 'Enter' && more.length === 0 && (only?.kind === 'room' || only?.kind === 'zone'))
      useEditor.setState({ naming: only.id });
    else if (/^[\d.,]$/.test(plainDigits(event.key)) && isUnfinished && tool.type) onTypeLength(event.key);
    else if (event.key !== ' ') return;
    event.preventDefault();
  };
}
