import { type CSSProperties, type FocusEvent, type KeyboardEvent, useEffect, useId, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { toScreen } from '../../../canvas/camera.ts';
import type { Tool } from '../../../canvas/tools/tool.ts';
import type { Viewport } from '../../../canvas/viewport.ts';
import { viewOf } from '../../../drawing/view.ts';
import { rename } from '../../../plan/edits/draft.ts';
import { shapeOf } from '../../../plan/geometry/places.ts';
import { innermostPoint } from '../../../plan/geometry/polygons.ts';
import { refTo } from '../../../plan/items.ts';
import type { PlaceId } from '../../../plan/plan.ts';
import { useEditor } from '../../../store/editor-store.ts';
import { edit, undo, usePlan } from '../../../store/plan-store.ts';
import { InputError } from '../../../text/input-error.ts';
import { clamp } from '../../../text/numbers.ts';
import { matchesShortcut } from '../../../ui/command.ts';
import { Refusal } from '../../../ui/Refusal.tsx';

interface CanvasFieldProps {
  label: string;
  first: string;
  /** Whether typing replaces the first text, or goes on from it. */
  replaces: boolean;
  style?: CSSProperties;
  /** May refuse with an `InputError`, which keeps the field open with the reason. */
  onEnter?(text: string): void;
  onLeave(text: string | null): void;
  /** Gives the focus back to the canvas. */
  refocus(): void;
}

/** A passing field on the canvas. Leaving it by Escape gives null. */
function CanvasField({ label, first, replaces, style, onEnter, onLeave, refocus }: CanvasFieldProps) {
  const input = useRef<HTMLInputElement>(null);
  const isGivenUp = useRef(false);
  const [text, setText] = useState(first);
  const [refusal, setRefusal] = useState<InputError>();
  const refusalId = useId();
  useEffect(() => {
    // A frame later, so that a menu that has just closed does not take the focus back.
    const take = () => {
      if (document.activeElement === input.current) return;
      input.current?.focus({ preventScroll: true });
      if (replaces) input.current?.select();
    };
    take();
    const frame = requestAnimationFrame(take);
    return () => cancelAnimationFrame(frame);
  }, [replaces]);

  function enter(entered: string) {
    try {
      onEnter?.(entered);
      refocus();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setRefusal(error);
    }
  }

  function onKeyDown(event: KeyboardEvent) {
    // With nothing typed yet, undo means the shape that was just drawn.
    const undoes = text === first && matchesShortcut(event, 'Mod+Z');
    isGivenUp.current = event.key === 'Escape' || undoes;
    if (isGivenUp.current) refocus();
    else if (event.key === 'Enter' && event.target === input.current) enter(text);
    else return;
    event.preventDefault();
    if (undoes) undo();
  }

  function onBlur({ currentTarget, relatedTarget }: FocusEvent) {
    if (!currentTarget.contains(relatedTarget)) onLeave(isGivenUp.current ? null : text);
  }
  return (
    <>
      {/* The pointer gives a typed length its direction, so the tool must not follow it on its way to an answer. */}
      {refusal && <div className="canvas-shield" />}
      <fieldset className="canvas-field" style={style} onKeyDownCapture={onKeyDown} onBlur={onBlur}>
        <input
          ref={input}
          className="field-input"
          dir={replaces ? 'auto' : undefined}
          aria-label={label}
          aria-invalid={refusal !== undefined}
          aria-describedby={refusal && refusalId}
          autoComplete="off"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        {refusal && <Refusal id={refusalId} refusal={refusal} onChoose={enter} />}
      </fieldset>
    </>
  );
}

/** Renames a room or a zone where its label is. */
export function NameField({ place, viewport, refocus }: { place: PlaceId; viewport: Viewport; refocus(): void }) {
  const plan = usePlan();
  const { camera, size } = useStore(viewport);
  const floor = useEditor((state) => state.floor);
  const shape = shapeOf(plan, place);
  if (!shape) return null;
  const { left, top } = toScreen(
    camera,
    (viewOf(plan, floor, camera.scale).signage.labels.get(place) ?? innermostPoint(shape.polygon)).at,
  );
  const style = { left: clamp(left, 80, size.width - 80), top: clamp(top, 80, size.height - 24) };
  const onLeave = (name: string | null) => {
    useEditor.setState({ naming: null });
    if (name?.trim()) edit((draft) => rename(draft, refTo(shape), name));
  };
  return (
    <CanvasField
      label={`Name of the ${refTo(shape).kind}`}
      first={shape.name}
      replaces
      {...{ style, onLeave, refocus }}
    />
  );
}

/** Takes the length or size that someone has begun to type while drawing. */
export function LengthPrompt({
  first,
  tool,
  onClose,
  refocus,
}: {
  first: string;
  tool: Tool;
  onClose(): void;
  refocus(): void;
}) {
  const onEnter = (text: string) => tool.type?.(text);
  return (
    <CanvasField
      label={tool.finish ? 'Length' : 'Size'}
      replaces={false}
      onLeave={onClose}
      {...{ first, onEnter, refocus }}
    />
  );
}
