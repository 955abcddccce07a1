import { Fragment, type ReactNode, useState } from 'react';
import { putReadyMade } from '../../../plan/edits/requirements.ts';
import { namesOf, residentOf } from '../../../plan/names.ts';
import { type Blanks, privateHours } from '../../../plan/ready-made.ts';
import { blanksFault, type Filled, partsOf } from '../../../plan/ready-made-sentences.ts';
import { doorsThatOpen } from '../../../plan/routines/builder.ts';
import { MAX_COUNT } from '../../../plan/routines/condition.ts';
import type { Wish } from '../../../plan/wishes.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { edit } from '../../../store/plan-store.ts';
import { parseCount } from '../../../text/numbers.ts';
import { isWholeDay } from '../../../text/times.ts';
import { Callout } from '../../../ui/Callout.tsx';
import { MultiSelect } from '../../../ui/MultiSelect.tsx';
import { ParsedField } from '../../../ui/ParsedField.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { optionsFrom } from '../../../ui/Select.tsx';
import { MinutesField, TimeField } from '../../../ui/TimeField.tsx';
import { RoomsField } from '../RoomsField.tsx';
import { KeptFromField } from './KeptFromField.tsx';
import { WishForm } from './WishForm.tsx';

interface DialogProps {
  filled: Filled;
  /** The wish that is being changed, if this is not a new one. */
  wish?: Wish;
  onMoreOptions(): void;
  onClose(): void;
}

const HOURS = optionsFrom({ always: 'At any time', set: 'At certain hours' });

/** A ready-made wish, as a sentence with blanks to fill in. */
export function ReadyMadeDialog({ filled, wish, onMoreOptions, onClose }: DialogProps) {
  const plan = useQuestion();
  const { readyMade } = filled;
  const [blanks, setBlanks] = useState(filled.blanks);
  const [hasTried, setTried] = useState(false);
  const change = (fields: Partial<Blanks>) => setBlanks((current) => ({ ...current, ...fields }));
  const fault = blanksFault(plan, { readyMade, blanks });
  const hours = blanks.hasHours ? ' between {from} and {to}' : '';
  const sentence = `${readyMade.group === 'alert' ? 'Tell me if ' : ''}${readyMade.sentence}${hours}`;
  const isAllDay = isWholeDay(blanks) && sentence.includes('{from}');

  function save() {
    setTried(true);
    return fault === null && edit((draft) => putReadyMade(draft, { readyMade, blanks }, wish));
  }

  function setHours(choice: 'always' | 'set') {
    const areUntouched =
      !filled.blanks.hasHours && blanks.from === filled.blanks.from && blanks.to === filled.blanks.to;
    change({ hasHours: choice === 'set', ...(areUntouched && privateHours(plan, blanks.places)) });
  }

  return (
    <WishForm
      title={readyMade.label}
      isNew={!wish}
      onSave={save}
      onClose={onClose}
      onward={wish && { label: 'Name and more options…', go: onMoreOptions }}
    >
      {plan.rooms.length === 0 && <Callout>Draw the rooms first, with the Room tool.</Callout>}
      <Sentence sentence={sentence} blanks={blanks} onChange={change} />
      {fault && (hasTried || isAllDay) && (
        <div role="alert">
          <Callout>{fault}</Callout>
        </div>
      )}
      {isAllDay && !fault && <p className="small">The same time twice means all day and all night.</p>}
      <p className="muted small">{readyMade.note}</p>
      {readyMade.group === 'secret' && (
        <>
          <Segmented label="When" value={blanks.hasHours ? 'set' : 'always'} options={HOURS} onChange={setHours} />
          <KeptFromField value={blanks.keptFrom} onChange={(keptFrom) => change({ keptFrom })} />
        </>
      )}
    </WishForm>
  );
}

function Sentence({
  sentence,
  blanks,
  onChange,
}: {
  sentence: string;
  blanks: Blanks;
  onChange(fields: Partial<Blanks>): void;
}) {
  const plan = useQuestion();
  const names = namesOf(plan);
  const timeField = (blank: 'from' | 'to', label: string) => (
    <TimeField label={label} hideLabel value={blanks[blank]} onChange={(time) => onChange({ [blank]: time })} />
  );
  const fields: Record<string, ReactNode> = {
    resident: residentOf(plan),
    places: <RoomsField places={blanks.places} onChange={(places) => onChange({ places })} />,
    doors: (
      <MultiSelect
        label="Doors"
        noun="door"
        ids={doorsThatOpen(plan)}
        nameOf={names.door}
        chosen={blanks.doors}
        onChange={(doors) => onChange({ doors })}
      />
    ),
    from: timeField('from', 'From'),
    to: timeField('to', sentence.includes('{from}') ? 'Until' : 'Time'),
    minutes: (
      <MinutesField label="How long" hideLabel value={blanks.minutes} onChange={(minutes) => onChange({ minutes })} />
    ),
    visits: (
      <>
        <div className="count-field">
          <ParsedField
            label="Visits"
            hideLabel
            inputMode="numeric"
            text={String(blanks.visits)}
            parse={(text) => parseCount(text, MAX_COUNT - 1)}
            onCommit={(visits) => onChange({ visits })}
          />
        </div>{' '}
        {blanks.visits === 1 ? 'time' : 'times'}
      </>
    ),
  };
  return (
    <div className="blanks">
      {[...partsOf(sentence).entries()].map(([at, part]) => (
        <Fragment key={at}>{at % 2 === 1 ? fields[part] : part}</Fragment>
      ))}
    </div>
  );
}
