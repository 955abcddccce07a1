import type { LucideIcon } from 'lucide-react';

/** One thing that a user can ask for. Menus, buttons and shortcuts share it. */
export interface Command {
  label: string;
  icon?: LucideIcon;
  /** Such as `R`, `Delete` or `Mod+Shift+Z`, where Mod is Ctrl or ⌘. The first of several is the one shown. */
  shortcut?: string | string[];
  /** Its shortcut works in text fields and dialogs too. */
  worksEverywhere?: boolean;
  enabled?: boolean;
  run(): void;
}

export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

export const shortcutsOf = (command: Command): string[] => [command.shortcut ?? []].flat();

const partsOf = (shortcut: string): string[] => shortcut.split(/\+(?!$)/);

/** Goes by the character typed, and by the key's position when a layout types no Latin character there. */
export function matchesShortcut(press: KeyPress, shortcut: string): boolean {
  const modifiers = partsOf(shortcut);
  const wanted = modifiers.pop()!.toLowerCase();
  const position = /^(?:Key|Digit)(.)$/.exec(press.code)?.[1];
  const isLatin = /^[ -~]+$/.test(press.key);
  const isShiftedDigit = /^\d$/.test(wanted) && modifiers.includes('Shift');
  const typed = isLatin && !isShiftedDigit ? press.key : (position ?? press.key);
  // Layouts differ in which signs need Shift, so it only counts for letters, digits and named keys.
  const shiftCounts = /^\w/.test(wanted);
  return (
    typed.toLowerCase() === wanted &&
    (press.ctrlKey || press.metaKey) === modifiers.includes('Mod') &&
    press.altKey === modifiers.includes('Alt') &&
    (!shiftCounts || press.shiftKey === modifiers.includes('Shift'))
  );
}

/** A shortcut as this computer's keyboard shows it. */
export function shortcutLabel(shortcut: string): string {
  const isApple = /Mac|iPhone|iPad/.test(navigator.userAgent);
  const signs = new Map(isApple ? Object.entries({ Mod: '⌘', Shift: '⇧', Alt: '⌥' }) : [['Mod', 'Ctrl']]);
  return partsOf(shortcut)
    .map((part) => signs.get(part) ?? part)
    .join(isApple ? '' : '+');
}
