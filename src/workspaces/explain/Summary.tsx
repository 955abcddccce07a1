import { ArrowLeft, Printer } from 'lucide-react';
import { type Chosen, describeChosen, mustNotFit, NEVER_DETECTED, notPromised } from '../../analysis/agreement.ts';
import { type Knowledge, type Level, PLACE_QUESTIONS } from '../../analysis/explain/certainty.ts';
import type { Reason } from '../../analysis/reasons.ts';
import type { Standings } from '../../analysis/standings.ts';
import { valueAt } from '../../collections/caches.ts';
import { planSvg } from '../../files/plan-svg.ts';
import { namesOf, residentOf } from '../../plan/names.ts';
import { isPrivacy, type Plan } from '../../plan/plan.ts';
import { useJudgement, useReasons } from '../../store/chosen-store.ts';
import { usePlan } from '../../store/plan-store.ts';
import { navigate } from '../../store/route.ts';
import { capitalised, countOf, listOf } from '../../text/words.ts';
import { AssumptionList } from '../../ui/Assumptions.tsx';
import { Button } from '../../ui/Button.tsx';
import { Pending } from '../../ui/Callout.tsx';
import { CountingOffer } from '../../ui/CountingOffer.tsx';
import { Rules } from '../../ui/Rules.tsx';
import { svgAddress } from '../../ui/svg-to-png.ts';
import { NoSensors, Warnings } from './ExplainPage.tsx';
import { useExplain } from './explain-store.ts';
import { LevelBadge } from './knowledge/LevelBadge.tsx';
import { type Shown, useChosenScenario, useShown } from './scenario.ts';
import { promiseOf, QUESTION_WORDS, startCaveatOf } from './words.ts';
import './summary.css';

const LEVELS: Level[] = ['always', 'sometimes', 'never', 'unknown'];

/** What was agreed, to print and sign. */
export function Summary() {
  const shown = useShown(useChosenScenario());
  const judgement = useJudgement();
  const { chosen, standings } = judgement;
  const reasons = useReasons(judgement);
  const knowledge = shown?.knowledge.value;
  const terms = shown &&
    chosen &&
    knowledge &&
    reasons.value && { shown, chosen, knowledge, standings, reasons: reasons.value };
  return (
    <div className="explain explain-sheet">
      <div className="row summary-actions">
        <Button icon={ArrowLeft} onPress={() => navigate('explain', 'promises')}>
          Back
        </Button>
        <Button variant="primary" icon={Printer} isDisabled={!terms} onPress={() => print()}>
          Print or save as PDF
        </Button>
        <CountingOffer standings={[...standings.values()]} />
      </div>
      <article className="summary">
        {!shown && <NoSensors />}
        {shown && !terms && <Pending error={shown.knowledge.error ?? judgement.error ?? reasons.error} />}
        {terms && <Agreement {...terms} />}
      </article>
    </div>
  );
}

interface Terms {
  shown: Shown;
  chosen: Chosen;
  knowledge: Knowledge;
  standings: Standings;
  reasons: Reason[];
}

function Agreement({ shown: { plan, selection, marks }, chosen, knowledge, standings, reasons }: Terms) {
  const drawn = usePlan();
  const names = namesOf(plan);
  const within = { width: drawn.floors.length > 1 ? 420 : 860, height: 370 };
  const shadedBy = useExplain((state) => state.shadedBy);
  return (
    <>
      <header>
        <h2>What the sensors will and will not tell about {residentOf(plan)}</h2>
        <p>
          <bdi>{plan.name}</bdi> · <strong>{describeChosen(plan, chosen)}</strong>
          {selection.length > 0 && ` · ${listOf(selection.map(names.sensor))}`}
        </p>
      </header>
      <div className="summary-floors">
        {drawn.floors.map(({ id }) => (
          <figure key={id}>
            <img alt={`${names.floor(id)}, with its sensors`} src={svgAddress(planSvg(drawn, id, marks, { within }))} />
            <figcaption className="muted small">
              {names.floor(id)}, shaded by “{QUESTION_WORDS[shadedBy].toLowerCase()}”: plain is always, dotted
              sometimes, striped never for certain.
            </figcaption>
          </figure>
        ))}
      </div>
      <div className="summary-columns">
        <PromiseList plan={plan} standings={standings} title="What will be known" isPrivate={false} />
        <PromiseList plan={plan} standings={standings} title="What will not be known" isPrivate />
      </div>
      <NotPromised standings={standings} />
      <RoomTable plan={plan} knowledge={knowledge} />
      <div className="summary-columns">
        <div className="stack">
          <section>
            <h3>What must not be fitted</h3>
            <ul className="bullets">
              {mustNotFit(plan, selection, reasons).map((line) => (
                <li key={line}>{line}</li>
              ))}
              <li>Check the plan again before you add any other sensor: it may give a secret away.</li>
            </ul>
          </section>
          <section>
            <h3>What is never detected</h3>
            <p>{NEVER_DETECTED}</p>
          </section>
        </div>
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

interface PromiseListProps {
  plan: Plan;
  standings: Standings;
  title: string;
  isPrivate: boolean;
}

function PromiseList({ plan, standings, title, isPrivate }: PromiseListProps) {
  const { spares } = plan.goal;
  const kept = plan.requirements.filter(
    ({ id, kind }) => isPrivacy(kind) === isPrivate && valueAt(standings, id).status === 'kept',
  );
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <ul className="bullets">
        {kept.map((wish) => (
          <li key={wish.id}>
            {promiseOf(plan, wish)}.{wish.kind === 'tell-apart' && ' A walk that is none of these could pass for one.'}
            <Rules wish={valueAt(standings, wish.id)} />
          </li>
        ))}
        {kept.length === 0 && <li>Nothing is promised.</li>}
        {kept.length > 0 && !isPrivate && spares > 0 && (
          <li>This holds even with any {countOf(spares, 'sensor')} known to be dead.</li>
        )}
      </ul>
    </section>
  );
}

function NotPromised({ standings }: { standings: Standings }) {
  const wishes = notPromised(standings);
  if (wishes.length === 0) return null;
  return (
    <section aria-label="Asked for, and not promised">
      <h3>Asked for, and not promised</h3>
      <ul className="bullets">
        {wishes.map(({ id, title, why }) => (
          <li key={id}>
            <strong>{title}.</strong> {why}
          </li>
        ))}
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
