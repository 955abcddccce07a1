import { ArrowLeft, Printer } from 'lucide-react';
import { type Knowledge, type Level, PLACE_QUESTIONS } from '../../analysis/explain/certainty.ts';
import { planSvg } from '../../files/plan-svg.ts';
import { namesOf } from '../../plan/names.ts';
import { isPrivacy, type Plan } from '../../plan/plan.ts';
import { describeRequirement } from '../../plan/requirements.ts';
import { describeCondition } from '../../plan/routines/sentences.ts';
import { describeSelection } from '../../plan/selection.ts';
import { routinesInUse } from '../../sensing/meaning.ts';
import { useAnswer } from '../../store/answer-store.ts';
import { usePlan } from '../../store/plan-store.ts';
import { navigate } from '../../store/route.ts';
import { capitalised, countOf, listOf } from '../../text/words.ts';
import { AssumptionList } from '../../ui/Assumptions.tsx';
import { Button } from '../../ui/Button.tsx';
import { Pending } from '../../ui/Callout.tsx';
import { svgAddress } from '../../ui/svg-to-png.ts';
import { useExplain } from './explain-store.ts';
import { LevelBadge } from './knowledge/LevelBadge.tsx';
import { NoSensors } from './NoSensors.tsx';
import { type Shown, useAnswered, useShown } from './use-scenario.ts';
import { Warnings } from './Warnings.tsx';
import { promiseOf, QUESTION_WORDS, residentOf, startCaveatOf } from './words.ts';
import './summary.css';

const LEVELS: Level[] = ['always', 'sometimes', 'never', 'unknown'];

/** What was agreed, to print and sign. */
export function Summary() {
  const shown = useShown(useAnswered());
  const knowledge = shown?.knowledge.value;
  return (
    <div className="explain explain-sheet">
      <div className="row summary-actions">
        <Button icon={ArrowLeft} onPress={() => navigate('explain', 'promises')}>
          Back
        </Button>
        <Button variant="primary" icon={Printer} isDisabled={!knowledge} onPress={() => print()}>
          Print or save as PDF
        </Button>
      </div>
      <article className="summary">
        {!shown && <NoSensors />}
        {shown && !knowledge && <Pending error={shown.knowledge.error} />}
        {shown && knowledge && <Agreement shown={shown} knowledge={knowledge} />}
      </article>
    </div>
  );
}

function Agreement({ shown: { plan, selection, marks }, knowledge }: { shown: Shown; knowledge: Knowledge }) {
  const drawn = usePlan();
  const names = namesOf(plan);
  const picture = { width: drawn.floors.length > 1 ? 420 : 860, height: 370 };
  const shadedBy = useExplain((state) => state.shadedBy);
  return (
    <>
      <header>
        <h2>What the sensors will and will not tell about {residentOf(plan)}</h2>
        <p>
          {plan.name} · <strong>{describeSelection(plan, selection)}</strong>
          {selection.length > 0 && `: ${listOf(selection.map(names.sensor))}`}
        </p>
      </header>
      <div className="summary-floors">
        {drawn.floors.map(({ id }) => (
          <figure key={id}>
            <img alt={`${names.floor(id)}, with its sensors`} src={svgAddress(planSvg(drawn, id, marks, picture))} />
            <figcaption className="muted small">
              {names.floor(id)}, shaded by “{QUESTION_WORDS[shadedBy].toLowerCase()}”: plain is always, dotted
              sometimes, striped never for certain.
            </figcaption>
          </figure>
        ))}
      </div>
      <div className="summary-columns">
        <PromiseList plan={plan} title="What will be known" isPrivate={false} />
        <PromiseList plan={plan} title="What will not be known" isPrivate />
      </div>
      <RoomTable plan={plan} knowledge={knowledge} />
      <div className="summary-columns">
        <section>
          <h3>What the routines mean</h3>
          <ul className="bullets">
            {routinesInUse(plan).map(({ id, condition }) => (
              <li key={id}>
                <strong>{names.routine(id)}:</strong> {describeCondition(plan, condition)}
              </li>
            ))}
          </ul>
        </section>
        <section>
          <h3>What this assumes</h3>
          <Warnings />
          <AssumptionList plan={plan} />
        </section>
      </div>
      <footer className="summary-signatures">
        <p>{capitalised(residentOf(plan))}</p>
        <p>Carer</p>
        <p>Date</p>
      </footer>
    </>
  );
}

function PromiseList({ plan, title, isPrivate }: { plan: Plan; title: string; isPrivate: boolean }) {
  const { spares } = plan.goal;
  const cautions = useAnswer()?.cautions ?? [];
  const wishes = plan.requirements.filter(({ kind, enabled }) => enabled && isPrivacy(kind) === isPrivate);
  return (
    <section>
      <h3>{title}</h3>
      <ul className="bullets">
        {wishes.map((wish) => {
          const caution = cautions.find(({ requirement }) => requirement === wish.id);
          const doubt = caution && `Not promised: ${describeRequirement(plan, wish)}. ${caution.message}`;
          const limit = wish.kind === 'tell-apart' ? ' A walk that is none of these could pass for one.' : '';
          return <li key={wish.id}>{doubt ?? `${promiseOf(plan, wish)}.${limit}`}</li>;
        })}
        {wishes.length === 0 && <li>Nothing is promised.</li>}
        {!isPrivate && spares > 0 && <li>This holds even with any {countOf(spares, 'sensor')} known to be dead.</li>}
      </ul>
    </section>
  );
}

function RoomTable({ plan, knowledge: { places, unreachable } }: { plan: Plan; knowledge: Knowledge }) {
  const { place: nameOf } = namesOf(plan);
  const levels = LEVELS.filter((level) => places.some(({ now, ever }) => now.level === level || ever.level === level));
  return (
    <section>
      <h3>With every sensor working, can they tell where {residentOf(plan)} is?</h3>
      <table className="table">
        <thead>
          <tr>
            <th>Answer</th>
            <th>{QUESTION_WORDS.now}</th>
            <th>{QUESTION_WORDS.ever}</th>
          </tr>
        </thead>
        <tbody>
          {levels.map((level) => (
            <tr key={level}>
              <th scope="row">
                <LevelBadge level={level} />
              </th>
              {PLACE_QUESTIONS.map((question) => (
                <td key={question}>
                  {places
                    .filter((known) => known[question].level === level)
                    .map(({ place }) => nameOf(place))
                    .join(', ') || 'None'}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p>{startCaveatOf(plan)}</p>
      {unreachable.length > 0 && <p>The plan has no way to {listOf(unreachable.map(nameOf), 'or')}.</p>}
    </section>
  );
}
