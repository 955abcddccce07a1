import { kindsInUse } from '../../analysis/explain/overview.ts';
import { SENSOR_KINDS } from '../../plan/sensor-kinds.ts';
import { listOf } from '../../text/words.ts';
import { SENSOR_ICONS } from '../../ui/sensor-icons.ts';
import type { Scenario } from './scenario.ts';

/** A picture and a line for each kind of sensor in use. */
export function SensorKinds({ plan, selection }: Scenario) {
  if (selection.length === 0) return <p>This plan needs no sensor at all.</p>;
  return (
    <>
      <p>No. None of these takes a picture or hears a sound.</p>
      <ul className="plain-list sensor-kinds">
        {kindsInUse(plan, selection).map(({ kind, names }) => {
          const { label, senses, picture } = SENSOR_KINDS[kind];
          const Mark = SENSOR_ICONS[kind];
          return (
            <li key={kind}>
              <svg className="sensor-picture" viewBox="0 0 64 64" role="img" aria-label={label}>
                <path d={picture} />
              </svg>
              <p>
                <strong>{label}.</strong> {senses}{' '}
                <span className="sensor-places muted small">
                  <Mark size="1.15em" aria-hidden /> {listOf(names)}
                </span>
              </p>
            </li>
          );
        })}
      </ul>
    </>
  );
}
