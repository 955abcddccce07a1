import { isWholeDay, type TimeWindow } from '../../../text/times.ts';
import { TimeField } from '../../../ui/TimeField.tsx';

/** Two times. The same time typed twice is often a slip, so what it means is said. */
export function WindowFields({
  window: { from, to },
  onChange,
}: {
  window: TimeWindow;
  onChange(window: TimeWindow): void;
}) {
  return (
    <>
      <div className="window-fields">
        <TimeField label="From" value={from} onChange={(from) => onChange({ from, to })} />
        <TimeField label="Until" value={to} onChange={(to) => onChange({ from, to })} />
      </div>
      {isWholeDay({ from, to }) && (
        <p className="tone-warning small" role="status">
          The same time twice means a whole day, from {from} until {to} the next day. Is that what you mean?
        </p>
      )}
    </>
  );
}
