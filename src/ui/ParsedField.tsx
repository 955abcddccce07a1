import { type KeyboardEvent, type ReactNode, useId, useState } from 'react';
import { withoutIsolates } from '../text/direction.ts';
import { InputError } from '../text/input-error.ts';
import { matchesShortcut } from './command.ts';
import { Refusal } from './Refusal.tsx';
import './fields.css';

export interface ParsedFieldProps<Value> {
  label: string;
  /** Keeps the label for screen readers alone. */
  hideLabel?: boolean;
  /** The value in force, as text. */
  text: string;
  /** Throws an `InputError` to refuse. */
  parse(text: string): Value;
  /** Called once, on Enter or on leaving the field, so that typing is one undo step. It too may refuse. */
  onCommit(value: Value): void;
  /** Shows more about a refusal than its message, such as where in the text the fault lies. */
  illustrate?(text: string, refusal: InputError): ReactNode;
  placeholder?: string;
  inputMode?: 'text' | 'decimal' | 'numeric';
  dir?: 'auto';
  multiline?: boolean;
  autoFocus?: boolean;
}

/** A field whose text is kept, with the reason beside it, for as long as it cannot be read. Escape gives a line up. */
export function ParsedField<Value>(props: ParsedFieldProps<Value>) {
  const { label, hideLabel, text: shown, parse, onCommit, illustrate, multiline, ...inputProps } = props;
  const text = withoutIsolates(shown);
  const [draft, setDraft] = useState<{ over: string; text: string; refusal?: InputError } | null>(null);
  const typed = draft?.over === text ? draft : null;
  const id = useId();

  function commit(entered = typed?.text) {
    if (entered === undefined) return;
    try {
      if (entered !== text) onCommit(parse(entered));
      setDraft(null);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setDraft({ over: text, text: entered, refusal: error });
    }
  }

  function choose(reading: string) {
    document.getElementById(id)?.focus();
    commit(reading);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === (multiline ? 'Escape' : 'Enter') || matchesShortcut(event.nativeEvent, 'Mod+S')) commit();
    else if (event.key === 'Escape' && typed) {
      event.stopPropagation();
      setDraft(null);
    }
  }

  const Input = multiline ? 'textarea' : 'input';
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : 'field-label'}>
        {label}
      </label>
      <Input
        {...inputProps}
        id={id}
        className="field-input"
        autoComplete="off"
        value={typed?.text ?? text}
        aria-invalid={typed?.refusal !== undefined}
        aria-describedby={typed?.refusal && `${id}-refusal`}
        onChange={(event) => setDraft({ over: text, text: withoutIsolates(event.target.value) })}
        onFocus={(event) => inputProps.autoFocus && event.target.select()}
        onBlur={() => commit()}
        onKeyDown={onKeyDown}
      />
      {typed?.refusal && (
        <Refusal id={`${id}-refusal`} refusal={typed.refusal} onChoose={choose}>
          {illustrate?.(typed.text, typed.refusal)}
        </Refusal>
      )}
    </div>
  );
}

/** Goes to a field whose text was refused, and gives whether there was one. Closing over it would lose that text. */
export function focusUnreadField(within: HTMLElement): boolean {
  const unread = within.querySelector<HTMLElement>('[aria-invalid=true]');
  unread?.focus();
  return unread !== null;
}

export function TextField(props: Omit<ParsedFieldProps<string>, 'parse'>) {
  return <ParsedField {...props} dir="auto" parse={(text) => text.trim()} />;
}
