import {
  Bell,
  CameraOff,
  CircleSlash,
  Clock,
  Coins,
  Eye,
  EyeOff,
  Footprints,
  House,
  type LucideIcon,
  TriangleAlert,
} from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { type Chosen, describeChosen, NEVER_DETECTED } from '../../analysis/agreement.ts';
import { householdRules } from '../../analysis/assumptions.ts';
import { dayRows } from '../../analysis/day.ts';
import {
  aboutTheHub,
  fitNoOther,
  GUESSES,
  keyToPlan,
  leftOutOfCopy,
  nearestToAFall,
  type Terms,
  termsOf,
} from '../../analysis/explain/overview.ts';
import type { Standings } from '../../analysis/standings.ts';
import { residentOf } from '../../plan/names.ts';
import type { Plan } from '../../plan/plan.ts';
import { hasPrices, sensorsOf } from '../../plan/selection.ts';
import { isFromShop } from '../../plan/sensor-kinds.ts';
import { keepingWishes, wishesOf } from '../../plan/wishes.ts';
import { useJudgement } from '../../store/chosen-store.ts';
import { navigate } from '../../store/route.ts';
import { Assumptions } from '../../ui/Assumptions.tsx';
import { Button } from '../../ui/Button.tsx';
import { Pending } from '../../ui/Callout.tsx';
import { DayStrip } from '../../ui/DayStrip.tsx';
import { NoSensors, OwnSetNote, Warnings } from './ExplainPage.tsx';
import { HomeView } from './HomeView.tsx';
import { SensorKinds } from './SensorKinds.tsx';
import { promisedMarks, type Scenario } from './scenario.ts';
import { WishList } from './WishList.tsx';
import './overview.css';

/** The page that Explain opens on. It answers a carer's questions before they are asked. */
export function Overview() {
  const { plan, chosen, standings, isComplete, error } = useJudgement();
  return (
    <div className="explain-main overview">
      <h2>What the sensors will and will not tell you about {residentOf(plan)}</h2>
      <OwnSetNote chosen={chosen} />
      <Warnings />
      {!chosen && <NoSensors />}
      {chosen && !isComplete && <Pending error={error} />}
      {chosen && isComplete && <Answers plan={plan} chosen={chosen} standings={standings} />}
    </div>
  );
}

