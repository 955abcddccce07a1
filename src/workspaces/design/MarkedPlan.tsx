import { useCallback, useEffect, useMemo, useRef } from 'react';
import type { Reason } from '../../analysis/reasons.ts';
import { toggled } from '../../collections/lists.ts';
import { type Marks, selectionMarks } from '../../drawing/marks.ts';
import { addRoutine } from '../../plan/edits/routines.ts';
import { unreachableRooms } from '../../plan/moves.ts';
import type { PlaceId } from '../../plan/plan.ts';
import { selectionIn, shownIn, useAnswerStore, useQuestion } from '../../store/answer-store.ts';
import { tryOwnSet } from '../../store/chosen-store.ts';
import { editFor, usePlanStore } from '../../store/plan-store.ts';
import { useSteady } from '../../ui/hooks.ts';
import { editRoutine, useDesign } from './design-store.ts';
import { PlanEditor } from './editor/PlanEditor.tsx';
import { Playback } from './Playback.tsx';
import { DoubtPins } from './review/DoubtPins.tsx';
import { useReview } from './review/review-store.ts';
import { useSamples } from './routines/use-samples.ts';
import { useHeldWhileFading } from './use-held-while-fading.ts';

const NO_REASONS: Reason[] = [];

function addSketch(stops: PlaceId[]): void {
  const id = editFor((plan) => addRoutine(plan, 'Sketched walk', { kind: 'sketch', stops, mode: 'once' }));
  if (id) editRoutine(id);
}

/** The editor, with the answer lit on it and whatever walks are being played. */
export function MarkedPlan({ reasons, ownSet }: { reasons?: Reason[]; ownSet?: string[] }) {
  const plan = useQuestion();
  const answered = useAnswerStore(({ solve }) => selectionIn(shownIn(solve)));
  const picker = useDesign((state) => state.picker);
  const pointedSensor = useDesign((state) => state.pointedSensor);
  const isReviewing = useReview((state) => state.isOpen);
  const doubted = useReview((state) => state.current?.item);
  const samples = useSamples();
  const askedFor = useDesign((state) => state.showing);
  const showing = askedFor ?? samples?.showing;
  const trial = showing?.sensors ?? ownSet;
  const selection = trial ?? answered;

  // While the last answer fades, all of its marks stay, and so nothing is painted until the next one comes.
  const shownReasons = useHeldWhileFading(reasons ?? NO_REASONS);
  const revealing = trial ? [] : shownReasons.filter(({ kind }) => kind === 'reveals').map(({ sensor }) => sensor);
  const { sensors = [], places = [] } = selectionMarks(plan, selection ?? [], revealing);
  const shaded = isReviewing ? unreachableRooms(plan).map(({ id }) => [id, 'partly'] as const) : [...places];
  // Markers would cover the words in a picture, which its rooms are being named from.
  const isNaming = usePlanStore(({ settled }) => isReviewing && settled.doubts.some(({ topic }) => topic === 'names'));
  const looks = isNaming ? plan.sensors.map(({ id }) => [id, 'hidden'] as const) : [...sensors];
  const shading = useSteady({ sensors: looks, places: shaded });
  const marks = useMemo((): Marks => {
    const item = pointedSensor === null ? doubted : ({ kind: 'sensor', id: pointedSensor } as const);
    return { sensors: new Map(shading.sensors), places: new Map(shading.places), lit: item ? [item] : [] };
  }, [shading, pointedSensor, doubted]);

  const toggleOwn = useCallback((id: string) => ownSet && tryOwnSet(toggled(ownSet, id)), [ownSet]);

  // On a phone, the button that asks for some walks is below the plan that plays them.
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (askedFor) frame.current?.scrollIntoView({ block: 'nearest' });
  }, [askedFor]);

  return (
    <div ref={frame} className="design-plan">
      <div className="design-canvas">
        <PlanEditor
          marks={marks}
          trails={showing?.walks}
          playing
          onPlace={picker?.pick}
          onSensor={ownSet && toggleOwn}
          onSketch={addSketch}
          overlay={isReviewing ? DoubtPins : undefined}
        />
      </div>
      {showing && <Playback showing={showing} selection={selection} stepper={samples?.stepper} />}
    </div>
  );
}
