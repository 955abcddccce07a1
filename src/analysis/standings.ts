import { groupBy } from '../collections/lists.ts';
import type { Plan } from '../plan/plan.ts';
import { describeWish, enabledWishes, keepingWishes, routinesOfWish, wishesOf } from '../plan/wishes.ts';
import type { Caution } from './cautions.ts';
import type { Failure } from './failure.ts';
import type { Leaning } from './leanings.ts';
import { type Proviso, type Rule, rulesOf, wishProvisos } from './provisos.ts';
import type { Verdict } from './verdicts.ts';

// Whether a promise holds is decided here alone, for every view, print and export.

/** Only `kept` is a promise. A `cautioned` wish holds, or may, but means less than it says or nothing. */
export type Status = 'kept' | 'cautioned' | 'fails' | 'off' | 'broken' | 'undecided';

/** Anything that is asked of the sensors and gets a verdict. */
export interface StatedWish {
  id: string;
  title: string;
  enabled: boolean;
  rules: Rule[];
  provisos: Proviso[];
}

export interface Standing extends StatedWish {
  status: Status;
  cautions: Caution[];
  failure?: Failure;
}

/** By the wish's id, in the plan's order. */
export type Standings = ReadonlyMap<string, Standing>;

export const statedWishes = (plan: Plan): StatedWish[] =>
  wishesOf(plan).map((wish) => ({
    id: wish.id,
    title: describeWish(plan, wish),
    enabled: wish.enabled,
    rules: rulesOf(plan, routinesOfWish(wish)),
    provisos: wishProvisos(plan, wish),
  }));

/**
 * A wish with no verdict is undecided, so with none at all nothing is promised. Nor is anything while `leanings` is
 * null, for not yet known: a tick must not show before its warning.
 */
export function standingsOf(
  wishes: readonly StatedWish[],
  verdicts: readonly Verdict[] = [],
  leanings: readonly Leaning[] | null = [],
): Standings {
  const verdictFor = new Map(verdicts.map((verdict) => [verdict.id, verdict]));
  const leaningsFor = groupBy(leanings ?? [], ({ id }) => id);
  return new Map(
    wishes.map((wish) => {
      const verdict = wish.enabled ? verdictFor.get(wish.id) : undefined;
      const status = wish.enabled ? statusOf(verdict, leanings !== null) : 'off';
      const leans = (leaningsFor.get(wish.id) ?? []).map(({ kind, message }) => ({
        kind,
        message,
        isGrave: kind !== 'hub-hours',
      }));
      const provisos = [...leans, ...wish.provisos];
      return [wish.id, { ...wish, status, provisos, cautions: verdict?.cautions ?? [], failure: verdict?.failure }];
    }),
  );
}

function statusOf(verdict: Verdict | undefined, areLeaningsKnown: boolean): Status {
  if (!verdict) return 'undecided';
  if (verdict.cautions.some(({ kind }) => kind === 'broken')) return 'broken';
  if (verdict.holds === false) return 'fails';
  if (verdict.cautions.length > 0) return 'cautioned';
  return verdict.holds && areLeaningsKnown ? 'kept' : 'undecided';
}

/** Whether it may show a tick with no warning beside it. */
export const isPlainlyKept = ({ status, provisos }: Standing): boolean =>
  status === 'kept' && !provisos.some(({ isGrave }) => isGrave);

export const leansOnCounting = ({ provisos }: Standing): boolean => provisos.some(({ kind }) => kind === 'counting');

/** Why a wish is no promise, in whole sentences. Null for one that is kept. */
export function whyNotPromised({ status, cautions }: Standing): string | null {
  if (status === 'kept') return null;
  if (cautions.length > 0) return cautions.map(({ message }) => message).join(' ');
  if (status === 'off') return 'It was switched off.';
  return status === 'fails' ? 'These sensors do not keep it.' : 'It has not been settled.';
}

/** The ids of the wishes that hold, with a caution or without. */
export const metWishes = (standings: Standings): string[] =>
  [...standings.values()].flatMap(({ id, status }) => (status === 'kept' || status === 'cautioned' ? id : []));

/** The plan with only the requirements that the selection meets, which is what a sensor's reasons are drawn from. */
export function withOnlyMet(plan: Plan, standings: Standings): Plan {
  const met = new Set(metWishes(standings));
  const isMet = (id: string) => met.has(id);
  return enabledWishes(plan).every(({ id }) => isMet(id)) ? plan : keepingWishes(plan, ({ id }) => isMet(id));
}
