import { Plus } from 'lucide-react';
import { namesOf } from '../../../plan/names.ts';
import { type Clause, doorsThatOpen } from '../../../plan/routines/builder.ts';
import { clockWindowOf, clockWithin } from '../../../plan/routines/clock.ts';
import { type During, MAX_COUNT } from '../../../plan/routines/condition.ts';
import { canReferTo } from '../../../plan/routines/mentions.ts';
import { COMPARISON_WORDS } from '../../../plan/routines/sentences.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { InputError } from '../../../text/input-error.ts';
import { parseCount } from '../../../text/numbers.ts';
import { isWholeDay, type TimeWindow } from '../../../text/times.ts';
import { Button } from '../../../ui/Button.tsx';
import { MultiSelect } from '../../../ui/MultiSelect.tsx';
import { ParsedField } from '../../../ui/ParsedField.tsx';
import { optionsFor, optionsFrom, Select } from '../../../ui/Select.tsx';
import { PatternField } from './PatternField.tsx';
import { PlacesField } from './PlacesField.tsx';
import { SketchFields } from './SketchFields.tsx';
import { WindowFields } from './WindowFields.tsx';

interface ClauseProps {
  routine: string;
  clause: Clause;
  onChange(clause: Clause): void;
}

/** The blanks of one clause. */
export function ClauseFields({ routine, clause, onChange }: ClauseProps) {
  const plan = useQuestion();
  const names = namesOf(plan);
  switch (clause.kind) {
    case 'stays-put':
      return <p className="muted small">Never leaves the room where the day starts.</p>;
    case 'ends-by-going':
      return (
        <>
          <PlacesField label="From" places={clause.from} onChange={(from) => onChange({ ...clause, from })} />
          <PlacesField label="To" places={clause.to} onChange={(to) => onChange({ ...clause, to })} />
        </>
      );
    case 'visits-in-order':
      return <Steps steps={clause.steps} onChange={(steps) => onChange({ ...clause, steps })} />;
    case 'enters-times':
      return (
        <>
          <PlacesField label="Rooms" places={clause.places} onChange={(places) => onChange({ ...clause, places })} />
          <div className="field-pair">
            <Select
              label="How often"
              value={clause.comparison}
              options={optionsFrom(COMPARISON_WORDS)}
              onChange={(comparison) => onChange({ ...clause, comparison })}
            />
            <ParsedField
              label="Times"
              inputMode="numeric"
              text={String(clause.times)}
              parse={(text) => parseCount(text, MAX_COUNT)}
              onCommit={(times) => onChange({ ...clause, times })}
            />
          </div>
        </>
      );
    case 'during':
      return <DuringFields during={clause} onChange={onChange} />;
    case 'moves-about-in':
      return (
        <>
          <PlacesField label="Rooms" places={clause.places} onChange={(places) => onChange({ ...clause, places })} />
          <p className="muted small">Comes in, or stirs while there. This is what a motion sensor shows.</p>
        </>
      );
    case 'uses-door':
    case 'opens-door':
      return (
        <MultiSelect
          label="Doors"
          noun="door"
          ids={clause.kind === 'opens-door' ? doorsThatOpen(plan) : plan.doors.map(({ id }) => id)}
          nameOf={names.door}
          chosen={clause.doors}
          onChange={(doors) => onChange({ ...clause, doors })}
        />
      );
    case 'routine': {
      const others = plan.routines.filter(({ id }) => canReferTo(plan, routine, id));
      const options = optionsFor(others, names.routine);
      return (
        <Select
          label="Routine"
          value={clause.routine}
          options={options}
          onChange={(routine) => onChange({ ...clause, routine })}
        />
      );
    }
    case 'sketch':
      return <SketchFields sketch={clause} onChange={onChange} />;
    case 'pattern':
      return <PatternField pattern={clause.pattern} onChange={(pattern) => onChange({ ...clause, pattern })} />;
    default:
      return (
        <PlacesField label="Rooms" places={clause.places} onChange={(places) => onChange({ ...clause, places })} />
      );
  }
}

const DAYS = optionsFrom<During['which']>({
  latest: 'Counted afresh each day',
  some: 'On any day',
  every: 'Every day',
});

const DAYS_MEANINGS: Record<During['which'], string> = {
  latest: 'The answer stands until these hours come round again.',
  some: 'Once it has happened, it stays true. Use this for a secret.',
  every: 'True until these hours end without it, and false from then on.',
};

/** The window of a `during`. Its part is a box of its own, below these. */
function DuringFields({ during, onChange }: { during: During; onChange(clause: Clause): void }) {
  const now = clockWindowOf(during);

  function setClock(window: TimeWindow) {
    if (isWholeDay(window)) throw new InputError('Type two different times.');
    onChange(clockWithin(window));
  }

  if (now) return <WindowFields window={now} onChange={setClock} />;
  return (
    <>
      <WindowFields window={during} onChange={(window) => onChange({ ...during, ...window })} />
      <Select
        label="Which days"
        value={during.which}
        options={DAYS}
        onChange={(which) => onChange({ ...during, which })}
      />
      <p className="muted small">{DAYS_MEANINGS[during.which]}</p>
    </>
  );
}

function Steps({ steps, onChange }: { steps: string[][]; onChange(steps: string[][]): void }) {
  return (
    <>
      {[...steps.entries()].map(([position, places]) => (
        <PlacesField
          key={position}
          label={`Visit ${position + 1}`}
          places={places}
          onChange={(changed) => onChange(steps.with(position, changed))}
        />
      ))}
      <div className="row">
        <Button variant="link" icon={Plus} onPress={() => onChange([...steps, []])}>
          Then visit
        </Button>
        <Button variant="link" isDisabled={steps.length < 2} onPress={() => onChange(steps.slice(0, -1))}>
          Remove the last
        </Button>
      </div>
      <p className="muted small">Anything may come between. Starting in the first room counts as a visit.</p>
    </>
  );
}
