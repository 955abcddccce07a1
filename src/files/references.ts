import { InputError } from '../plan/input-error.ts';
import { quoted } from '../plan/words.ts';

/** Refuses an id that the list does not have. `where` begins the sentence. */
export type Lookup = (id: string, where: string) => void;

/** Refuses a repeated id, and returns a function that refuses a dangling one. */
export function lookupOf(items: readonly (string | { id: string })[], kind: string): Lookup {
  const known = new Set<string>();
  for (const item of items) {
    const id = typeof item === 'string' ? item : item.id;
    if (known.has(id)) throw new InputError(`The ${kind} id ${quoted(id)} is used twice.`);
    known.add(id);
  }
  return (id, where) => {
    if (!known.has(id)) throw new InputError(`${where} refers to the ${kind} ${quoted(id)}, which does not exist.`);
  };
}
