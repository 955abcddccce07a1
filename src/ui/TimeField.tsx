import { formatMinutes, parseMinutes, parseTime, type Time } from '../text/times.ts';
import { ParsedField } from './ParsedField.tsx';

interface FieldProps<Value> {
  label: string;
  hideLabel?: boolean;
  value: Value;
  /** It may refuse, by throwing an `InputError`. */
  onChange(value: Value): void;
}

/** A time of day, typed in any of the usual ways and shown on the 24-hour clock. */
export function TimeField({ value, onChange, ...labelling }: FieldProps<Time>) {
  return (
    <div className="time-field">
      <ParsedField {...labelling} text={value} parse={parseTime} onCommit={onChange} placeholder="07:30" />
    </div>
  );
}

/** A length of time, held in minutes. */
export function MinutesField({ value, onChange, ...labelling }: FieldProps<number>) {
  return (
    <div className="minutes-field">
      <ParsedField {...labelling} text={formatMinutes(value)} parse={parseMinutes} onCommit={onChange} />
    </div>
  );
}
