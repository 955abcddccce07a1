import { Dices } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Source } from '../../../analysis/classroom/subject.ts';
import { firstAsk } from '../../../analysis/exercises/first-ask.ts';
import { describeLevel } from '../../../analysis/exercises/levels.ts';
import {
  type Ask,
  DIFFICULTIES,
  fitForSheet,
  KIND_NAMES,
  type Kind,
  newVariant,
  type Question,
  type Sheet,
  sourceOf,
  takenFor,
  withOpposites,
  withQuestion,
} from '../../../analysis/exercises/sheet.ts';
import { newId } from '../../../plan/ids.ts';
import { asInThePaper } from '../../../sensing/as-in-the-paper.ts';
import { useTask } from '../../../store/use-task.ts';
import { InputError } from '../../../text/input-error.ts';
import { plainDigits } from '../../../text/numbers.ts';
import { listOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout, Pending } from '../../../ui/Callout.tsx';
import { useSteady } from '../../../ui/hooks.ts';
import { Modal } from '../../../ui/Modal.tsx';
import { focusUnreadField, ParsedField, TextField } from '../../../ui/ParsedField.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { optionsFrom, Select } from '../../../ui/Select.tsx';
import { AskFields, InclusionFields } from './AskFields.tsx';
import { Givens, SolutionLines } from './question-parts.tsx';
import { openSource, SourcePicker } from './SourcePicker.tsx';
import { offerQuestionBack, saveDraft } from './shelves.ts';

const MAKINGS = optionsFrom({ own: 'The same for everyone', variant: 'Different for each student' });

function readPoints(typed: string): number {
  const text = plainDigits(typed).replace(',', '.');
  if (!/^\d{1,3}(\.\d{1,2})?$/.test(text)) throw new InputError('Give a number under 1,000, such as 2 or 1.5.');
  return Number(text);
}

export function QuestionDialog({
  sheet,
  question: old,
  onClose,
}: {
  sheet: Sheet;
  question?: Question;
  onClose(): void;
}) {
  const [common, setCommon] = useState(() => ({
    id: old?.id ?? newId('question'),
    points: old?.points ?? 1,
    note: old?.note ?? '',
  }));
  const [kind, setKind] = useState<Kind>(old?.kind === 'variant' ? old.of : (old?.kind ?? 'walk'));
  const [making, setMaking] = useState(old?.kind === 'variant' ? 'variant' : 'own');
  const [variant, setVariant] = useState(() => (old?.kind === 'variant' ? old : newVariant(kind, 'medium')));
  const [about, setAbout] = useState(
    () => (old && sourceOf(sheet, old)) ?? sheet.subjects.at(-1)?.source ?? fitForSheet(openSource()),
  );
  const [asks, setAsks] = useState<Partial<Record<Kind, Ask>>>(
    old && old.kind !== 'variant' ? { [old.kind]: old } : {},
  );

  const source = making === 'own' && kind !== 'inclusion' ? about : null;
  const taken = useMemo(() => takenFor(kind, about), [kind, about]);
  const ignored = 'world' in about || kind === 'sensors' ? [] : asInThePaper(about).ignored;
  const { value: plain, error: noOutline } = useTask('outlineOf', source && [taken]);
  const outline = useMemo(() => plain && withOpposites(plain, taken), [plain, taken]);
  const ask = asks[kind] ?? firstAsk(kind, source, outline);
  const wanted = making === 'variant' ? { ...variant, of: kind } : ask;
  const unworded = useSteady(wanted && { ...wanted, id: common.id, points: 1, note: '' });
  const { value: preview, error } = useTask('previewQuestion', unworded && [unworded, source]);
  const change = (next: Ask) => setAsks({ ...asks, [kind]: next });
  const choose = (next: Source) => {
    setAbout(fitForSheet(next));
    setAsks({ inclusion: asks.inclusion });
  };
  const done = () => {
    if (focusUnreadField(document.body) || !wanted) return;
    if (!saveDraft(withQuestion(sheet, { ...wanted, ...common }, source))) return;
    if (old) offerQuestionBack('The question is saved.', sheet, old);
    onClose();
  };

  return (
    <Modal title={old ? 'Edit the question' : 'Add a question'} wide holdsWork onClose={onClose}>
      <div className="question-editor">
        <div className="stack">
          <Select label="Ask for" value={kind} options={optionsFrom(KIND_NAMES)} onChange={setKind} />
          <Segmented label="Making" value={making} options={MAKINGS} onChange={setMaking} />
          {making === 'variant' && (
            <>
              <Segmented
                label="Difficulty"
                value={variant.difficulty}
                options={optionsFrom(DIFFICULTIES)}
                onChange={(difficulty) => setVariant({ ...variant, difficulty })}
              />
              <p>{describeLevel(kind, variant.difficulty)} A student’s name picks the variant.</p>
              <div>
                <Button icon={Dices} onPress={() => setVariant(newVariant(kind, variant.difficulty))}>
                  Use another seed
                </Button>
              </div>
            </>
          )}
          {source && <SourcePicker sheet={sheet} source={source} onChange={choose} />}
          {source && ignored.length > 0 && (
            <Callout tone="info">The question is in the paper’s terms, without {listOf(ignored, 'or')}.</Callout>
          )}
          {source && outline && ask && <AskFields {...{ source, outline, ask }} onChange={change} />}
          {making === 'own' && ask?.kind === 'inclusion' && <InclusionFields ask={ask} onChange={change} />}
        </div>
        <section className="stack question-preview" aria-label="Preview">
          {preview ? (
            <>
              <h3>{preview.posed.prompt}</h3>
              <Givens note={common.note} given={preview.posed} />
              <SolutionLines lines={preview.solution} />
            </>
          ) : outline && !wanted ? (
            <Callout>This has too few routines for such a question. Choose another plan or problem.</Callout>
          ) : (
            <Pending error={noOutline ?? error} />
          )}
        </section>
      </div>
      <div className="question-common">
        <TextField
          label="A note for students (optional)"
          text={common.note}
          onCommit={(note) => setCommon({ ...common, note })}
        />
        <ParsedField
          label="Points"
          inputMode="decimal"
          text={`${common.points}`}
          parse={readPoints}
          onCommit={(points) => setCommon({ ...common, points })}
        />
      </div>
      {old && (
        <p className="muted small">
          Points and the note may change at any time. After any other change, answers already given to this question are
          not marked.
        </p>
      )}
      <div className="modal-actions">
        <Button onPress={onClose}>Cancel</Button>
        <Button variant="primary" isDisabled={!preview} onPress={done}>
          {old ? 'Save' : 'Add'}
        </Button>
      </div>
    </Modal>
  );
}
