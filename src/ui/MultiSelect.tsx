import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { optionsFor, Select } from './Select.tsx';
import './fields.css';

interface MultiSelectProps {
  label: string;
  /** What is chosen, such as "room". */
  noun: string;
  ids: readonly string[];
  nameOf(id: string): string;
  chosen: readonly string[];
  onChange(chosen: string[]): void;
  /** Goes beside the list of things to add. */
  children?: ReactNode;
}

/** Several things chosen from a list, each shown as a chip that removes it. */
export function MultiSelect({ label, noun, ids, nameOf, chosen, onChange, children }: MultiSelectProps) {
  const options = optionsFor(
    ids.filter((id) => !chosen.includes(id)),
    nameOf,
  );
  return (
    <div className="field">
      <span className="field-label" aria-hidden>
        {label}
      </span>
      <div className="chips">
        {[...new Set(chosen)].map((id) => (
          <button
            key={id}
            type="button"
            aria-label={`Remove ${nameOf(id)}`}
            onClick={() => onChange(chosen.filter((other) => other !== id))}
          >
            {nameOf(id)}
            <X size={13} aria-hidden />
          </button>
        ))}
      </div>
      <div className="field-with-button">
        <Select
          label={`${label}: add a ${noun}`}
          hideLabel
          value=""
          placeholder={chosen.length === 0 ? `Choose a ${noun}…` : `Add another ${noun}…`}
          options={options}
          onChange={(id) => onChange([...chosen, id])}
        />
        {children}
      </div>
    </div>
  );
}
