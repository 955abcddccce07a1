// All that a package says to people. It is taken from the carer's copy of the plan, which names no secret.

import { carersRules, newsOf } from '../../analysis/explain/carer-words.ts';
import { carersCopy } from '../../analysis/explain/carers-copy.ts';
import { rulesOf } from '../../analysis/provisos.ts';
import type { Standings } from '../../analysis/standings.ts';
import type { Program } from '../../monitor/program.ts';
import { placesOf } from '../../plan/moves.ts';
import { namesOf } from '../../plan/names.ts';
import type { Plan } from '../../plan/plan.ts';
import { enabledWishes, isAlert, isSecret, routinesOfWish } from '../../plan/wishes.ts';
import { capitalised } from '../../text/words.ts';
import { alertKey } from './machine.ts';

export interface Wording {
  home: string;
  resident: string;
  /** One for each routine that the carer may know. */
  answers: { tracker: number; name: string; rule: string }[];
  /** Those that the carer may name, with their positions in the program. */
  places: { position: number; name: string }[];
  /** By what a notice is about. */
  messages: Record<string, string>;
}

export function wordingOf(plan: Plan, program: Program, standings: Standings): Wording {
  const wishes = enabledWishes(plan).filter((wish) => !isSecret(wish));
  const selection = program.sensors.map(({ id }) => id);
  // The copy may change ids, but keeps every order.
  const copy = carersCopy(
    plan,
    selection,
    wishes.map(({ id }) => id),
  );
  const names = namesOf(copy);
  const routines = [...new Set(enabledWishes(copy).flatMap(routinesOfWish))];
  const isKept = (id: string) => standings.get(id)?.status === 'kept';

  const answers = program.routines.flatMap(({ id, tracker, isForCarer }, position) => {
    const routine = routines[position];
    if (!isForCarer || routine === undefined) return [];
    const isPromised = wishes.some((wish) => !isAlert(wish) && wish.routines.includes(id) && isKept(wish.id));
    const name = names.routine(routine) + (isPromised ? '' : ' (not promised)');
    return { tracker, name, rule: `${carersRules(copy, rulesOf(copy, [routine]))[0]?.rule}.` };
  });

  const messages: Wording['messages'] = {
    clock: `The hub’s clock differs from the plan’s (${program.timeZone}). The monitor keeps to the plan’s. If that is wrong, export the package again.`,
  };
  const news = enabledWishes(copy)
    .filter(isAlert)
    .map((alert) => capitalised(newsOf(copy, alert)));
  for (const [position, { id }] of program.alerts.entries()) {
    const doubt = isKept(id) ? '' : ' Not promised: these sensors may miss this, or be wrong about it.';
    messages[alertKey(position)] = `${news[position]}.${doubt}`;
  }
  for (const [position, { id, hours }] of copy.sensors.entries()) {
    const name = names.sensor(id);
    messages[`unavailable ${position}`] = `${name} has been unavailable for an hour. Answers and alerts may be unsure.`;
    messages[`silent ${position}`] =
      `${name} has reported nothing for a day${hours ? ', within its hours' : ''}. If it should have, check its battery.`;
  }
  return {
    home: copy.name,
    resident: copy.resident.trim() || 'The resident',
    answers,
    places: placesOf(copy).map((place) => ({ position: program.places.indexOf(place), name: names.place(place) })),
    messages,
  };
}
