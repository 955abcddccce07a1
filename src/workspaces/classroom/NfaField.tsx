import { useId, useMemo, useState } from 'react';
import type { NamedNfa } from '../../analysis/classroom/named-nfa.ts';
import { readNfaText } from '../../analysis/classroom/nfa-text.ts';
import { attemptToOpen } from '../../store/notices.ts';
import { ask } from '../../store/solver.ts';
import { tried } from '../../text/input-error.ts';
import { Button } from '../../ui/Button.tsx';
import { pickFile } from '../../ui/device-files.ts';

interface NfaFieldProps {
  label: string;
  text: string;
  refusal?: string;
  rows?: number;
  onChange(text: string): void;
}

/** Takes effect at every keystroke, so that the pictures follow the typing. */
export function NfaField({ label, text, refusal, rows = 6, onChange }: NfaFieldProps) {
  const id = useId();
  const [loaded, setLoaded] = useState<{ name: string; text: string; replaced: string } | null>(null);
  // The way back lasts until the loaded text is changed, and leads past any files that were loaded in between.
  const undoable = loaded?.text === text ? loaded : null;

  async function load() {
    const file = await pickFile();
    if (!file) return;
    await attemptToOpen(file, async () => {
      const read = await ask('readJflapFile', [file]);
      setLoaded({ name: file.name, text: read, replaced: undoable?.replaced ?? text });
      onChange(read);
    });
  }

  function undo(replaced: string) {
    document.getElementById(id)?.focus();
    setLoaded(null);
    onChange(replaced);
  }

  return (
    <div className="field">
      <div className="side-heading">
        <label htmlFor={id}>
          <strong>{label}</strong>
        </label>
        <Button variant="link" aria-label={`From JFLAP… (${label})`} onPress={load}>
          From JFLAP…
        </Button>
      </div>
      {undoable && (
        <p className="side-heading nfa-replaced small" role="status">
          <span>
            “<bdi>{undoable.name}</bdi>” has replaced what was here.
          </span>
          <Button variant="link" onPress={() => undo(undoable.replaced)}>
            Undo
          </Button>
        </p>
      )}
      <textarea
        id={id}
        className="field-input nfa-text"
        rows={rows}
        spellCheck={false}
        autoCapitalize="off"
        autoCorrect="off"
        value={text}
        aria-invalid={refusal !== undefined}
        aria-describedby={`${id}-refusal`}
        onChange={(event) => onChange(event.target.value)}
      />
      <p id={`${id}-refusal`} className="field-refusal" aria-live="polite">
        {refusal}
      </p>
    </div>
  );
}

export function NfaHelp() {
  return (
    <p className="muted small">
      Name the start and the accepting states. Then give a transition on each line: state, symbol, state. Commas list
      symbols, and eps is an ε-move.
    </p>
  );
}

/** The automaton that a text stands for, or why it stands for none. */
export function useNfa(text: string): { nfa?: NamedNfa; refusal?: string } {
  const { value: nfa, refusal } = useMemo(() => tried(() => readNfaText(text)), [text]);
  return { nfa, refusal };
}
