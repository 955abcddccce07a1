import { useId } from 'react';
import { groupBy } from '../collections/lists.ts';
import './fields.css';

export interface Option<Value extends string> {
  value: Value;
  label: string;
  /** The heading that it stands under in a `Select`. */
  group?: string;
}

export interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  options: readonly Option<Value>[];
  onChange(value: NoInfer<Value>): void;
}

/** Options from a table of labels, in the table's order. */
export const optionsFrom = <Value extends string>(labels: Record<Value, string>): Option<Value>[] =>
  (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));

/** Options for things that have an id, or for the ids themselves. */
export const optionsFor = (
  things: readonly (string | { id: string })[],
  nameOf: (id: string) => string,
): Option<string>[] =>
  things.map((thing) => (typeof thing === 'string' ? thing : thing.id)).map((id) => ({ value: id, label: nameOf(id) }));

interface SelectProps<Value extends string> extends ChoiceProps<Value> {
  hideLabel?: boolean;
  /** Shown while the value is none of the options. */
  placeholder?: string;
}

export function Select<Value extends string>(props: SelectProps<Value>) {
  const { label, hideLabel, value, options, onChange, placeholder = 'Choose…' } = props;
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : 'field-label'}>
        {label}
      </label>
      <select id={id} className="field-input" value={value} onChange={(event) => onChange(event.target.value as Value)}>
        {!options.some((option) => option.value === value) && (
          <option value={value} disabled>
            {placeholder}
          </option>
        )}
        {[...groupBy(options, ({ group }) => group)].map(([group, members]) => {
          const items = members.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ));
          return group ? (
            <optgroup key={group} label={group}>
              {items}
            </optgroup>
          ) : (
            items
          );
        })}
      </select>
    </div>
  );
}
