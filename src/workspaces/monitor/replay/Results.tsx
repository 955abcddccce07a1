import { produce } from 'immer';
import { useMemo } from 'react';
import { sumOf } from '../../../collections/lists.ts';
import { type DaySummary, formatSpent } from '../../../monitor/days.ts';
import type { Disagreement } from '../../../monitor/disagreements.ts';
import { adviceOn } from '../../../monitor/mends.ts';
import { formatClock, formatDay } from '../../../monitor/wall-clock.ts';
import { itemWithId } from '../../../plan/ids.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Plan } from '../../../plan/plan.ts';
import { describeWish, wishesOf } from '../../../plan/wishes.ts';
import { tellOfEdit } from '../../../store/editor-store.ts';
import { edit } from '../../../store/plan-store.ts';
import { tried } from '../../../text/input-error.ts';
import { clamp } from '../../../text/numbers.ts';
import { countOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import type { Replayed } from '../../../worker/replay-task.ts';
import { Timeline } from '../timeline/Timeline.tsx';

interface ResultsProps {
  plan: Plan;
  replayed: Replayed;
  /** Where the scrubber was put, if it has been. */
  time: number | null;
  onTime(time: number): void;
}

export function Results({ plan, replayed, time, onTime }: ResultsProps) {
  const { from, to, timeZone, groups, days, disagreements, warnings } = replayed;
  const count = sumOf(days, ({ alerts }) => alerts.length);
  const [first, last] = [from, to].map((time) => formatDay(time, timeZone));
  const dayList = useMemo(
    () => (
      <Paged items={days}>
        {(shown) => (
          <ul className="plain-list replay-list">
            {shown.map((day) => (
              <Day key={day.from} plan={plan} day={day} timeZone={timeZone} onTime={onTime} />
            ))}
          </ul>
        )}
      </Paged>
    ),
    [plan, days, timeZone, onTime],
  );
  return (
    <>
      <p role="status">
        <strong>{count === 0 ? 'No alert' : countOf(count, 'alert')} would have been raised</strong>{' '}
        {first === last ? `on ${first}` : `from ${first} to ${last}`}.{' '}
        {disagreements.length > 0 &&
          `The home disagrees with the plan in ${countOf(disagreements.length, 'way')}: see below. `}
        <span className="muted">Time zone: {timeZone}.</span>
      </p>
      {warnings.length > 0 && (
        <Callout>
          <ul className="plain-list stack" aria-label="Warnings">
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
        </Callout>
      )}
      <div className="card">
        <Timeline {...{ groups, timeZone, from, to, onTime }} time={clamp(time ?? from, from, to)} />
      </div>
      <div className="replay-columns">
        <section className="card" aria-label="Where the home disagrees with the plan">
          <h3>Where the home disagrees with the plan</h3>
          {disagreements.length === 0 ? (
            <p className="muted">No disagreement was found in this log.</p>
          ) : (
            <Paged items={disagreements}>
              {(shown) => (
                <ul className="plain-list replay-list">
                  {shown.map((found) => (
                    <Finding key={JSON.stringify(found)} plan={plan} found={found} />
                  ))}
                </ul>
              )}
            </Paged>
          )}
        </section>
        <section className="card" aria-label="Day by day">
          <h3>Day by day</h3>
          {dayList}
        </section>
      </div>
    </>
  );
}

function Finding({ plan, found }: { plan: Plan; found: Disagreement }) {
  const { finding, atHome, mend } = adviceOn(plan, found);
  const { refusal } = useMemo(
    () => tried(() => produce(plan, (draft) => void adviceOn(plan, found).mend.apply(draft))),
    [plan, found],
  );
  const apply = () => edit(mend.apply) && tellOfEdit(['The plan was changed.']);
  return (
    <li>
      <strong>{finding}</strong>
      <span className="muted">{atHome}</span>
      {refusal ? (
        <span className="muted">{refusal} If there is a way through, draw it in Design.</span>
      ) : (
        <Button onPress={apply}>{mend.label}</Button>
      )}
    </li>
  );
}

function Day({
  plan,
  day,
  timeZone,
  onTime,
}: Pick<ResultsProps, 'plan' | 'onTime'> & { day: DaySummary; timeZone: string }) {
  function show(time: number) {
    onTime(time);
    document.querySelector<HTMLElement>('.timeline [role=slider]')?.focus();
  }
  return (
    <li>
      <span>
        <strong>{formatDay(day.from, timeZone)}</strong>{' '}
        <span className="muted">{day.alerts.length === 0 ? 'No alerts' : countOf(day.alerts.length, 'alert')}</span>
      </span>
      {day.routines.map((routine) => (
        <span key={routine.id}>
          {namesOf(plan).routine(routine.id)}: <span className="muted">{formatSpent(routine)}</span>
        </span>
      ))}
      <Paged items={day.alerts}>
        {(alerts) =>
          alerts.map(({ time, alert, isUnsure }) => (
            <span key={`${time} ${alert}`} className="replay-alert">
              <Button variant="link" onPress={() => show(time)}>
                {formatClock(time, timeZone)}
              </Button>
              <span>
                {describeWish(plan, itemWithId(wishesOf(plan), alert))}
                {isUnsure && <span className="tone-warning"> (unsure)</span>}
              </span>
            </span>
          ))
        }
      </Paged>
    </li>
  );
}
