import { Bell } from 'lucide-react';
import { carersRules, newsOf } from '../../../analysis/explain/carer-words.ts';
import type { Belief } from '../../../analysis/explain/observe.ts';
import { type Day, describeMoment, type Moment, type RaisedAlert } from '../../../analysis/explain/phone.ts';
import { routineProvisos, rulesOf } from '../../../analysis/provisos.ts';
import { itemWithId } from '../../../plan/ids.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Plan } from '../../../plan/plan.ts';
import { capitalised } from '../../../text/words.ts';
import { Provisos } from '../../../ui/Rules.tsx';

const ANSWER_WORDS: Record<Belief, string> = { certainly: 'Yes', perhaps: 'Not sure', 'certainly not': 'No' };

interface PhoneProps {
  plan: Plan;
  phone: Day['phone'];
}

const messageOf = (plan: Plan, { id }: RaisedAlert) =>
  `${capitalised(newsOf(plan, itemWithId(plan.alerts ?? [], id)))}.`;

/** All that the carer gets: the alerts so far, the latest first, and the answers that can be looked up. */
export function Phone({ plan, phone: { alerts, answers }, now }: PhoneProps & { now: Moment }) {
  return (
    <div className="phone">
      <p className="phone-time">{describeMoment(now)}</p>
      <ul className="plain-list phone-alerts" aria-label="Alerts" aria-live="polite">
        {[...alerts.entries()].reverse().map(([position, alert]) => (
          <li key={position}>
            <Bell size={16} aria-hidden />
            <span>
              <strong>{describeMoment(alert.at)}</strong> {messageOf(plan, alert)}
            </span>
          </li>
        ))}
      </ul>
      {alerts.length === 0 && <p className="muted phone-quiet">No alerts</p>}
      {answers.length > 0 && (
        <ul className="plain-list phone-answers" aria-label="Answers" aria-live="polite">
          {answers.map(({ routine, belief }) => (
            <li key={routine} data-belief={belief}>
              <span>
                {namesOf(plan).routine(routine)}?{' '}
                <span className="rules small">
                  Yes means: {carersRules(plan, rulesOf(plan, [routine]))[0]?.rule}.{' '}
                  <Provisos provisos={routineProvisos(plan, routine).filter(({ isGrave }) => isGrave)} />
                </span>
              </span>
              <strong>{ANSWER_WORDS[belief]}</strong>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

/** On a small screen the two sides do not fit together, so this line stays in sight while the resident is moved. */
export function PhoneGlance({ plan, phone: { alerts, answers } }: PhoneProps) {
  const latest = alerts.at(-1);
  const yeses = answers
    .filter(({ belief }) => belief === 'certainly')
    .map(({ routine }) => namesOf(plan).routine(routine));
  return (
    <p className="phone-glance" aria-hidden>
      <strong>The carer’s phone: </strong>
      {latest ? `${describeMoment(latest.at)} ${messageOf(plan, latest)}` : 'No alerts.'}
      {yeses.length > 0 && ` Yes to ${yeses.join(', ')}.`}
    </p>
  );
}
