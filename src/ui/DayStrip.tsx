import { Bell, Eye, EyeOff, type LucideIcon, Radio } from 'lucide-react';
import type { DayRow } from '../analysis/day.ts';
import './day-strip.css';

const KINDS: Record<DayRow['kind'], { icon: LucideIcon; name: string }> = {
  alert: { icon: Bell, name: 'Alert' },
  'must-know': { icon: Eye, name: 'Must know' },
  secret: { icon: EyeOff, name: 'Private' },
  sensor: { icon: Radio, name: 'Sensor' },
};

const HOURS = ['00:00', '06:00', '12:00', '18:00', '24:00'];

const percent = (fraction: number) => `${100 * fraction}%`;

/** The wishes' windows, the alerts' times and the sensors' hours, over one day. The rows come from `dayRows`. */
export function DayStrip({ rows }: { rows: readonly DayRow[] }) {
  if (rows.length === 0) return null;
  return (
    <div className="day-strip small">
      <ul className="plain-list" aria-label="Times of day">
        {rows.map((row) => (
          <Row key={row.id} {...row} />
        ))}
      </ul>
      <div className="day-hours" aria-hidden>
        {HOURS.map((hour) => (
          <span key={hour}>{hour}</span>
        ))}
      </div>
    </div>
  );
}

function Row({ kind, label, times, spans, due }: DayRow) {
  const { icon: Icon, name } = KINDS[kind];
  return (
    <li className={`day-row day-${kind}`}>
      <div className="day-words">
        <Icon size={13} role="img" aria-hidden={false} aria-label={name} />
        <span className="day-label">{label}</span> <span className="day-times">{times}</span>
      </div>
      <div className="day-track" aria-hidden>
        {spans.map(({ start, end }) => (
          <span
            key={`${start} ${end}`}
            className="day-span"
            style={{ left: percent(start), width: percent(end - start) }}
          />
        ))}
        {due !== undefined && <span className="day-due" style={{ left: percent(due) }} />}
      </div>
    </li>
  );
}
