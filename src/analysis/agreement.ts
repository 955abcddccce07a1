import { namesOf } from '../plan/names.ts';
import type { Plan } from '../plan/plan.ts';
import { describeSelection, installedIn } from '../plan/selection.ts';
import { listOf } from '../text/words.ts';
import type { Rule } from './provisos.ts';
import type { Reason } from './reasons.ts';
import { type Standings, whyNotPromised } from './standings.ts';

// The sentences that the printed agreement, the shopping list and the command line share.

export const CHOOSER_NAMES = {
  solver: 'Discreet’s best set',
  unproven: 'Discreet’s set, not proven best',
  user: 'Your own set',
};

/** The sensors that are being spoken of, and whose choice they are. */
export interface Chosen {
  selection: string[];
  by: keyof typeof CHOOSER_NAMES;
}

/** "Your own set: 4 sensors". */
export const describeChosen = (plan: Plan, { selection, by }: Chosen): string =>
  `${plan.copyFor && by !== 'user' ? 'The agreed set' : CHOOSER_NAMES[by]}: ${describeSelection(plan, selection)}`;

export const NEVER_DETECTED =
  'The sensors never detect a fall, an illness or who it is, nor what someone does in a room. ' +
  'This is not a medical device or an emergency alarm.';

export const describeRule = ({ name, rule }: Rule): string => `“${name}” means: ${rule}.`;

/** What was asked and is not promised, each with the reason. */
export const notPromised = (standings: Standings): { id: string; title: string; why: string }[] =>
  [...standings.values()].flatMap((standing) => {
    const why = whyNotPromised(standing);
    return why === null ? [] : { id: standing.id, title: standing.title, why };
  });

/** The sensors that must not be in the home, by cause. */
export function mustNotFit(plan: Plan, selection: readonly string[], reasons: readonly Reason[]): string[] {
  const ofKind = (wanted: Reason['kind']) => reasons.filter(({ kind }) => kind === wanted).map(({ sensor }) => sensor);
  const groups: [string, string[]][] = [
    ['For privacy, fit none of these, and take out any that is there', ofKind('reveals')],
    ['Ruled out, so not to be fitted', ofKind('ruled-out')],
    ['Not checked against the secrets, so not to be fitted', ofKind('unknown')],
    ['This supposes that you take out what is already installed', installedIn(plan)],
  ];
  const chosen = new Set(selection);
  return groups.flatMap(([opening, sensors]) => {
    const names = sensors.filter((id) => !chosen.has(id)).map(namesOf(plan).sensor);
    return names.length > 0 ? `${opening}: ${listOf(names)}.` : [];
  });
}
