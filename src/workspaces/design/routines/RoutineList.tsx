import { Pencil, PenLine, Plus, Route, TextCursorInput } from 'lucide-react';
import { memo } from 'react';
import { addRoutine } from '../../../plan/edits/routines.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Plan } from '../../../plan/plan.ts';
import type { Routine } from '../../../plan/routines/condition.ts';
import { conditionFault } from '../../../plan/routines/faults.ts';
import { describeCondition } from '../../../plan/routines/sentences.ts';
import { useQuestionWithoutWishes } from '../../../store/answer-store.ts';
import { setTool } from '../../../store/editor-store.ts';
import { editFor } from '../../../store/plan-store.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { IconMenu } from '../../../ui/Menu.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import { editRoutine, selectRoutine, stopPlaying, useDesign } from '../design-store.ts';
import { PanelSection } from '../PanelSection.tsx';
import './routines.css';

function buildSentence(): void {
  const id = editFor((plan) => addRoutine(plan, 'New routine', { kind: 'ends-in', places: [] }));
  if (id) editRoutine(id);
}

const WAYS_TO_ADD = [
  { label: 'Build a sentence', icon: TextCursorInput, run: buildSentence },
  { label: 'Sketch it on the plan', icon: PenLine, run: () => setTool('sketch') },
];

export const RoutineList = memo(function RoutineList() {
  const plan = useQuestionWithoutWishes();
  const { routines } = plan;
  const add = <IconMenu icon={Plus} label="Add a routine" groups={[{ commands: WAYS_TO_ADD }]} />;
  return (
    <PanelSection title="Routines" icon={Route} action={add}>
      {routines.length === 0 && (
        <p className="muted small">
          A routine is something the resident does. Sketch one, or build it as a sentence with +.
        </p>
      )}
      <Paged items={routines}>
        {(page) => (
          <ul className="plain-list">
            {page.map((routine) => (
              <RoutineRow key={routine.id} {...{ plan, routine }} />
            ))}
          </ul>
        )}
      </Paged>
    </PanelSection>
  );
});

const RoutineRow = memo(function RoutineRow({ plan, routine: { id, condition } }: { plan: Plan; routine: Routine }) {
  const isSelected = useDesign((state) => state.selectedRoutine === id);
  const name = namesOf(plan).routine(id);
  const fault = conditionFault(plan, condition);
  return (
    <li className="routine-row" data-selected={isSelected || undefined}>
      <button type="button" aria-pressed={isSelected} onClick={isSelected ? stopPlaying : () => selectRoutine(id)}>
        <strong>{name}</strong>
        <span className="muted small">{describeCondition(plan, condition)}</span>
        {fault && <span className="tone-warning small">Broken: it {fault}.</span>}
      </button>
      <IconButton icon={Pencil} label={`Edit ${name}`} onPress={() => editRoutine(id)} />
    </li>
  );
});
