import { Plus, X } from 'lucide-react';
import { blankClause, CLAUSE_NAMES, kindOfClause } from '../../../plan/routines/builder.ts';
import type { Condition } from '../../../plan/routines/condition.ts';
import { negatedIf, withoutNots } from '../../../plan/routines/logic.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { optionsFrom, Select } from '../../../ui/Select.tsx';
import { ClauseFields } from './ClauseFields.tsx';

interface ConditionProps {
  /** The routine that the condition is part of. */
  routine: string;
  condition: Condition;
  onChange(condition: Condition): void;
  /** Given for a part of a group. */
  onRemove?(): void;
}

const BLANK: Condition = { kind: 'enters', places: [] };
const CLAUSES = optionsFrom(CLAUSE_NAMES);
const GROUPS = optionsFrom({ and: 'All of these', or: 'Any of these' });

/** One box of the sentence builder: a clause, or a group of boxes. Either can be turned into its opposite. */
export function ConditionEditor({ routine, condition, onChange, onRemove }: ConditionProps) {
  const plan = useQuestion();
  const { inner, isNegated } = withoutNots(condition);
  const change = (changed: Condition) => onChange(negatedIf(isNegated, changed));
  const join = (kind: 'and' | 'or') => onChange({ kind, parts: [condition, BLANK] });
  return (
    <fieldset className="condition" aria-label={'parts' in inner ? 'Group of conditions' : 'Condition'}>
      <div className="condition-head">
        <Checkbox checked={isNegated} onChange={(checked) => onChange(negatedIf(checked, inner))}>
          Not
        </Checkbox>
        {'parts' in inner ? (
          <Select
            label="Joined by"
            hideLabel
            value={inner.kind}
            options={GROUPS}
            onChange={(kind) => change({ ...inner, kind })}
          />
        ) : (
          <Select
            label="Kind of condition"
            hideLabel
            value={kindOfClause(inner)}
            options={CLAUSES}
            onChange={(kind) => change(blankClause(plan, kind, inner))}
          />
        )}
        {onRemove && <IconButton icon={X} label="Remove this condition" onPress={onRemove} />}
      </div>
      {'parts' in inner ? (
        <Parts routine={routine} group={inner} onChange={change} />
      ) : (
        <ClauseFields routine={routine} clause={inner} onChange={change} />
      )}
      {inner.kind === 'during' && kindOfClause(inner) === 'during' && (
        <ConditionEditor routine={routine} condition={inner.part} onChange={(part) => change({ ...inner, part })} />
      )}
      {!('parts' in inner) && !onRemove && (
        <div className="row">
          <Button variant="link" icon={Plus} onPress={() => join('and')}>
            And
          </Button>
          <Button variant="link" icon={Plus} onPress={() => join('or')}>
            Or
          </Button>
        </div>
      )}
    </fieldset>
  );
}

type Group = Extract<Condition, { parts: Condition[] }>;

function Parts({ routine, group, onChange }: Pick<ConditionProps, 'routine' | 'onChange'> & { group: Group }) {
  const { kind, parts } = group;
  const setParts = (changed: Condition[]) => onChange(changed.length === 1 ? changed[0]! : { kind, parts: changed });
  const innerGroup: Condition = { kind: kind === 'and' ? 'or' : 'and', parts: [BLANK, BLANK] };
  return (
    <>
      {[...parts.entries()].map(([position, part]) => (
        <ConditionEditor
          key={position}
          routine={routine}
          condition={part}
          onChange={(changed) => setParts(parts.with(position, changed))}
          onRemove={() => setParts(parts.toSpliced(position, 1))}
        />
      ))}
      <div className="row">
        <Button variant="link" icon={Plus} onPress={() => setParts([...parts, BLANK])}>
          Condition
        </Button>
        <Button variant="link" icon={Plus} onPress={() => setParts([...parts, innerGroup])}>
          Group
        </Button>
      </div>
    </>
  );
}
