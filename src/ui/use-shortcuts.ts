import { useEffect, useEffectEvent } from 'react';
import { type Command, matchesShortcut, shortcutsOf } from './command.ts';

const KEEPS_ITS_KEYS = [
  'input:not([type=checkbox], [type=radio], [type=range])',
  'textarea',
  'select',
  '[contenteditable]',
  '[role=dialog]',
  '[role=menu]',
  '[role=listbox]',
].join();

const isSpokenFor = ({ defaultPrevented, target }: Event): boolean =>
  defaultPrevented || (target instanceof Element && target.closest(KEEPS_ITS_KEYS) !== null);

/** Runs commands from the keyboard, except while the focus is in a text field, a menu or a dialog. */
export function useShortcuts(commands: readonly Command[]): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const command = commands.find(
      (candidate) => candidate.enabled !== false && shortcutsOf(candidate).some((keys) => matchesShortcut(event, keys)),
    );
    if (!command || (isSpokenFor(event) && !command.worksEverywhere)) return;
    event.preventDefault();
    command.run();
  });
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}

/** Hands on the text of a paste that nothing else has taken. Binding the keys would keep pictures from being pasted. */
export function usePastedText(take: (text: string) => void): void {
  const onPaste = useEffectEvent(
    (event: ClipboardEvent) => !isSpokenFor(event) && take(event.clipboardData?.getData('text/plain') ?? ''),
  );
  useEffect(() => {
    window.addEventListener('paste', onPaste);
    return () => window.removeEventListener('paste', onPaste);
  }, []);
}
