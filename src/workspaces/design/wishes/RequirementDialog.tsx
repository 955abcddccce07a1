import { useState } from 'react';
import { rulesOf, wishProvisos } from '../../../analysis/provisos.ts';
import { toggled } from '../../../collections/lists.ts';
import { putWish } from '../../../plan/edits/requirements.ts';
import { byId } from '../../../plan/ids.ts';
import { namesOf } from '../../../plan/names.ts';
import { isPrivacy, type Requirement, type RequirementKind } from '../../../plan/plan.ts';
import { KIND_NAMES, ROUTINE_COUNTS } from '../../../plan/requirements.ts';
import { describeCondition } from '../../../plan/routines/sentences.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { edit } from '../../../store/plan-store.ts';
import { Callout } from '../../../ui/Callout.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { TextField } from '../../../ui/ParsedField.tsx';
import { RequirementSentence } from '../../../ui/RequirementSentence.tsx';
import { Rules } from '../../../ui/Rules.tsx';
import { optionsFor, optionsFrom, Select } from '../../../ui/Select.tsx';
import { KeptFromField } from './KeptFromField.tsx';
import { WishForm } from './WishForm.tsx';

/** `slots` name the routines of a kind that takes a fixed number. */
const KINDS: Record<RequirementKind, { meaning: string; slots?: string[] }> = {
  'tell-apart': {
    meaning:
      'The reports of one never match those of another. A walk that follows none of them may still pass for one.',
  },
  recognise: { meaning: 'The reports always show whether it happened or not.', slots: ['Routine'] },
  'look-like': {
    meaning: 'Whatever the secret makes the sensors report, the cover story could have made them report too.',
    slots: ['Secret', 'Cover story'],
  },
  'look-alike': { meaning: 'Each is a cover story for the other.', slots: ['First routine', 'Second routine'] },
  'never-certain': { meaning: 'Whenever it happens, the reports leave open that it did not.' },
};

/** Adds or changes a requirement, as one undo step. */
export function RequirementDialog({ requirement, onClose }: { requirement: Requirement; onClose(): void }) {
  const plan = useQuestion();
  const [draft, setDraft] = useState(requirement);
  const change = (fields: Partial<Requirement>) => setDraft((current) => ({ ...current, ...fields }));
  const { meaning, slots } = KINDS[draft.kind];
  const { min, max } = ROUTINE_COUNTS[draft.kind];
  const exists = (id: string) => byId(plan.routines).has(id);
  const routines = slots ? slots.map((_, at) => draft.routines[at] ?? '') : [...new Set(draft.routines.filter(exists))];
  const isComplete = routines.length >= min && routines.length <= max && routines.every(exists);
  const isNew = !byId(plan.requirements).has(requirement.id);
  const options = optionsFor(plan.routines, namesOf(plan).routine);
  const { from, ...plain } = { ...draft, routines };
  const saved: Requirement = from === 'carer' && isPrivacy(draft.kind) ? { ...plain, from } : plain;
  const save = () => edit((changed) => putWish(changed, saved));
  return (
    <WishForm title={isNew ? 'New requirement' : 'Edit requirement'} {...{ isNew, isComplete, onClose }} onSave={save}>
      <Select label="Kind" value={draft.kind} options={optionsFrom(KIND_NAMES)} onChange={(kind) => change({ kind })} />
      <p className="muted small">{meaning}</p>
      {options.length < min && (
        <Callout>
          This needs {min === 1 ? 'a routine' : 'two routines'}. Close this, and add one with + beside Routines.
        </Callout>
      )}
      {slots?.map((label, at) => (
        <Select
          key={label}
          label={label}
          value={routines[at]!}
          options={options}
          onChange={(id) => change({ routines: routines.with(at, id) })}
        />
      )) ?? (
        <div>
          {plan.routines.map(({ id, condition }) => (
            <Checkbox
              key={id}
              checked={routines.includes(id)}
              onChange={() => change({ routines: toggled(routines, id) })}
            >
              {namesOf(plan).routine(id)} <span className="muted small">· {describeCondition(plan, condition)}</span>
            </Checkbox>
          ))}
        </div>
      )}
      {isPrivacy(draft.kind) && <KeptFromField value={from ?? 'everyone'} onChange={(from) => change({ from })} />}
      <TextField label="Name (optional)" text={draft.name} onCommit={(name) => change({ name })} />
      {isComplete && (
        <p>
          <RequirementSentence plan={plan} requirement={saved} />
          <Rules wish={{ rules: rulesOf(plan, routines), provisos: wishProvisos(plan, saved) }} />
        </p>
      )}
    </WishForm>
  );
}
