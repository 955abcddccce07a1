import { useState } from 'react';
import { type Chosen, describeChosen } from '../../../analysis/agreement.ts';
import { carersRules } from '../../../analysis/explain/carer-words.ts';
import { type Knowledge, PLACE_QUESTIONS } from '../../../analysis/explain/certainty.ts';
import { routineProvisos, rulesOf } from '../../../analysis/provisos.ts';
import { namesOf, residentOf } from '../../../plan/names.ts';
import type { Plan } from '../../../plan/plan.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { listOf } from '../../../text/words.ts';
import { Callout, Pending } from '../../../ui/Callout.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import { Provisos } from '../../../ui/Rules.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { optionsFrom } from '../../../ui/Select.tsx';
import { useExplain } from '../explain-store.ts';
import type { Shown } from '../use-scenario.ts';
import { CertaintyDialog, type Subject } from './CertaintyDialog.tsx';
import { LevelBadge } from './LevelBadge.tsx';
import { LEVEL_WORDS, QUESTION_WORDS, startCaveatOf } from './words.ts';
import './knowledge.css';

interface KnowledgePanelProps {
  shown: Shown | null;
  chosen: Chosen | null;
  supposing?: string;
}

export function KnowledgePanel({ shown, chosen, supposing }: KnowledgePanelProps) {
  const plan = useQuestion();
  const { value, error } = shown?.knowledge ?? {};
  return (
    <section className="stack" aria-label="Rooms and routines">
      <h2>Can they tell where {residentOf(plan)} is?</h2>
      <p className="muted small">
        “They” are whoever can read every report at the hub. These answers are findings, and not promises.
      </p>
      {supposing && <Callout tone="info">{supposing}</Callout>}
      {chosen && !supposing && <p className="muted small">{describeChosen(plan, chosen)}.</p>}
      {shown && plan.goal.spares > 0 && <p className="muted small">With every sensor working.</p>}
      {!shown && <p className="muted">This is answered once there is a set of sensors.</p>}
      {shown && !value && <Pending error={error} />}
      {shown && value && <Tables shown={shown} knowledge={value} />}
    </section>
  );
}

function Tables({ shown, knowledge }: { shown: Shown; knowledge: Knowledge }) {
  const names = namesOf(shown.plan);
  const shadedBy = useExplain((state) => state.shadedBy);
  const [opened, setOpened] = useState<{ subject: Subject; knowledge: Knowledge } | null>(null);
  const unwalked = knowledge.routines.filter(({ certainty }) => certainty.level === 'no-walk');
  const routines = knowledge.routines.filter(({ certainty }) => certainty.level !== 'no-walk');

  const cell = (subject: Subject, label: string) => (
    <td key={subject.question}>
      <button
        type="button"
        aria-label={`${label}: ${LEVEL_WORDS[subject.certainty.level]}`}
        onClick={() => setOpened({ subject, knowledge })}
      >
        <LevelBadge level={subject.certainty.level} />
      </button>
    </td>
  );

  return (
    <>
      <div className="field">
        <span className="field-label">Shade the plan by</span>
        <Segmented
          label="Shade the plan by"
          value={shadedBy}
          options={optionsFrom({ promised: 'Promises', ...QUESTION_WORDS })}
          onChange={(shadedBy) => useExplain.setState({ shadedBy })}
        />
        <p className="muted small">
          {shadedBy === 'promised'
            ? 'Stripes mark where a visit is promised private, within any hours that the promise names.'
            : 'Green is always, dotted sometimes, and striped never for certain. None is a promise.'}
        </p>
      </div>
      <Paged items={knowledge.places}>
        {(page) => (
          <table className="table knowledge">
            <thead>
              <tr>
                <th>Room</th>
                <th>{QUESTION_WORDS.now}</th>
                <th>{QUESTION_WORDS.ever}</th>
              </tr>
            </thead>
            <tbody>
              {page.map(({ place: id, ...known }) => (
                <tr key={id}>
                  <th scope="row">{names.place(id)}</th>
                  {PLACE_QUESTIONS.map((question) =>
                    cell(
                      { id, question, certainty: known[question] },
                      `${names.place(id)}, ${QUESTION_WORDS[question].toLowerCase()}`,
                    ),
                  )}
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </Paged>
      <p className="muted small">
        <b>Always</b> holds even if the sensors give only the reports that they are sure to. <b>Never for certain</b>{' '}
        holds even if they are as sharp as can be, though a good guess may be right.
      </p>
      <p className="muted small">{startCaveatOf(shown.plan)}</p>
      {knowledge.unreachable.length > 0 && (
        <p className="muted small">No way leads to {listOf(knowledge.unreachable.map(names.place), 'or')}.</p>
      )}
      {routines.length > 0 && (
        <Paged items={routines}>
          {(page) => (
            <table className="table knowledge">
              <thead>
                <tr>
                  <th>Routine</th>
                  <th>Can they tell?</th>
                </tr>
              </thead>
              <tbody>
                {page.map(({ routine: id, certainty }) => (
                  <tr key={id}>
                    <th scope="row">
                      {names.routine(id)}
                      <RoutineRule plan={shown.plan} routine={id} />
                    </th>
                    {cell({ id, question: 'routine', certainty }, names.routine(id))}
                  </tr>
                ))}
              </tbody>
            </table>
          )}
        </Paged>
      )}
      {unwalked.length > 0 && (
        <p className="muted small">
          No day in this home fits{' '}
          {listOf(
            unwalked.map(({ routine }) => names.routine(routine)),
            'or',
          )}
          .
        </p>
      )}
      <p className="muted small">Tap an answer to see why, or to keep it private.</p>
      {opened?.knowledge === knowledge && (
        <CertaintyDialog shown={shown} subject={opened.subject} onClose={() => setOpened(null)} />
      )}
    </>
  );
}

/** A table has room only for the rule and a grave proviso. Tapping the answer gives the rest. */
function RoutineRule({ plan, routine }: { plan: Plan; routine: string }) {
  return (
    <span className="rules small">
      {carersRules(plan, rulesOf(plan, [routine]))[0]?.rule}
      <Provisos provisos={routineProvisos(plan, routine).filter(({ isGrave }) => isGrave)} />
    </span>
  );
}
