import type { ReactNode } from 'react';
import { mustNotFit, NEVER_DETECTED } from '../../analysis/agreement.ts';
import { assumptionsOf, householdRules } from '../../analysis/assumptions.ts';
import { type Knowledge, type Level, PLACE_QUESTIONS } from '../../analysis/explain/certainty.ts';
import {
  aboutTheHub,
  fitNoOther,
  GUESSES,
  keyToPlan,
  leftOutOfCopy,
  nearestToAFall,
  termsOf,
} from '../../analysis/explain/overview.ts';
import type { Reason } from '../../analysis/reasons.ts';
import type { Standings } from '../../analysis/standings.ts';
import { planSvg } from '../../files/plan-svg.ts';
import { namesOf, residentOf } from '../../plan/names.ts';
import type { Plan } from '../../plan/plan.ts';
import { capitalised, countOf, listOf } from '../../text/words.ts';
import { Callout } from '../../ui/Callout.tsx';
import { svgAddress } from '../../ui/svg-to-png.ts';
import { LEVEL_WORDS, QUESTION_WORDS, startCaveatOf } from './knowledge/words.ts';
import { SensorKinds } from './SensorKinds.tsx';
import { promisedMarks, type Scenario } from './scenario.ts';
import { WishList } from './WishList.tsx';

export interface AgreementProps extends Scenario {
  standings: Standings;
  whoseSet: string;
  warnings: string[];
  /** What only the resident's agreement holds, since it could point to a secret. */
  forResident?: { knowledge: Knowledge; reasons: Reason[] };
}

/** A plan with more rooms than this is drawn across the page, where its labels can be read. */
const MOST_ROOMS_IN_A_COLUMN = 14;

export function Agreement({ plan, selection, standings, whoseSet, warnings, forResident }: AgreementProps) {
  const terms = termsOf(plan, standings);
  const known = [...terms.alerts, ...terms.mustKnows];
  const reader = forResident ? 'The carer' : 'You';
  const isLarge = plan.rooms.length > MOST_ROOMS_IN_A_COLUMN;
  const floors = <Floors {...{ plan, selection, standings }} width={isLarge ? 860 : 420} />;
  const table = forResident && <RoomTable plan={plan} knowledge={forResident.knowledge} />;
  const { spares } = plan.goal;
  return (
    <>
      <header>
        <h2>What the sensors will and will not tell about {residentOf(plan)}</h2>
        <p>
          {forResident ? 'The resident’s agreement' : 'The carer’s copy'} · <bdi>{plan.name}</bdi> ·{' '}
          <strong>{whoseSet}</strong>
        </p>
      </header>
      {warnings.map((warning) => (
        <Callout key={warning}>{warning}</Callout>
      ))}
      {isLarge && floors}
      <div className="summary-columns">
        <Part title="What will be known">
          {known.length > 0 ? <WishList plan={plan} wishes={known} reader={reader} /> : <p>Nothing is promised.</p>}
          {known.length > 0 && spares > 0 && (
            <p>This holds even with any {countOf(spares, 'sensor')} known to be dead.</p>
          )}
        </Part>
        <Part title="What will not be known">
          {terms.secrets.length > 0 ? (
            <>
              <WishList plan={plan} wishes={terms.secrets} reader={reader} />
              <p>
                {GUESSES} {aboutTheHub(terms)}
              </p>
            </>
          ) : (
            <p>{forResident ? 'Nothing is promised.' : leftOutOfCopy(plan)}</p>
          )}
        </Part>
        {terms.unpromised.length > 0 && (
          <Part title="Asked for, and not promised">
            <WishList plan={plan} wishes={terms.unpromised} />
          </Part>
        )}
        <Part title="What is never detected">
          <p>
            <strong>{NEVER_DETECTED}</strong> {nearestToAFall(plan, terms)}
          </p>
        </Part>
        <Part title="What we must do">
          <Lines
            lines={[
              ...householdRules(plan, selection),
              ...(forResident ? mustNotFit(plan, selection, forResident.reasons) : []),
              fitNoOther(plan),
            ]}
          />
        </Part>
        {!isLarge && floors}
        <Part title="Is it a camera? Does it listen?">
          <SensorKinds plan={plan} selection={selection} />
        </Part>
        {!isLarge && table}
      </div>
      {isLarge && table}
      <section className="summary-assumptions" aria-label="What this assumes">
        <h3>What this assumes</h3>
        <p>{assumptionsOf(plan, selection).join(' ')}</p>
      </section>
      <footer className="summary-signatures">
        {forResident && <p>{capitalised(residentOf(plan))}</p>}
        <p>{forResident ? 'Whoever fits the sensors' : 'Carer'}</p>
        <p>Date</p>
      </footer>
    </>
  );
}

const Part = ({ title, children }: { title: string; children: ReactNode }) => (
  <section aria-label={title}>
    <h3>{title}</h3>
    {children}
  </section>
);

const Lines = ({ lines }: { lines: string[] }) => (
  <ul className="bullets">
    {lines.map((line) => (
      <li key={line}>{line}</li>
    ))}
  </ul>
);

function Floors({ standings, width, ...scenario }: Scenario & { standings: Standings; width: number }) {
  const { plan } = scenario;
  const marks = promisedMarks(scenario, standings);
  return (
    <figure className="summary-floors" data-wide={width > 420 || undefined}>
      {plan.floors.map(({ id }) => (
        <div key={id}>
          <img
            alt={`${namesOf(plan).floor(id)}, with its sensors`}
            src={svgAddress(planSvg(plan, id, marks, { within: { width, height: 340 } }))}
          />
          {plan.floors.length > 1 && <p className="muted small">{namesOf(plan).floor(id)}</p>}
        </div>
      ))}
      <figcaption className="muted small">{keyToPlan(plan, standings)}</figcaption>
    </figure>
  );
}

const LEVELS: Level[] = ['always', 'sometimes', 'never', 'unknown'];

function RoomTable({ plan, knowledge: { places, unreachable } }: { plan: Plan; knowledge: Knowledge }) {
  const { place: nameOf } = namesOf(plan);
  const levels = LEVELS.filter((level) => places.some(({ now, ever }) => now.level === level || ever.level === level));
  return (
    <Part title={`Can someone at the hub tell where ${residentOf(plan)} is?`}>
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
              <th scope="row">{LEVEL_WORDS[level]}</th>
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
      <p className="muted small">
        These are findings with every sensor working, and not promises. {startCaveatOf(plan)}
        {unreachable.length > 0 && ` The plan has no way to ${listOf(unreachable.map(nameOf), 'or')}.`}
      </p>
    </Part>
  );
}
