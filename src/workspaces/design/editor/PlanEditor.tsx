import { Image, Keyboard, Square } from 'lucide-react';
import { type ComponentType, type MouseEvent, memo, useEffect, useRef, useState } from 'react';
import { EditorLayers } from '../../../canvas/EditorLayers.tsx';
import { Surface } from '../../../canvas/Surface.tsx';
import { hitUnder } from '../../../canvas/tools/select-tool.ts';
import { snapped, useFeedback } from '../../../canvas/tools/tool.ts';
import type { Listeners } from '../../../canvas/tools/tools.ts';
import { useTool } from '../../../canvas/use-tool.ts';
import { createViewport, type Viewport } from '../../../canvas/viewport.ts';
import { ZoomControls } from '../../../canvas/ZoomControls.tsx';
import { isCrowded } from '../../../drawing/floor-part.ts';
import type { Marks, Trail } from '../../../drawing/marks.ts';
import { isSelected, select, setTool, useEditor } from '../../../store/editor-store.ts';
import { usePlanStore } from '../../../store/plan-store.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { LengthPrompt, NameField } from './CanvasFields.tsx';
import { ContextMenu, type MenuRequest } from './ContextMenu.tsx';
import { Floors } from './Floors.tsx';
import { Hint } from './Hint.tsx';
import { ShortcutSheet } from './ShortcutSheet.tsx';
import { SketchBar } from './SketchBar.tsx';
import { Toolbar } from './Toolbar.tsx';
import { Trace } from './trace/Trace.tsx';
import { UpstairsQuestion } from './UpstairsQuestion.tsx';
import { fitPlan, useCameraCommands } from './use-camera-commands.ts';
import { useEditorKeys } from './use-editor-keys.ts';
import './editor.css';

interface PlanEditorProps extends Listeners {
  marks?: Marks;
  trails?: readonly Trail[];
  playing?: boolean;
  /** Laid over the plan, except during a sketch. */
  overlay?: ComponentType<{ viewport: Viewport }>;
}

const NO_MARKS: Marks = {};
/** Pixels that a fitted plan leaves for the floating controls. */
const INSETS = { top: 100, right: 40, bottom: 84, left: 40 };

/** The canvas of the open plan, with its tools. It fills its parent. */
export const PlanEditor = memo(function PlanEditor(props: PlanEditorProps) {
  const { marks = NO_MARKS, trails, playing, overlay: Overlay, ...listeners } = props;
  const [viewport] = useState(() => createViewport(INSETS));
  const surface = useRef<HTMLDivElement>(null);
  const inHand = useTool(surface, viewport, marks, listeners);
  const toolName = useEditor((state) => state.tool);
  const floor = useEditor((state) => state.floor);
  const naming = useEditor((state) => state.naming);
  const isEmpty = usePlanStore(({ plan }) => plan.rooms.length === 0 && !plan.floors.some((it) => it.background));
  const hasCrowd = usePlanStore(({ settled }) => isCrowded(settled, floor));
  const cursor = useFeedback((state) => state.cursor);
  const [menu, setMenu] = useState<MenuRequest | null>(null);
  const [typed, setTyped] = useState<string | null>(null);
  const [showsSheet, setShowsSheet] = useState(false);
  const viewCommands = [
    ...useCameraCommands(viewport),
    { label: 'Shortcuts', shortcut: '?', run: () => setShowsSheet(true) },
  ];
  const onKeyDown = useEditorKeys(inHand, viewport, viewCommands, setTyped);
  const refocus = () => surface.current?.focus({ preventScroll: true });

  const isPicking = !!listeners.onPlace || !!listeners.onSensor;
  useEffect(() => {
    if (!isPicking) return;
    setTool('select');
    select([]);
  }, [isPicking]);

  const isPointing = useRef(false);
  function onContextMenu(event: MouseEvent) {
    event.preventDefault();
    inHand.gestures.cancel();
    const box = event.currentTarget.getBoundingClientRect();
    const position = { left: event.clientX - box.left, top: event.clientY - box.top };
    const pointer = inHand.pointerAt({ at: position, touch: false, shift: false, free: false });
    const isByKeyboard = !isPointing.current;
    const hit = isByKeyboard ? null : hitUnder(pointer);
    setTool('select');
    if (!isByKeyboard && !(hit && isSelected(hit.item))) select(hit ? [hit.item] : []);
    setMenu({ position, at: snapped(pointer).at, hit });
  }

  return (
    <div className="plan-editor">
      <div className="editor-top">
        <Toolbar />
        <Hint tool={inHand.tool} />
      </div>
      <Surface
        ref={surface}
        viewport={viewport}
        floor={floor}
        isCrowded={hasCrowd}
        role="application"
        aria-label="Floor plan"
        aria-description="All of this is also in the list of rooms, doors and sensors. Press ? for shortcuts."
        tabIndex={0}
        style={{ cursor: cursor ?? (toolName === 'select' ? 'default' : toolName === 'pan' ? 'grab' : 'crosshair') }}
        onKeyDown={onKeyDown}
        onContextMenu={onContextMenu}
        onPointerDown={() => {
          isPointing.current = true;
        }}
        onKeyDownCapture={({ repeat }) => {
          isPointing.current &&= repeat;
        }}
        layers={<EditorLayers {...{ viewport, marks, trails, playing }} />}
      />
      {isEmpty && toolName === 'select' && <EmptyPlan />}
      {naming !== null && <NameField key={naming} place={naming} {...{ viewport, refocus }} />}
      {typed !== null && (
        <LengthPrompt first={typed} tool={inHand.tool} onClose={() => setTyped(null)} refocus={refocus} />
      )}
      {toolName === 'sketch' ? <SketchBar tool={inHand.tool} /> : Overlay && <Overlay viewport={viewport} />}
      <Trace viewport={viewport} />
      <Floors />
      <ZoomControls viewport={viewport} onFit={() => fitPlan(viewport)}>
        <IconButton
          icon={Keyboard}
          label="Keyboard shortcuts"
          className="shortcuts-button"
          onPress={() => setShowsSheet(true)}
        />
      </ZoomControls>
      {menu && <ContextMenu request={menu} onClose={() => setMenu(null)} />}
      {showsSheet && <ShortcutSheet viewCommands={viewCommands} onClose={() => setShowsSheet(false)} />}
      <UpstairsQuestion />
    </div>
  );
});

function EmptyPlan() {
  return (
    <div className="empty-plan stack">
      <h2>Draw the home</h2>
      <p className="muted">
        Drag out its rooms and click their walls to add doors, or drop a floor plan here. Sensors that you might buy
        appear as dashed circles.
      </p>
      <div className="row">
        <Button variant="primary" icon={Square} onPress={() => setTool('room')}>
          Draw a room
        </Button>
        <Button icon={Image} onPress={() => setTool('trace')}>
          Trace a picture
        </Button>
      </div>
    </div>
  );
}
