import { create } from 'zustand';

// Classroom's small things, in the browser's storage. Each has a key of its own, so two tabs cannot undo each other's.

const PREFIX = 'discreet:';

function stored(): Map<string, string> {
  try {
    const own = Object.entries(localStorage).filter(([key]) => key.startsWith(PREFIX));
    return new Map(own.map(([key, text]) => [key.slice(PREFIX.length), text]));
  } catch {
    return new Map();
  }
}

type Changes = Map<string, string | null>;

/** What the storage refused. It lasts until the page is closed. */
const refused: Changes = new Map();

function current() {
  const texts = stored();
  for (const [key, text] of refused) text === null ? texts.delete(key) : texts.set(key, text);
  return { texts, hasUnsaved: [...refused.values()].some((text) => text !== null) };
}

export const useKept = create(current);

addEventListener('storage', () => useKept.setState(current()));

export const keptText = (key: string): string | undefined => useKept.getState().texts.get(key);

/** Keeps each text, or with null forgets it. Gives a function that puts back what was there. */
export function keep(changes: Iterable<readonly [key: string, text: string | null]>): () => void {
  const before: Changes = new Map();
  for (const [key, text] of changes) {
    before.set(key, keptText(key) ?? null);
    refused.set(key, text);
  }
  for (const [key, text] of refused) {
    try {
      if (text === null) localStorage.removeItem(PREFIX + key);
      else localStorage.setItem(PREFIX + key, text);
      refused.delete(key);
    } catch {
      // The storage is blocked or full. This is tried again with the next change.
    }
  }
  useKept.setState(current());
  return () => void keep(before);
}
