import type { Rehearsal } from '../../../monitor/rehearsal/rehearse.ts';
import type { Score } from '../../../monitor/rehearsal/truth.ts';
import { formatMoment } from '../../../monitor/wall-clock.ts';
import { itemWithId } from '../../../plan/ids.ts';
import { residentOf } from '../../../plan/names.ts';
import type { Plan } from '../../../plan/plan.ts';
import { describeWish } from '../../../plan/wishes.ts';
import { countOf, listOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';

function describeMoments(plan: Plan, { all, wrong, unsure }: Score['moments']): string {
  const count = (number: number) => number.toLocaleString('en');
  const checked = `Each answer was checked whenever ${residentOf(plan)} had settled.`;
  const faults = Object.entries({ wrong, unsure }).flatMap(([kind, number]) =>
    number > 0 ? `${countOf(number, 'was', 'were')} ${kind}` : [],
  );
  return faults.length === 0
    ? `${checked} All ${count(all)} were right.`
    : `${checked} Of ${count(all)}, ${listOf(faults)}.`;
}

/** How right the answers were, and each alert that came or should have. */
export function Outcome({ plan, week, onTime }: { plan: Plan; week: Rehearsal; onTime(time: number): void }) {
  const { moments, missed, needless } = week.score;
  const isNeedless = (time: number, alert: string) => needless.some((it) => it.time === time && it.alert === alert);
  const alerts = [
    ...week.alerts.map(({ time, alert, isUnsure }) => ({
      time,
      alert,
      remark: [isUnsure && 'unsure', isNeedless(time, alert) && 'a false alarm'].filter(Boolean).join(', '),
    })),
    ...missed.map((call) => ({ ...call, remark: 'missed' })),
  ].sort((a, b) => a.time - b.time);
  return (
    <section className="card" aria-label="How the monitor did">
      <h3>How the monitor did</h3>
      {moments.all > 0 && <p>{describeMoments(plan, moments)}</p>}
      {alerts.length === 0 ? (
        <p className="muted">No alert was raised.</p>
      ) : (
        <ul className="plain-list rehearse-alerts" aria-label="Alerts of the week">
          {alerts.map(({ time, alert, remark }) => (
            <li key={`${time} ${alert} ${remark}`}>
              <Button variant="link" onPress={() => onTime(time)}>
                {formatMoment(time, week.timeZone)}
              </Button>
              <span>
                {describeWish(plan, itemWithId(plan.alerts ?? [], alert))}
                {remark && <strong className="tone-warning"> ({remark})</strong>}
              </span>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
