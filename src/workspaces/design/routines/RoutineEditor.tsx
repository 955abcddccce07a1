import { Trash2 } from 'lucide-react';
import { useRef } from 'react';
import { routineProvisos } from '../../../analysis/provisos.ts';
import { existing } from '../../../plan/edits/draft.ts';
import { deleteRoutine, setCondition } from '../../../plan/edits/routines.ts';
import type { Routine } from '../../../plan/routines/condition.ts';
import { conditionFault } from '../../../plan/routines/faults.ts';
import { allMentionsOf } from '../../../plan/routines/mentions.ts';
import { describeCondition } from '../../../plan/routines/sentences.ts';
import { conditionOfWish, isAlert, wishesOf } from '../../../plan/wishes.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { notify } from '../../../store/notices.ts';
import { edit } from '../../../store/plan-store.ts';
import { countOf, listOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { focusUnreadField, TextField } from '../../../ui/ParsedField.tsx';
import { Provisos } from '../../../ui/Rules.tsx';
import { stopPlaying } from '../design-store.ts';
import { PanelSection } from '../PanelSection.tsx';
import { ConditionEditor } from './ConditionEditor.tsx';

export function RoutineEditor({ routine: { id, name, condition } }: { routine: Routine }) {
  const plan = useQuestion();
  const fields = useRef<HTMLDivElement>(null);
  const fault = conditionFault(plan, condition);

  function remove() {
    const users = wishesOf(plan).filter((wish) => allMentionsOf(plan, conditionOfWish(wish)).routines.includes(id));
    const [alerts, requirements] = [users.filter(isAlert).length, users.filter((wish) => !isAlert(wish)).length];
    edit((draft) => deleteRoutine(draft, id));
    stopPlaying();
    const counts = [
      requirements > 0 ? countOf(requirements, 'requirement') : [],
      alerts > 0 ? countOf(alerts, 'alert') : [],
    ];
    const broken = `That breaks ${listOf(counts.flat())}. Undo brings the routine back.`;
    if (users.length > 0) notify(`Deleted “${name}”. ${broken}`, { tone: 'warning' });
  }

  const rename = (name: string) => edit((draft) => Object.assign(existing(draft.routines, id), { name }));
  const done = (
    <Button variant="primary" onPress={() => focusUnreadField(fields.current!) || stopPlaying()}>
      Done
    </Button>
  );
  return (
    <PanelSection title="Edit routine" action={done}>
      <div ref={fields} className="stack">
        <TextField label="Routine name" text={name} autoFocus onCommit={rename} />
        <ConditionEditor
          routine={id}
          condition={condition}
          onChange={(changed) => edit((draft) => setCondition(draft, id, changed))}
        />
        <p className="routine-reading">{describeCondition(plan, condition)}</p>
        <Provisos provisos={routineProvisos(plan, id).map((it) => ({ ...it, isGrave: false }))} />
        {fault ? (
          <Callout>This routine {fault}.</Callout>
        ) : (
          <p className="muted small">Step through the walks on the plan to check that it says what you mean.</p>
        )}
        <div>
          <Button variant="quiet" icon={Trash2} onPress={remove}>
            Delete routine
          </Button>
        </div>
      </div>
    </PanelSection>
  );
}
