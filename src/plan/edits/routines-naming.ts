import { namesOf } from '../names.ts';
import type { Plan } from '../plan.ts';
import { mentionsOf } from '../routines/mentions.ts';
import { listOf, quoted } from '../words.ts';

/** The routines that name any of these places or doors, as in "Dinner" and "Snack"; empty if none does. */
export function routinesNaming(plan: Plan, ids: readonly string[]): string {
  const wanted = new Set(ids);
  const routines = plan.routines.filter(({ condition }) => {
    const { places, doors } = mentionsOf(condition);
    return [...places, ...doors].some((id) => wanted.has(id));
  });
  const names = routines.map(({ id }) => quoted(namesOf(plan).routine(id)));
  return listOf(names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} more routines`] : names);
}
