import { memo } from 'react';
import { type DrawingFault, drawingFaults } from '../../../plan/drawing-faults.ts';
import { doubtWarning, startWarning, unreachableWarning } from '../../../plan/drawing-warnings.ts';
import { fieldFaults } from '../../../plan/field-faults.ts';
import { placesOf, unreachableRooms } from '../../../plan/moves.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Plan } from '../../../plan/plan.ts';
import { isStartGuessed, setStart } from '../../../plan/start.ts';
import { enabledWishes } from '../../../plan/wishes.ts';
import { reveal, select } from '../../../store/editor-store.ts';
import { edit, usePlanStore } from '../../../store/plan-store.ts';
import { countOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { useAfterPaint } from '../../../ui/hooks.ts';
import { optionsFor, Select } from '../../../ui/Select.tsx';
import { openReview, useReview } from '../review/review-store.ts';
import { UnknownFields } from './UnknownFields.tsx';

const MOST_SHOWN = 3;

function unreachableWarnings(plan: Plan): DrawingFault[] {
  const message = unreachableWarning(plan);
  return message ? [{ message, item: { kind: 'room', id: unreachableRooms(plan)[0]!.id } }] : [];
}

/** What is wrong with the drawing. The answer takes the drawing at its word, so these stand beside it. */
export const PlanWarnings = () => <Warnings plan={useAfterPaint(usePlanStore((state) => state.settled))} />;

const Warnings = memo(function Warnings({ plan }: { plan: Plan }) {
  const warnings = [...unreachableWarnings(plan), ...drawingFaults(plan)];
  const aboutDoubts = doubtWarning(plan);
  const isReviewing = useReview((state) => state.isOpen);
  return (
    <>
      {isStartGuessed(plan) && <StartQuestion plan={plan} />}
      <UnknownFields />
      <FieldFaults plan={plan} />
      {aboutDoubts && (
        <Callout>
          {aboutDoubts}
          {!isReviewing && (
            <Button variant="link" onPress={openReview}>
              Review
            </Button>
          )}
        </Callout>
      )}
      {warnings.slice(0, MOST_SHOWN).map(({ message, item }) => (
        <Callout key={item.id + message}>
          {message}
          <Button variant="link" onPress={() => reveal(item)}>
            Show
          </Button>
        </Callout>
      ))}
      {warnings.length > MOST_SHOWN && (
        <p className="muted small">And {countOf(warnings.length - MOST_SHOWN, 'more warning')}.</p>
      )}
    </>
  );
});

function FieldFaults({ plan }: { plan: Plan }) {
  return fieldFaults(plan).map(({ message, items, mend }) => {
    const [first] = items;
    function show() {
      if (first) reveal(first);
      select(items);
    }
    return (
      <Callout key={message}>
        {message}
        <div className="row">
          {first && (
            <Button variant="link" onPress={show}>
              Show
            </Button>
          )}
          {mend && (
            <Button variant="link" onPress={() => edit(mend.apply)}>
              {mend.label}
            </Button>
          )}
        </div>
      </Callout>
    );
  });
}

/** It turns into a warning once there is an answer to hang on it. */
function StartQuestion({ plan }: { plan: Plan }) {
  const { place } = namesOf(plan);
  const start = plan.start ?? '';
  const choose = (id: string) => edit((draft) => setStart(draft, id));
  return (
    <Callout tone={enabledWishes(plan).length > 0 ? 'warning' : 'info'}>
      <div className="stack">
        <p>{startWarning(plan)}</p>
        <Select
          label="Where does the day begin?"
          value={start}
          options={optionsFor(placesOf(plan), place)}
          onChange={choose}
        />
        <Button onPress={() => choose(start)}>That is right</Button>
      </div>
    </Callout>
  );
}
