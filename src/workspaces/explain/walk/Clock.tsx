import { Clock as ClockIcon } from 'lucide-react';
import { describeMoment, type Moment } from '../../../analysis/explain/phone.ts';
import { MINUTES_A_DAY, minuteOf, minutesUntil, timeAt } from '../../../text/times.ts';
import { Button } from '../../../ui/Button.tsx';
import { TimeField } from '../../../ui/TimeField.tsx';

const WAITS = [
  { minutes: 5, label: '+5 min' },
  { minutes: 15, label: '+15 min' },
  { minutes: 60, label: '+1 hour' },
];

/** The time of day in the home. It only goes forward. */
export function Clock({ now, onWait }: { now: Moment; onWait(minutes: number): void }) {
  return (
    <fieldset className="row walk-choices clock">
      <legend className="muted small">Type a later time, or let some pass</legend>
      <ClockIcon size={20} aria-hidden />
      <TimeField
        label="Move the clock on to"
        hideLabel
        value={timeAt(now)}
        onChange={(time) => time !== timeAt(now) && onWait(minutesUntil(now % MINUTES_A_DAY, minuteOf(time)))}
      />
      {WAITS.map(({ minutes, label }) => (
        <Button key={minutes} onPress={() => onWait(minutes)}>
          {label}
        </Button>
      ))}
      <span className="visually-hidden" role="status">
        It is {describeMoment(now)}.
      </span>
    </fieldset>
  );
}