function Answers({ plan, chosen, standings }: { plan: Plan; chosen: Chosen; standings: Standings }) {
  const { selection } = chosen;
  const terms = termsOf(plan, standings);
  const marks = useMemo(() => promisedMarks({ plan, selection }, standings), [plan, selection, standings]);
  const day = dayRows(
    keepingWishes(plan, ({ id }) => standings.get(id)?.status === 'kept'),
    selection,
  );
  const listOr = (wishes: Terms['alerts'], none: string) =>
    wishes.length > 0 ? <WishList plan={plan} wishes={wishes} /> : <p>{none}</p>;
  return (
    <div className="overview-columns">
      <div className="overview-column">
        <Question icon={Bell} tone="known" title="What will I be told?">
          {listOr(terms.alerts, 'Nothing. No alert is promised, so no message will come by itself.')}
          {terms.alerts.length > 0 && <p className="muted small">Silence does not mean that all is well.</p>}
        </Question>
        <Question icon={Eye} tone="known" title="What can I look up?">
          {listOr(terms.mustKnows, `Nothing. You cannot look up where ${residentOf(plan)} is, or has been.`)}
        </Question>
        <Question icon={CircleSlash} tone="warning" title="What is not detected at all?">
          <p>
            <strong>{NEVER_DETECTED}</strong>
          </p>
          <p>{nearestToAFall(plan, terms)}</p>
        </Question>
        <Question icon={EyeOff} tone="private" title="What will I never be sure of?">
          {listOr(terms.secrets, plan.copyFor ? leftOutOfCopy(plan) : 'Nothing is promised to stay private.')}
          {terms.secrets.length > 0 && (
            <p>
              {GUESSES} {aboutTheHub(terms)}
            </p>
          )}
          {terms.secrets.length > 0 && (
            <p className="muted small">
              This is the whole plan, so it names what is private. Share and “Print a summary” each offer a carer’s copy
              that does not.
            </p>
          )}
        </Question>
        {terms.unpromised.length > 0 && (
          <Question icon={TriangleAlert} tone="warning" title="What was asked for, and is not promised?">
            <WishList plan={plan} wishes={terms.unpromised} />
          </Question>
        )}
        <Question icon={House} title="What must we do for this to hold?">
          <ul className="bullets">
            {householdRules(plan, selection).map((rule) => (
              <li key={rule}>{rule}</li>
            ))}
            <li>Keep every sensor working. While a visitor is in the home, the answers may be wrong.</li>
            <li>{fitNoOther(plan)}</li>
          </ul>
          <Assumptions plan={plan} />
        </Question>
        {day.length > 0 && (
          <Question icon={Clock} title="At what times of day?">
            <DayStrip rows={day} />
          </Question>
        )}
      </div>
      <div className="overview-column">
        <figure className="card">
          <div className="card-plan">
            <HomeView plan={plan} marks={marks} resident={null} label="The home, with its sensors" />
          </div>
          <figcaption className="muted small">{keyToPlan(plan, standings)}</figcaption>
        </figure>
        <Question icon={CameraOff} title="Is it a camera? Does it listen?">
          <SensorKinds plan={plan} selection={selection} />
        </Question>
        <Question icon={Coins} title="What does it cost?">
          <p>
            <strong>{describeChosen(plan, chosen)}.</strong>{' '}
            {hasPrices(plan) ? 'That is for the sensors alone.' : 'No prices have been entered.'} You also need a hub to
            collect their reports, and someone to set it up. Discreet is free.
          </p>
        </Question>
        <Question icon={Footprints} title="What do I do now?">
          <NextSteps plan={plan} selection={selection} />
        </Question>
      </div>
    </div>
  );
}

interface QuestionProps {
  icon: LucideIcon;
  tone?: 'known' | 'private' | 'warning';
  title: string;
  children: ReactNode;
}

function Question({ icon: Icon, tone, title, children }: QuestionProps) {
  return (
    <section className="card" aria-label={title}>
      <h3 className={tone && `tone-${tone}`}>
        <Icon size={20} aria-hidden /> {title}
      </h3>
      {children}
    </section>
  );
}

function NextSteps({ plan, selection }: Scenario) {
  const who = residentOf(plan);
  const step = (words: string, label: string, ...route: Parameters<typeof navigate>) => (
    <li>
      {words}{' '}
      <Button variant="link" className="button-in-text" onPress={() => navigate(...route)}>
        {label}
      </Button>
    </li>
  );
  const areReal = sensorsOf(plan, selection).every(isFromShop);
  const buying = areReal
    ? step('Buy and fit the sensors.', 'See the shopping list in Design', 'design')
    : step('Buy nothing yet: no shop sells ideal sensors.', 'Choose real ones in Design', 'design');
  return (
    <>
      <ol className="bullets">
        {wishesOf(plan).length === 0 && !plan.copyFor
          ? step(`Agree with ${who} what you must know, and what stays private.`, 'Add wishes in Design', 'design')
          : step('See what your phone would show.', 'Try a day', 'explain', 'walk')}
        {plan.copyFor
          ? step('Keep it on paper.', 'Print a summary', 'explain', 'summary')
          : step(
              `Go through this with ${who}. There is an agreement for each of you to sign.`,
              'Print a summary',
              'explain',
              'summary',
            )}
        {plan.copyFor ? <li>Ask whoever sent you this when the sensors will be running.</li> : buying}
      </ol>
      <p className="muted small">This page watches nothing and sends nothing. Alerts and answers come from the hub.</p>
    </>
  );
}
