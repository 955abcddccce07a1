import { useEffect } from 'react';
import { useStore } from 'zustand';
import { boxInView, toScreen } from '../../../canvas/camera.ts';
import type { Viewport } from '../../../canvas/viewport.ts';
import { describeDoubt, isAboutFloor } from '../../../plan/edits/doubts.ts';
import { boxHolds } from '../../../plan/geometry/boxes.ts';
import { importDoubts } from '../../../plan/start.ts';
import { useEditor } from '../../../store/editor-store.ts';
import { usePlanStore } from '../../../store/plan-store.ts';
import { lookAt, useReview } from './review-store.ts';

/** More would cover the plan. Zooming in shows the others. */
const MOST_PINS = 100;

/** The number of each doubt, at its spot. The list does the same for a keyboard and a screen reader. */
export function DoubtPins({ viewport }: { viewport: Viewport }) {
  const plan = usePlanStore((state) => state.settled);
  const doubts = importDoubts(plan);
  const floor = useEditor((state) => state.floor);
  const isDrawing = useEditor((state) => state.tool !== 'select');
  const current = useReview((state) => state.current);
  const { camera, size, bringIntoView } = useStore(viewport);
  useEffect(() => {
    if (current) bringIntoView(current.at);
  }, [current, bringIntoView]);

  const inView = boxInView(camera, size);
  const pins = doubts
    .map((doubt, index) => ({ doubt, number: index + 1 }))
    .filter(({ doubt }) => doubt.floor === floor && !isAboutFloor(doubt) && boxHolds(inView, doubt.at))
    .filter(({ doubt }, index) => index < MOST_PINS || doubt.id === current?.id);
  return (
    <div className="plan-overlay" aria-hidden>
      {pins.map(({ doubt, number }) => (
        <button
          key={doubt.id}
          type="button"
          tabIndex={-1}
          className="doubt-number doubt-pin"
          title={describeDoubt(plan, doubt)}
          data-current={doubt.id === current?.id || undefined}
          data-passive={isDrawing || undefined}
          style={toScreen(camera, doubt.at)}
          onClick={() => lookAt(doubt)}
        >
          {number}
        </button>
      ))}
    </div>
  );
}
