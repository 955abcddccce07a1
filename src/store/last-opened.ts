const KEY = 'discreet:open-plan';

/** The id of the plan that this tab had open, or else the one that any tab opened last. */
export function lastOpened(): string | null {
  try {
    return sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

export function rememberOpened(id: string): void {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, id);
  } catch {
    // With storage blocked, the most recently saved plan is opened instead.
  }
}
