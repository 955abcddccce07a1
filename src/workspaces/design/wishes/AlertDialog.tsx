import { useState } from 'react';
import { rulesOf, wishProvisos } from '../../../analysis/provisos.ts';
import { putWish } from '../../../plan/edits/requirements.ts';
import { byId } from '../../../plan/ids.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Alert } from '../../../plan/plan.ts';
import { alertOfKind, alertSentence, routinesOfWish } from '../../../plan/wishes.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { edit } from '../../../store/plan-store.ts';
import { Callout } from '../../../ui/Callout.tsx';
import { TextField } from '../../../ui/ParsedField.tsx';
import { Rules } from '../../../ui/Rules.tsx';
import { optionsFor, optionsFrom, Select } from '../../../ui/Select.tsx';
import { MinutesField, TimeField } from '../../../ui/TimeField.tsx';
import { editRoutine } from '../design-store.ts';
import { RoomsField } from '../RoomsField.tsx';
import { WindowFields } from '../routines/WindowFields.tsx';
import { WishForm } from './WishForm.tsx';

export const ALERT_KINDS = optionsFrom<Alert['when']>({
  happens: 'A routine happens',
  'not-by': 'A routine is not true at a time',
  lasts: 'A routine goes on too long',
  still: 'Nobody moves for a while',
});

const MEANINGS: Record<Alert['when'], string> = {
  happens:
    'Raised each time the routine turns true. For entering, moving about or opening a door between two times, ' +
    'it is raised at each one, at most once in ten minutes.',
  'not-by': 'Raised at that time each day, unless the routine is true then.',
  lasts: 'Raised once, when the routine has been true for that long without a break.',
  still: 'Raised once, when there has been no movement in any of these rooms for that long, within these hours.',
};

/** Adds or changes an alert of any kind, as one undo step. */
export function AlertDialog({ alert, onClose }: { alert: Alert; onClose(): void }) {
  const plan = useQuestion();
  const [draft, setDraft] = useState(alert);
  const names = namesOf(plan);
  const routines = routinesOfWish(draft);
  const isComplete = draft.when === 'still' ? draft.places.length > 0 : byId(plan.routines).has(draft.routine);
  const isNew = !byId(plan.alerts ?? []).has(alert.id);

  function goToRoutine(id: string) {
    onClose();
    editRoutine(id);
  }

  return (
    <WishForm
      title={isNew ? 'New alert' : 'Edit alert'}
      {...{ isNew, isComplete, onClose }}
      onSave={() => edit((changed) => putWish(changed, draft))}
      onward={
        isNew || draft.when === 'still'
          ? undefined
          : { label: 'Change the routine…', go: () => goToRoutine(draft.routine) }
      }
    >
      <Select
        label="Tell me if"
        value={draft.when}
        options={ALERT_KINDS}
        onChange={(when) => setDraft(alertOfKind(when, draft))}
      />
      <p className="muted small">{MEANINGS[draft.when]}</p>
      {draft.when === 'still' ? (
        <RoomsField places={draft.places} onChange={(places) => setDraft({ ...draft, places })} />
      ) : plan.routines.length === 0 ? (
        <Callout>This needs a routine. Close this, and add one with + beside Routines.</Callout>
      ) : (
        <Select
          label="Routine"
          value={draft.routine}
          options={optionsFor(plan.routines, names.routine)}
          onChange={(routine) => setDraft({ ...draft, routine })}
        />
      )}
      {'time' in draft && (
        <TimeField label="Time" value={draft.time} onChange={(time) => setDraft({ ...draft, time })} />
      )}
      {'minutes' in draft && (
        <MinutesField label="How long" value={draft.minutes} onChange={(minutes) => setDraft({ ...draft, minutes })} />
      )}
      {draft.when === 'still' && (
        <WindowFields window={draft} onChange={(window) => setDraft({ ...draft, ...window })} />
      )}
      <TextField label="Name (optional)" text={draft.name} onCommit={(name) => setDraft({ ...draft, name })} />
      {isComplete && (
        <p>
          {alertSentence(plan, draft)}
          <Rules wish={{ rules: rulesOf(plan, routines), provisos: wishProvisos(plan, draft) }} />
        </p>
      )}
    </WishForm>
  );
}
