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

/** Runs commands from the keyboard, except while the focus is in a text field, a menu or a dialog. */
export function useShortcuts(commands: readonly Command[]): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.defaultPrevented || event.isComposing) return;
    if (event.target instanceof Element && event.target.closest(KEEPS_ITS_KEYS)) return;
    const command = commands.find(
      (candidate) => candidate.enabled !== false && shortcutsOf(candidate).some((keys) => matchesShortcut(event, keys)),
    );
    if (!command) return;
    event.preventDefault();
    command.run();
  });
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}
